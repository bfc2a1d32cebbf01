"""Writes blocks of audio as a 24-bit WAV file."""

from __future__ import annotations

import os
from collections.abc import Iterable
from contextlib import ExitStack

from mlpkit.audio import speakers
from mlpkit.audio.quantising import SAMPLE_BYTES
from mlpkit.carriers.wav import writer
from mlpkit.carriers.wav.syntax import CHUNK_HEADER, CHUNK_IDS, FILE_IDS, RIFF, UNKNOWN_SIZE
from mlpkit.carriers.wav.writer import Provenance
from mlpkit.core.arrays import Bytes
from mlpkit.core.audio import Mix
from mlpkit.core.errors import WriteError, reason
from mlpkit.core.grammar import trees
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.files.opening import is_seekable
from mlpkit.files.output import OutputLike, atomic_output
from mlpkit.files.pipes import pour
from mlpkit.version import __version__

ORIGINATOR = f"mlpkit {__version__}"
MODES = {1: "mono", 2: "stereo"}


def pcm_of(mix: Mix) -> PcmFormat:
    return PcmFormat(len(mix.channels), SAMPLE_BYTES, False, mix.rate)


def provenance_of(mix: Mix, title: str) -> Provenance:
    """`title` names the format that was decoded. The history is a line in the form of EBU R 98."""
    what = f"all programs of {title}" if mix.parts else title
    if mix.program is not None or mix.presentation:
        what = f"{mix.name} of {title}"
    coding = f"A=PCM,F={mix.rate},W={8 * SAMPLE_BYTES},M={MODES.get(len(mix.channels), 'multichannel')}"
    return Provenance(ORIGINATOR, f"{coding},T=decoded from {what} by {ORIGINATOR}\r\n")


class WavOutput:
    def __init__(self, mix: Mix, time_reference: int | None, provenance: Provenance) -> None:
        self._pcm, self._time_reference, self._provenance = pcm_of(mix), time_reference, provenance
        # Several programs cannot share loudspeakers, so their channels have none.
        self._mask = speakers.channel_mask(mix.parts[0].channels if len(mix.parts) == 1 else mix.channels)

    def write(self, output: OutputLike, audio: Iterable[Bytes], force: bool) -> None:
        if _is_pipe(output):
            self._pour(output, audio)
            return
        with atomic_output(output, force) as file:
            wav = writer.WavWriter(
                file,
                self._pcm,
                channel_mask=self._mask,
                time_reference=self._time_reference,
                provenance=self._provenance,
            )
            for data in audio:
                wav.append(data)
            wav.finish()

    def _pour(self, output: OutputLike, audio: Iterable[Bytes]) -> None:
        """A player must get the audio as it comes, so the header says that the length is not known."""
        header = writer.header(self._pcm, 0, self._mask, self._time_reference, self._provenance)
        opening = trees.write(RIFF.make(id=FILE_IDS.named.riff, len_file=UNKNOWN_SIZE))
        closing = trees.write(CHUNK_HEADER.make(id=CHUNK_IDS.named.data, len_body=UNKNOWN_SIZE))
        try:
            with ExitStack() as stack:
                pipe = (
                    stack.enter_context(open(output, "wb"))
                    if isinstance(output, (str, os.PathLike))
                    else output
                )
                pour([opening + header[len(opening) : -len(closing)] + closing], pipe)
                pour((data.data for data in audio), pipe)
        except OSError as error:
            raise WriteError(f"cannot write the output: {reason(error)}") from error


def _is_pipe(output: OutputLike) -> bool:
    if isinstance(output, (str, os.PathLike)):
        return os.path.exists(output) and not os.path.isfile(output)
    return not is_seekable(output)
