"""No one bit of a container's own data makes audio vanish under a PASS."""

import random

import numpy as np
import pytest

import mlpkit
from tests.carriers import mp4_files, mxf_files
from tests.carriers.unwrapping import carrier_of, dolby_e, units
from tests.dolby_e.streams import made_wav
from tests.dts import streams as dts
from tests.support import ffmpeg, flipped

# Of each file, so that the test stays quick. `pytest --every-bit` tries them all.
BITS_TRIED = 400


def matroska(folder):
    (folder / "a.dts").write_bytes(dts.core() * 4)
    (folder / "b.thd").write_bytes(b"".join(units()[:40]))
    inputs = "-i", folder / "a.dts", "-i", folder / "b.thd", "-map", 0, "-map", 1
    ffmpeg(*inputs, "-c", "copy", "-write_crc32", 0, "-bitexact", folder / "a.mkv")
    return (folder / "a.mkv").read_bytes()


FILES = {
    "wav": lambda _: made_wav(2),
    "dtshd": lambda _: dts.dtshd(dts.core() * 4),
    "ts": lambda _: dts.transport([dts.core()] * 4).join(),
    "mkv": matroska,
    "mov": lambda _: mp4_files.movie(mp4_files.pcm_track(dolby_e(2)), mp4_files.pcm_track(dolby_e(2))),
    "mp4": lambda _: b"".join(mp4_files.fragmented(units()[:60])),
    "mxf": lambda _: mxf_files.mxf([mxf_files.Sound(dolby_e(2), 2)] * 2),
}


def own_bytes(data):
    """The offsets that belong to no audio."""
    is_own = np.ones(len(data), bool)
    for piece in carrier_of(data).pieces():
        is_own[piece.origin(np.arange(len(piece.data)))] = False
    return [offset for offset in np.flatnonzero(is_own).tolist() if data[offset] != 0xFF or offset % 16 == 0]


def contents(report):
    return sorted((each.codec, each.frames) for each in report.streams)


@pytest.mark.parametrize("kind", FILES)
def test_a_flipped_bit_loses_no_frame_in_silence(kind, tmp_path, request):
    data = FILES[kind](tmp_path)
    intact = mlpkit.verify(data)
    assert intact.ok
    bits = [8 * offset + bit for offset in own_bytes(data) for bit in range(8)]
    lost = []
    for bit in (
        bits
        if request.config.getoption("--every-bit")
        else random.Random(kind).sample(bits, min(BITS_TRIED, len(bits)))
    ):
        try:
            report = mlpkit.verify(flipped(data, bit))
        except mlpkit.MlpkitError as error:
            assert "fault in mlpkit" not in str(error), bit
            continue
        # A capture may start or end anywhere, so a frame that is lost at an end is only a warning there.
        is_like_a_capture = kind == "ts" and "dts.partial-frame" in report.counts
        if (
            report.ok
            and not is_like_a_capture
            and not report.unchecked
            and contents(report) != contents(intact)
        ):
            lost.append((divmod(bit, 8), contents(report), report.others))
    assert not lost
