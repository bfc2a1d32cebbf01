"""Dolby E is found wherever it lies, and whatever has happened to the file."""

import random
import re
from functools import partial

import numpy as np
import pytest

import mlpkit
from mlpkit.api.scanning import Scan
from mlpkit.files.opening import opened
from tests.dolby_e import streams
from tests.dolby_e.streams import (
    bare,
    chunk,
    dde,
    essentials,
    found,
    made_dde,
    made_frames,
    made_wav,
    noise,
    pair,
    pcm,
    real,
    real_frames,
    wav,
)
from tests.support import frames_of, tool, written

CARRIERS = {
    "dde": dde,
    "bare": bare,
    "wav 24": lambda frames, depth: wav(pair(frames, depth)),
    "wav 32 extensible": lambda frames, depth: wav(pair(frames, depth), 32, extensible=True),
    "bwf": lambda frames, depth: wav(
        pair(frames, depth), before=chunk(b"bext", bytes(603)), after=chunk(b"LIST", b"x")
    ),
    "rf64": lambda frames, depth: wav(pair(frames, depth), kind=b"RF64"),
    "bw64": lambda frames, depth: wav(pair(frames, depth), kind=b"BW64", after=chunk(b"axml", b"<a/>")),
    "size 0": lambda frames, depth: wav(pair(frames, depth), size=0),
    "size unknown": lambda frames, depth: wav(pair(frames, depth), size=0xFFFFFFFF),
    "pcm 24 le": lambda frames, depth: pcm(pair(frames, depth)),
    "pcm 24 be": lambda frames, depth: pcm(pair(frames, depth), 24, "big"),
    "pcm 32 le": lambda frames, depth: pcm(pair(frames, depth), 32),
    "pcm 32 be": lambda frames, depth: pcm(pair(frames, depth), 32, "big"),
    "pcm 8 channels": lambda frames, depth: pcm(
        np.hstack([noise(1920 * len(frames), 6), pair(frames, depth)])
    ),
    "second channel": lambda frames, depth: wav(np.roll(pair(frames, depth), 1)),
    "swapped pair": lambda frames, depth: wav(pair(frames, depth)[:, ::-1]),
}
MISWIRED = {"second channel": ["dolby_e.odd-pair"], "swapped pair": ["dolby_e.channels"]}


def faults(report):
    return [each.rule for each in report.findings if each.severity != "info"]


@pytest.fixture(scope="module", params=[(20, None), (20, 1), (24, None), (24, 2)], ids=str)
def rebuilt(request):
    depth, seed = request.param
    return (
        depth,
        seed,
        [streams.rebuilt(frame, depth, seed and seed + n) for n, frame in enumerate(made_frames(12))],
    )


@pytest.mark.parametrize("frames", [made_frames, real_frames])
def test_rebuilding_with_no_change_gives_the_frame(frames):
    assert streams.rebuilt(frames()[0]) == frames()[0]


@pytest.mark.parametrize(("config", "depth", "rate"), [(0, 20, 25), (6, 20, 24), (11, 16, 29.97)])
def test_other_tools_take_made_frames_for_dolby_e(config, depth, rate, tmp_path):
    samples = pair(made_frames(12, config, depth, rate, silent=True), depth, 0, streams.RATES[rate][2])
    data, programs = wav(samples, 16 if depth == 16 else 24), streams.PROGRAMS[config]
    assert len(streams.decoded(tmp_path, data)) >= 11 * 1792 * 4 * sum(programs)
    details = tool("mediainfo", "--Details=1", tmp_path / "decoded.wav").decode()
    assert set(re.findall(r"ac3_dialnorm: +(\d+)", details)) == {"27"}
    (stream,) = mlpkit.info(data).streams
    assert [(len(each.channels), each.dialnorm, each.description) for each in stream.programs] == [
        (channels, -27, f"Program {number}") for number, channels in enumerate(programs, 1)
    ]
    assert found(data) == {"dolby_e.guard-band": [0]}


@pytest.mark.parametrize("carrier", CARRIERS)
def test_frames_read_alike_in_every_carrier(carrier, rebuilt):
    depth, seed, frames = rebuilt
    report = mlpkit.verify(CARRIERS[carrier](frames, depth), fail_on="warning")
    (stream,) = report.streams
    assert faults(report) == MISWIRED.get(carrier, [])
    assert essentials(stream) == essentials(mlpkit.info(dde(made_frames(12))).streams[0])
    assert (stream.bit_depth, stream.keyed) == (depth, seed is not None)
    assert stream.form == (carrier if carrier in ("dde", "bare") else "pcm")


def test_real_frames_read_alike_in_every_carrier():
    frames = real_frames()[:12]
    reports = {name: mlpkit.verify(wrap(frames, 20), fail_on="warning") for name, wrap in CARRIERS.items()}
    wanted = [essentials(reports["dde"].streams[0])]
    for name, report in reports.items():
        assert (faults(report), list(map(essentials, report.streams))) == (MISWIRED.get(name, []), wanted)


@pytest.mark.parametrize(("depth", "seed"), [(20, 5), (24, None), (24, 6)])
def test_ffmpeg_hears_the_same_in_rebuilt_frames(depth, seed, tmp_path):
    """This shows that the rebuilt frames are Dolby E, and not only what mlpkit takes for it."""
    originals = real_frames("latency_25fps.dde")
    frames = [streams.rebuilt(frame, depth, seed, meters=False) for frame in originals]
    data = wav(pair([frame + [0] * (3648 - len(frame)) for frame in frames], depth, guard=0))
    assert streams.decoded(tmp_path, data) == streams.decoded(tmp_path, real("latency_25fps.wav"))
    assert found(data) == {"dolby_e.guard-band": [0], "dolby_e.spare-words": [0]}


@pytest.mark.parametrize("bits", [16, 24, 32])
@pytest.mark.parametrize("form", ["wav", "little", "big"])
def test_sixteen_bit_words_in_any_pcm(bits, form):
    samples = pair(made_frames(6, depth=16, rate=29.97), 16, 33, 1601.6)
    report = mlpkit.verify(wav(samples, bits) if form == "wav" else pcm(samples, bits, form))
    (stream,) = report.streams
    assert (report.counts, stream.frames, stream.bit_depth, stream.pcm_bits) == ({}, 6, 16, bits)
    assert (stream.guard_band.min_samples, stream.guard_band.max_samples) == (33, 33)


def sixteen_channels():
    frames, samples = made_frames(8), noise(8 * 1920, 16)
    samples[:, 1:3] = pair(frames)
    samples[:, 4:6] = np.roll(pair(made_frames(8, config=6)), 1)
    samples[:, 6:8] = pair([None] * 3 + frames[:5])[:, ::-1]
    samples[:, 8:10] = 0
    samples[100::1536, 8:10], samples[101::1536, 8:10] = (0xF872_0000, 0x4E1F_0000), (0x1_0000, 0x3800_0000)
    samples[:, 14:] = pair([*frames[:2], None, None, *frames[4:]])
    return samples


def test_every_pair_of_sixteen_channels_is_searched():
    report = mlpkit.verify(wav(sixteen_channels(), extensible=True))
    facts = [(each.pcm_channels, each.frames, each.program_config) for each in report.streams]
    assert facts == [((2, 3), 8, 0), ((5, 6), 8, 6), ((7, 8), 5, 0), ((15, 16), 6, 0)]
    assert report.streams[2].first_sample == 3 * 1920 + 35
    assert report.others == (
        "AC-3 in SMPTE ST 337 bursts on channels 9/10",
        "plain PCM on channels 1, 4, 11-14",
    )
    assert [(each.rule, each.stream, each.frame) for each in report.findings] == [
        ("dolby_e.odd-pair", 0, 0),
        ("dolby_e.odd-pair", 1, 0),
        ("dolby_e.channels", 2, 0),
        ("dolby_e.coverage", 2, 0),
        ("dolby_e.frames-lost", 3, 2),
    ]


def test_a_copy_on_the_next_pair_does_not_hide_damage():
    samples = np.tile(pair(made_frames(4)), 2)
    samples[1920 + 35, 3] ^= 1 << 30
    samples[2 * 1920 + 40, 3] ^= 1 << 30
    report = mlpkit.verify(wav(samples))
    assert [(each.pcm_channels, each.frames) for each in report.streams] == [((1, 2), 4), ((3, 4), 4)]
    assert [(each.stream, each.frame) for each in report.findings] == [(1, 1), (1, 2)]


def test_a_stream_may_start_after_megabytes_of_other_audio():
    samples = np.vstack([noise(800 * 1920, 2), np.zeros((1920, 2), np.uint32), pair(made_frames(3))])
    report = mlpkit.verify(wav(samples))
    assert (report.counts, report.others, report.streams[0].frames) == ({"dolby_e.coverage": 1}, (), 3)


def test_a_preamble_inside_a_payload_is_skipped():
    planted = bare([[*streams.PREAMBLES[20], 72960, 0x788E, *range(1, 12)]])
    frames = [streams.unpacked(frame) for frame in streams.built(audio=[(planted, planted)] * 8)]
    for data in (wav(pair(frames)), dde(frames), bare(frames)):
        report = mlpkit.verify(data)
        assert (report.counts, report.streams[0].frames) == ({}, 4)


def swab(data):
    return np.frombuffer(data, np.uint16).byteswap().tobytes()


@pytest.mark.parametrize("carrier", ["dde", "bare", "pcm 24 le", "wav"])
def test_swapped_bytes(carrier):
    frames = made_frames(4)
    if carrier == "wav":
        data = wav(pair(frames))[:44] + pcm(pair(frames), 24, "big")
    else:
        data = swab(CARRIERS[carrier](frames, 20))
    report = mlpkit.verify(data)
    assert (report.counts, report.streams[0].frames, report.streams[0].byte_swapped) == ({}, 4, True)
    assert written(mlpkit.extract, data) == dde(frames)


@pytest.mark.parametrize("carrier", ["dde", "bare", "pcm 24 le"])
def test_a_capture_may_start_and_end_inside_a_frame(carrier):
    data = CARRIERS[carrier](made_frames(6), 20)[5001:-3001]
    assert found(data, guard_band=(0, 40000)) == {"dolby_e.partial-frame": [0, 4]}


@pytest.mark.parametrize("carrier", ["dde", "bare"])
def test_junk_zeros_and_a_tag_around_frames(carrier):
    data = CARRIERS[carrier](made_frames(3), 20)
    assert found(bytes(1001) + data + bytes(333)) == {"dolby_e.padding": [0, 3]}
    assert found(random.Random(1).randbytes(777) + data) == {"dolby_e.partial-frame": [0]}
    assert found(b"ID3\x04\0\0\0\0\0\x05hello" + data) == {"file.leading-bytes": [None]}


@pytest.mark.parametrize("carrier", ["dde", "bare", "pcm 24 le", "wav 24"])
def test_a_hole_and_lost_bytes_cost_only_their_frames(carrier):
    data = CARRIERS[carrier](made_frames(8), 20)
    size = len(data) // 8
    holed = data[: 5 * size // 2] + bytes(2 * size) + data[9 * size // 2 :]
    findings = found(holed)
    assert findings.pop("dolby_e.lost-sync") == [3]
    assert "dolby_e.dropout" in findings and all(frames == [2] for frames in findings.values())
    shortened = data[: 5 * size // 2 + 300] + data[5 * size // 2 + 1301 :]
    errors = found(shortened, "error")
    assert bool(errors.pop("wav.truncated", None)) == (carrier == "wav 24")
    assert errors["dolby_e.cut-short"] == [2] and all(frames == [2] for frames in errors.values())
    assert mlpkit.info(shortened).streams[0].frames == 8


@pytest.mark.parametrize("suffix", ["dde", "wav"])
def test_two_files_of_different_kinds_joined(suffix):
    make = made_dde if suffix == "dde" else partial(made_wav, guard=0)
    data = make(10, config=6) + make(45, depth=16, rate=29.97)
    report = mlpkit.verify(data, ignore=["wav.joined"])
    (stream,) = report.streams
    assert (stream.frames, stream.change_count, round(stream.duration, 4)) == (55, 1, 1.9015)
    assert report.counts.keys() - {"dolby_e.guard-band"} == {"dolby_e.change", "dolby_e.frame-count"}
    assert report.counts.get("dolby_e.guard-band", 0) == (suffix == "wav")


@pytest.mark.parametrize("carrier", ["dde", "bare", "wav 24"])
def test_damaged_metadata_keeps_its_frame(carrier):
    frames = [list(frame) for frame in made_frames(5)]
    for row in (0, 2, 3):
        frames[row][1] ^= 0x400
    data = CARRIERS[carrier](frames, 20)
    assert found(data) == {"dolby_e.metadata-crc": [0, 2, 3]}
    assert [bool(frame.programs) for frame in frames_of(data)] == [False, True, False, False, True]


def refusal(data):
    with pytest.raises(mlpkit.UnsupportedError) as caught:
        mlpkit.verify(data)
    return str(caught.value)


@pytest.mark.parametrize("rounding", [0, 0x8000])
def test_twenty_bit_words_cut_to_sixteen_are_named(rounding):
    samples = pair(made_frames(3)) + np.uint32(rounding)
    for data in (wav(samples, 16), pcm(samples, 16), wav(samples & np.uint32(0xFFFF_0000), 24)):
        assert "20-bit Dolby E that was cut down to 16-bit PCM" in refusal(data)


def test_what_is_not_dolby_e_is_named():
    assert refusal(wav(noise(9000, 2))).endswith("it has plain PCM")
    assert refusal(wav(sixteen_channels()[:, 8:10], 16)).endswith("it has AC-3 in SMPTE ST 337 bursts")
    assert "AC-3 in SMPTE ST 337" in refusal(pcm(sixteen_channels()[:, 8:10], 16))
    assert "one channel of a Dolby E pair" in refusal(wav(pair(made_frames(3))[:, :1]))


@pytest.mark.parametrize("length", [1, 2, 5, 12, 40])
@pytest.mark.parametrize("carrier", ["wav", "dde", "bare"])
def test_a_flood_of_sync_words_is_no_sound_stream(carrier, length):
    words = np.resize(streams.burst(made_frames()[0])[4 * (carrier == "bare") :][:length], 60_000)
    data = {"wav": wav(words.reshape(-1, 2)), "dde": words.tobytes(), "bare": bare([(words >> 12).tolist()])}
    (report,) = mlpkit.verify_many([data[carrier]])
    assert not report.ok and "fault in mlpkit" not in (report.error or "")


@pytest.mark.parametrize("carrier", [dde, bare])
def test_crowded_data_is_read_in_parts(carrier, monkeypatch):
    data = carrier([streams.unpacked(frame) for frame in streams.built(2)]) * 1500
    whole = mlpkit.verify(data).to_json()
    monkeypatch.setattr("mlpkit.carriers.st337.MOST_HITS", 100)
    with opened(data) as file:
        assert sum(1 for _ in Scan(file).batches()) > 2
    assert mlpkit.verify(data).to_json() == whole and whole["streams"][0]["frames"] == 3000


def spoilt(data, rng):
    data = bytearray(data)
    for _ in range(rng.randint(1, 6)):
        at, size = rng.randrange(100, len(data)), rng.choice([1, 3, 50, 3000, 30000])
        data[at : at + size] = rng.choice(
            [b"", bytes(size), rng.randbytes(size), data[at // 2 :][: 2 * size]]
        )
    return bytes(data)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.random_damage
def test_damage_reads_the_same_wherever_the_pieces_end(seed, monkeypatch):
    rng = random.Random(seed)
    carrier = ["dde", "bare", "size 0", "swapped pair", "pcm 32 be"][seed % 5]
    data = spoilt(CARRIERS[carrier](made_frames(), 20), rng)
    whole, copy = mlpkit.verify(data), written(mlpkit.extract, data)
    monkeypatch.setattr("mlpkit.core.stream.reader.BATCH_BYTES", 0)
    for name in ("base.CHUNK", "wav.reader.READ_SIZE"):
        monkeypatch.setattr(f"mlpkit.carriers.{name}", rng.randint(30_000, 60_000))
    assert mlpkit.verify(data).to_json() == whole.to_json()
    assert written(mlpkit.extract, data) == copy
    assert all(frame.fields() or frame.problem for frame in frames_of(data) if frame.damaged)
