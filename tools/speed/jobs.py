"""What is timed, against which peer, and to which target."""

import sys
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from tools.speed.inputs import (
    DECODED_SECONDS,
    DOLBY_E_SECONDS,
    DTS_SECONDS,
    FILM_SECONDS,
    TRUEHD_SECONDS,
    XDCAM_SECONDS,
    Inputs,
)
from tools.speed.timing import Command, Run

MLPKIT = sys.executable, "-m", "mlpkit"
# At any lower level, ffmpeg spends its time on a message for each Matroska block that shares a millisecond.
FFMPEG = "ffmpeg", "-nostdin", "-v", "fatal"
# In a peer's command, it stands for the source.
SOURCE = object()
COPY = "-i", SOURCE, "-map", "0:a:0", "-c", "copy", "-f", "null", "-"
METERING = *FFMPEG, "-i", SOURCE, "-af", "ebur128=peak=true", "-f", "null", "-"
VERIFY, MEDIAINFO = ("verify",), ("mediainfo", "--ParseSpeed=1", SOURCE)
# In megabytes.
MEMORY, DECODING_MEMORY = 100, 128


class Job(NamedTuple):
    """`command` is mlpkit's, without the source, which goes after its first word."""

    name: str
    source: Callable[[], Path]
    command: Command
    peer_command: Command
    # The least that the peer's time should be as a multiple of mlpkit's, or 0.
    target: float = 0
    most_megabytes: int = MEMORY
    # What the peer is given, made from the source.
    for_peer: Callable[[Path], Path] = Path

    def ours(self, source: Path) -> Run:
        return Run((*MLPKIT, self.command[0], source, *self.command[1:]))

    def peer(self, source: Path) -> Run:
        return Run(tuple(self.for_peer(source) if word is SOURCE else word for word in self.peer_command))


def _editing(track: int, output: Path) -> tuple[Command, Command]:
    peer = "mkvmerge", "-q", "-o", output, "--remove-dialog-normalization-gain", track, SOURCE
    return ("edit", "-o", output, "--set", "dialnorm=-31"), peer


def deliveries(inputs: Inputs, output: Path) -> Iterator[Job]:
    length = inputs.length(FILM_SECONDS)
    film, mkvextract = partial(inputs.film, ".mkv"), ("mkvextract", "-q", SOURCE, "tracks", f"1:{output}")
    for source, container, target in (
        (partial(inputs.film, ".m2ts"), "`.m2ts`", 2.5),
        (partial(inputs.film, ".mp4"), "MP4", 3),
        (film, "Matroska", 3),
    ):
        yield Job(
            f"`verify` Atmos beside video in {container}, {length}", source, VERIFY, (*FFMPEG, *COPY), target
        )
    yield Job("`extract` from the Matroska file", film, ("extract", "-o", output), mkvextract, 1.8)
    yield Job("`edit` dialnorm in the Matroska file", film, *_editing(1, output), 2)
    yield Job(
        f"`verify` Dolby E in XDCAM, {inputs.length(XDCAM_SECONDS)}", inputs.xdcam, VERIFY, MEDIAINFO, 3
    )


def streams(inputs: Inputs, output: Path) -> Iterator[Job]:
    length, copy = inputs.length(TRUEHD_SECONDS), (*FFMPEG, "-f", "truehd", *COPY)
    yield Job(f"`verify` Atmos, {length}", inputs.atmos, VERIFY, copy, 3)
    yield Job(f"`edit` dialnorm, Atmos, {length}", inputs.atmos, *_editing(0, output))
    yield Job(f"`verify` TrueHD 5.1, {length}", inputs.surround, VERIFY, copy)
    yield Job(f"`verify` Dolby E in WAV, {inputs.length(DOLBY_E_SECONDS)}", inputs.dolby_e, VERIFY, MEDIAINFO)
    name = f"`verify` Master Audio in a transport stream, {inputs.length(DTS_SECONDS)}"
    yield Job(name, inputs.dts, VERIFY, (*FFMPEG, *COPY), 1.5)
    yield Job("`info`, a small file", lambda: inputs.small, ("info",), ("ffprobe", "-v", "error", SOURCE))


def decoding(inputs: Inputs, output: Path) -> Iterator[Job]:
    job, verify = partial(Job, most_megabytes=DECODING_MEMORY), ("verify", "--decode")
    atmos, length = partial(inputs.atmos, 0.25), inputs.length(TRUEHD_SECONDS // 4)
    decoder = *FFMPEG, "-i", SOURCE, "-c:a", "pcm_s24le", "-f", "wav", output
    yield job(f"`decode` 7.1 TrueHD, {length}", atmos, ("decode", "-o", output), decoder, 2)
    yield job(f"`verify --decode` all four presentations of Atmos, {length}", atmos, verify, METERING, 2)
    yield job(
        f"`loudness` of a 7.1 WAV, {length}", lambda: inputs.decoded(atmos()), ("loudness",), METERING, 4
    )
    name = f"`verify --decode` Dolby E, {inputs.length(DECODED_SECONDS)}"
    yield job(name, inputs.real_dolby_e, verify, METERING, 2, for_peer=inputs.decoded)
