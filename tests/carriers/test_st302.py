import random

import numpy as np
import pytest

import mlpkit
from mlpkit.core.stream.origins import Flips
from tests.carriers.muxing import demultiplexed, payload
from tests.support import fault, ffmpeg, fired, written


def encoded(tmp_path, depth, channels):
    """Random samples, and ffmpeg's ST 302 stream of them."""
    samples = (
        np.frombuffer(random.Random(depth).randbytes(4 * channels * 9600), "<u4") >> 32 - depth << 32 - depth
    )
    (tmp_path / "in.pcm").write_bytes(samples.tobytes())
    source = (
        "-f",
        "s32le",
        "-ar",
        48000,
        "-ac",
        channels,
        "-i",
        tmp_path / "in.pcm",
        "-af",
        "asetnsamples=1920",
    )
    width = ("-sample_fmt", "s16") if depth == 16 else ("-bits_per_raw_sample", depth)
    top_bytes = samples.view(np.uint8).reshape(-1, 4)[:, 1:].tobytes()
    return top_bytes, ffmpeg(*source, "-c:a", "s302m", "-strict", "-2", *width, "-f", "mpegts", "-")


@pytest.mark.parametrize(("depth", "channels"), [(16, 2), (20, 2), (24, 2), (20, 8), (24, 6)])
def test_samples_are_those_that_ffmpeg_packed(tmp_path, depth, channels):
    samples, stream = encoded(tmp_path, depth, channels)
    pieces, faults = demultiplexed(stream)
    (only,) = pieces.values()
    assert payload(only) == samples and only[0].track.pcm.channels == channels and not faults


def test_a_lost_packet_moves_no_later_sample(tmp_path):
    samples, stream = encoded(tmp_path, 20, 2)
    pieces, faults = demultiplexed(stream[: 100 * 188] + stream[101 * 188 :])
    found = payload(*pieces.values())
    assert faults == {"ts.continuity": 1}
    assert len(found) == len(samples) and found[2 * 1920 * 6 :] == samples[2 * 1920 * 6 :]


def test_a_damaged_header_loses_no_sample(tmp_path):
    samples, stream = encoded(tmp_path, 20, 2)
    at = stream.rindex(b"\x2d\x00\x00\x10")
    pieces, faults = demultiplexed(stream[: at + 3] + b"\x30" + stream[at + 4 :])
    assert payload(*pieces.values()) == samples and faults == {"st302.header": 1}


def test_the_depth_may_change(tmp_path):
    parts = [encoded(tmp_path, depth, 2) for depth in (24, 16, 20, 16)]
    pieces, _ = demultiplexed(b"".join(stream for _, stream in parts))
    assert payload(*pieces.values()) == b"".join(samples for samples, _ in parts)


@pytest.mark.parametrize(("depth", "channels"), [(16, 2), (20, 4), (24, 2)])
def test_flipped_samples_are_stored_where_ffmpeg_reads_them(tmp_path, depth, channels):
    samples, stream = encoded(tmp_path, depth, channels)
    (piece,) = next(iter(demultiplexed(stream)[0].values()))
    rng = np.random.default_rng(depth)
    at = np.flatnonzero(rng.random(len(samples)) < 0.3)
    stored = (0xFFFFFF << 24 - depth >> 8 * (at % 3) & 0xFF).astype(np.uint8)
    bits = rng.integers(0, 256, len(at), np.uint8) & stored
    wanted, edited = np.frombuffer(samples, np.uint8).copy(), np.frombuffer(stream, np.uint8).copy()
    wanted[at] ^= bits
    flips = piece.origin.stored(Flips(at, bits))
    edited[flips.at] ^= flips.bits
    (tmp_path / "edited.ts").write_bytes(edited.tobytes())
    assert ffmpeg("-i", tmp_path / "edited.ts", "-f", "s24le", "-") == wanted.tobytes()


def test_the_samples_after_a_lost_packet_keep_their_places(tmp_path):
    samples, stream = encoded(tmp_path, 20, 2)
    found = payload(*demultiplexed(stream[: 100 * 188] + stream[101 * 188 :])[0].values())
    differing = np.flatnonzero(np.frombuffer(found, np.uint8) != np.frombuffer(samples, np.uint8))
    assert np.ptp(differing) < 184 + 12 and not any(found[differing[0] : differing[-1]])


def test_a_lost_pes_start_shows_in_the_stamps(tmp_path):
    samples, stream = encoded(tmp_path, 20, 2)
    at = [each for each in range(0, len(stream), 188) if stream[each + 1 : each + 3] == b"\x41\0"][2]
    (pieces,) = demultiplexed(stream[:at] + stream[at + 188 :])[0].values()
    size, stamps = 1920 * 6, pieces[0].track.stamps
    assert payload(pieces) == samples[: 2 * size] + samples[3 * size :]
    assert list(stamps.at // size) == [0, 1, 2, 3] and stamps.seconds == pytest.approx([0, 0.04, 0.12, 0.16])


def test_dolby_e_is_edited_where_it_lies():
    data = fault("verdict/audio_20_ms_late.ts").read_bytes()
    old = mlpkit.info(data).streams[0].programs[0].dialnorm
    edited = written(mlpkit.edit, data, {"dialnorm": -11}, program=0)
    assert mlpkit.info(edited).streams[0].programs[0].dialnorm == -11 and fired(edited) == fired(data)
    assert written(mlpkit.edit, edited, {"dialnorm": old}, program=0) == data
