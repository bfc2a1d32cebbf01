"""Each format in each carrier that can hold it, from more than one writer where there is one."""

from fractions import Fraction
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import mlpkit
from tests.audio.streams import stereo
from tests.carriers import discs
from tests.dolby_e.streams import made_wav
from tests.dts.streams import dtshd
from tests.support import ffmpeg, flipped, frames_of, tool, written

TRUEHD, DTS, DOLBY_E = "truehd", "dts", "dolby_e"
SECONDS = 2
# As ffmpeg reads them.
PACKETS_A_SECOND = {TRUEHD: 1200, DTS: 94, DOLBY_E: 70}


class Column(NamedTuple):
    format: str
    suffix: str
    # What ffmpeg is told, or else the writer that makes it from another column's file.
    options: str = "-c:a copy"
    writer: str = "ffmpeg"
    has_video: bool = True
    # It states how long it is, when each packet plays, and what its track holds.
    states_length: bool = True
    has_clock: bool = True

    def __str__(self):
        return " ".join(
            filter(None, (self.format, self.suffix, self.writer, "fragments" * ("frag" in self.options)))
        )


FRAGMENTS = "-c:a copy -strict -2 -movflags empty_moov+delay_moov -frag_duration 300000"
SOUND_ONLY = {"has_video": False, "has_clock": False}
RAW = {"writer": "raw", "states_length": False, **SOUND_ONLY}
COLUMNS = [
    Column(TRUEHD, ".thd", **RAW),
    Column(DTS, ".dts", **RAW),
    Column(DTS, ".dtshd", writer="dtshd", **SOUND_ONLY),
    *(
        column
        for format in (TRUEHD, DTS)
        for column in (
            Column(format, ".mkv"),
            Column(format, ".mkv", writer="mkvmerge"),
            Column(format, ".mp4", "-c:a copy -strict -2"),
            Column(format, ".mp4", FRAGMENTS),
            Column(format, ".m2ts", states_length=False),
            Column(format, ".m2ts", writer="playlist"),
        )
    ),
    Column(DTS, ".ts", states_length=False),
    Column(DTS, ".ts", writer="mlpkit", has_video=False, states_length=False, has_clock=False),
    Column(DTS, ".vob", states_length=False),
    Column(DTS, ".avi", has_clock=False),
    Column(DTS, ".wav", **SOUND_ONLY),
    Column(DOLBY_E, ".wav", **SOUND_ONLY),
    Column(DOLBY_E, ".wav", writer="mlpkit", **SOUND_ONLY),
    Column(DOLBY_E, ".w64", **SOUND_ONLY),
    Column(DOLBY_E, ".aiff", "-c:a pcm_s24be", **SOUND_ONLY),
    Column(DOLBY_E, ".caf", "-c:a pcm_s24be", **SOUND_ONLY),
    Column(DOLBY_E, ".avi", has_clock=False),
    Column(DOLBY_E, ".mov", has_clock=False),
    Column(DOLBY_E, ".mxf", has_clock=False),
    Column(DOLBY_E, ".mkv"),
    Column(DOLBY_E, ".mkv", writer="mkvmerge"),
    Column(DOLBY_E, ".ts", "-c:a s302m -strict -2", states_length=False),
]


@cache
def audio_of(format):
    """The suffix by which ffmpeg knows it, and its bytes."""
    if format == DOLBY_E:
        return ".wav", made_wav(25 * SECONDS)
    return (".thd", stereo(seconds=SECONDS)) if format == TRUEHD else (".dts", stereo(DTS, seconds=SECONDS))


@cache
def wrapped(column, video_seconds=SECONDS, rate=25, bitstream_filter=None, is_damaged=False):
    suffix, audio = audio_of(column.format)
    if is_damaged:
        frame = frames_of(audio)[20]
        audio = flipped(audio, 8 * (frame.offset + len(frame.data) // 12 * 6 + 2) + 1)
    if column.writer in ("raw", "dtshd", "mlpkit"):
        return {"raw": bytes, "dtshd": dtshd, "mlpkit": lambda data: written(mlpkit.mux, data)}[
            column.writer
        ](audio)
    with TemporaryDirectory() as name:
        source, first, second = (Path(name, each) for each in (f"in{suffix}", f"a{column.suffix}", "b.mkv"))
        source.write_bytes(audio)
        video = (
            f"-f lavfi -i color=s=64x64:r={rate}:d={video_seconds} -c:v mpeg2video"
            if column.has_video
            else ""
        )
        filtering = ["-bsf:a", bitstream_filter] if bitstream_filter else []
        # Left to itself, ffmpeg would take the samples for Dolby E and decode them.
        decoder = ["-c:a", "pcm_s24le"] if column.format == DOLBY_E else []
        ffmpeg(*decoder, "-i", source, *video.split(), *column.options.split(), *filtering, first)
        if column.writer == "mkvmerge":
            tool("mkvmerge", "-q", "-o", second, first)
        return (second if column.writer == "mkvmerge" else first).read_bytes()


def placed(column, data, folder):
    """Gives what a user would name: the folder, or the playlist of which the data is the clip."""
    if column.writer != "playlist":
        (path := folder / f"delivery{column.suffix}").write_bytes(data)
        return folder, path
    (intact := folder / "intact.m2ts").write_bytes(wrapped(column))
    shown = "-select_streams", "v", "-show_entries", "stream=start_pts", "-of", "csv=p=0"
    start = Fraction(int(tool("ffprobe", "-v", "error", *shown, intact).split()[0].strip(b",")), 90000)
    audio = {TRUEHD: discs.TRUEHD, DTS: discs.DTS}[column.format], discs.AUDIO_PID, "und"
    item = discs.Item("00000", start, start + SECONDS, 1, (audio,), rate_code=3)
    return (path := discs.write_disc(folder, [item], {item.name: data})), path
