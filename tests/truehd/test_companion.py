"""TrueHD with AC-3: reading, extracting and interleaving."""

import pytest

import mlpkit
from mlpkit.carriers import ac3
from mlpkit.core.arrays import as_bytes
from mlpkit.truehd import build_timestamp
from tests.support import assert_subset, fired, flipped, frames_of, sample, written
from tests.truehd.streams import (
    ac3_frames,
    atmos_slice,
    blu_ray,
    built,
    decoded,
    encoded,
    interleaved,
    real_units,
    slice_units,
    through_ffmpeg,
)
from tests.truehd.test_limits import with_bsid

SLICE = {"truehd.terminator": 1}
each_carrier = pytest.mark.parametrize("wrap", [b"".join, blu_ray], ids=["thd+ac3", "m2ts"])


def parts():
    return interleaved(slice_units(), ac3_frames())


@pytest.mark.parametrize(("rate", "bit_rate"), [(48000, 640), (44100, 192), (32000, 32), (32000, 640)])
def test_ac3_frames_tile_ffmpegs_output(rate, bit_rate):
    data = encoded("ac3", 0.3, rate, 1, ("-b:a", f"{bit_rate}k"))
    starts, ends = ac3.find(as_bytes(data))
    assert [*starts, len(data)] == [0, *ends]


@each_carrier
def test_the_companion_is_a_stream_of_its_own(wrap):
    data = wrap(parts())
    companion = {"codec": "ac3", "frames": len(ac3_frames()), "channel_count": 6, "bit_rate": 448_000}
    assert_subset([{"codec": "truehd", "frames": 502}, companion], mlpkit.info(data).to_json()["streams"])
    assert fired(data) == SLICE
    assert written(mlpkit.extract, data) == atmos_slice()
    assert written(mlpkit.extract, data, stream=1) == b"".join(ac3_frames())
    assert tuple(frame.to_bytes() for frame in frames_of(data, 1)) == ac3_frames()


def test_ffmpeg_finds_the_same_two_streams_in_the_tests_m2ts():
    for index, (name, wanted) in enumerate([("truehd", atmos_slice()), ("ac3", b"".join(ac3_frames()))]):
        # ffmpeg reads the PID only if its first stream is wanted.
        copy = (
            "-map",
            "0:0",
            "-c",
            "copy",
            "-f",
            "null",
            "-",
            "-map",
            f"0:{index}",
            "-c",
            "copy",
            "-f",
            name,
        )
        assert through_ffmpeg(blu_ray(parts()), *copy, input_format="mpegts") == wanted


@each_carrier
def test_a_capture_that_starts_between_major_syncs_has_no_error(wrap):
    assert fired(wrap(parts()[20:])) == SLICE | {"truehd.partial-frame": 1}


@each_carrier
@pytest.mark.parametrize("index", [0, 3])
@pytest.mark.parametrize("spoil", [lambda frame: flipped(frame, 999), lambda frame: frame[:1000]])
def test_a_damaged_ac3_frame_is_blamed_on_the_companion_alone(wrap, index, spoil):
    frames = list(ac3_frames())
    frames[index] = spoil(frames[index])
    report = mlpkit.verify(wrap(interleaved(slice_units(), frames)))
    assert [(each.rule, each.stream, each.frame) for each in report.findings[:-1]] == [("ac3.crc", 1, index)]


def test_a_unit_that_starts_with_the_ac3_sync_word():
    def timed(step):
        return lambda index, _, unit: unit.update(input_timing=step) if index == 1 else None

    candidates = (built(3, size=2 * 0xB77 - 8, change=timed(step)) for step in range(16))
    data = next(data for data in candidates if b"\x0b\x77\x00" in data[5000:7000])
    assert [each.frames for each in mlpkit.info(ac3_frames()[0] + data).streams] == [3, 1]


def test_mux_interleaves_in_time_order(chunked, monkeypatch):
    plain = b"".join(ac3_frames())
    assert written(mlpkit.mux, [atmos_slice(), plain]) == b"".join(parts())
    chunked(7000)
    monkeypatch.setattr("mlpkit.truehd.write.mux.CHUNK", 1000)
    assert written(mlpkit.mux, [plain, atmos_slice()]) == b"".join(parts())


def test_mux_says_what_it_left_out_and_keeps_a_longer_companion(tmp_path, chunked):
    chunked(1 << 19)
    long = b"".join(ac3_frames()) * 120
    sources = [build_timestamp("01:00:00:00") + atmos_slice(), b"junk" + flipped(long, 20_000)]
    notes = " ".join(mlpkit.mux(sources, tmp_path / "out").notes)
    for words in ("01:00:00:00", "1 damaged AC-3", "4 bytes of the AC-3", "the TrueHD lasts 0.418 s"):
        assert words in notes
    assert written(mlpkit.extract, tmp_path / "out", stream=1) == sources[1][4:]
    assert fired(tmp_path / "out") == SLICE | {"ac3.crc": 1}


@pytest.mark.parametrize(
    ("others", "words"), [([], "two inputs"), ([bytes(5000)], "not plain AC-3"), ([built()], "two inputs")]
)
def test_mux_refuses_other_inputs(others, words):
    with pytest.raises(mlpkit.UsageError, match=words):
        written(mlpkit.mux, [built(), *others])


def test_the_companion_cannot_be_edited():
    with pytest.raises(mlpkit.UsageError, match="companion"):
        written(mlpkit.edit, b"".join(parts()), {"mix_level": 100}, stream=1)


def test_a_cut_starts_at_a_major_sync():
    assert written(mlpkit.extract, b"".join(parts()), frames=(200, 300)) == b"".join(slice_units()[128:300])


def test_a_cut_of_a_real_stream_decodes_to_the_same_audio():
    units = real_units("sample_dthd.thd")
    cut = written(mlpkit.extract, b"".join(interleaved(units, ac3_frames())), frames=(200, 300))
    assert cut == b"".join(units[128:300])
    unit = 40 * 8 * 4
    assert decoded(cut) == decoded(b"".join(units))[128 * unit : 300 * unit]


def test_skipping_damage_leaves_a_stream_without_errors():
    units = list(slice_units())
    units[100] = flipped(units[100], 300)
    output = written(mlpkit.extract, b"".join(units), skip_damaged=True)
    assert output == b"".join(units[:100] + units[128:])
    assert fired(output, "warning") == SLICE


def ac3_at(level, channels):
    return encoded("ac3", 0.4, channels=channels, options=("-b:a", "448k", "-dialnorm", level))


@each_carrier
@pytest.mark.parametrize("channels", [1, 2, 6])
def test_the_companions_dialnorm_is_set_as_ffmpeg_would_have_encoded_it(wrap, channels):
    def stream(level):
        data = ac3_at(level, channels)
        return wrap(interleaved(slice_units(), [data[at : at + 1792] for at in range(0, len(data), 1792)]))

    assert written(mlpkit.edit, stream(-31), {"dialnorm": -12}, stream=1) == stream(-12)


def test_both_levels_of_dual_mono_are_set():
    frame = bytearray(ac3_frames()[0][:6] + bytes(1786))
    # acmod 0, no LFE, level 27, a compression word, no language or room, level 20.
    frame[6:10] = 0b000_0_11011_1_01010101_00_10100_0000000.to_bytes(4, "big")
    frame = with_bsid(bytes(frame), 8)
    edited = written(
        mlpkit.edit, b"".join(interleaved(slice_units(), [frame] * 3)), {"dialnorm": -9}, stream=1
    )
    assert fired(edited) == SLICE
    assert {(each.dialnorm, each.compr, each.dialnorm2) for each in frames_of(edited, 1)} == {(9, 0x55, 9)}


def test_a_damaged_companion_frame_keeps_its_level_and_its_damage():
    frames = list(ac3_frames())
    frames[2] = flipped(frames[2], 999)
    edited = written(mlpkit.edit, b"".join(interleaved(slice_units(), frames)), {"dialnorm": -9}, stream=1)
    assert fired(edited) == SLICE | {"ac3.crc": 1}
    assert [each.dialnorm for each in frames_of(edited, 1)[1:4]] == [9, 31, 9]


@pytest.mark.parametrize("level", [0, -32])
def test_a_level_that_ac3_does_not_have(level):
    with pytest.raises(mlpkit.UsageError, match="-31 to -1"):
        written(mlpkit.edit, b"".join(parts()), {"dialnorm": level}, stream=1)


@pytest.mark.parametrize("size", [5000, 1 << 20])
def test_both_streams_are_extracted_in_time_order(size, chunked):
    chunked(size)
    frames = ac3_frames(0.6)
    ahead = [slice_units()[0], *frames, *slice_units()[1:]]
    for source in (b"".join(ahead), blu_ray(ahead)):
        assert written(mlpkit.extract, source, suffix=".thd+ac3") == b"".join(
            interleaved(slice_units(), frames)
        )


def test_a_cut_takes_the_ac3_frames_that_start_within_it():
    everything = parts()
    wanted = everything[everything.index(slice_units()[128]) : everything.index(slice_units()[300])]
    assert written(mlpkit.extract, blu_ray(everything), suffix=".thd+ac3", frames=(130, 300)) == b"".join(
        wanted
    )


@pytest.mark.parametrize("name", ["Test_H264_Atmos.m2ts", "tsmuxer_truehd_ac3.m2ts"])
def test_a_real_disc_is_extracted_in_one_step_as_in_three(name):
    path = sample(f"atmos/{name}")
    apart = [written(mlpkit.extract, path, stream=stream) for stream in (0, 1)]
    assert written(mlpkit.extract, path, suffix=".thd+ac3") == written(mlpkit.mux, apart)
    edited = written(mlpkit.edit, path, {"dialnorm": -17}, stream=1)
    assert (mlpkit.info(edited).streams[1].dialnorm, fired(edited)) == (-17, fired(path))


def test_a_stream_without_a_companion_is_extracted_alone(tmp_path):
    notes = mlpkit.extract(atmos_slice(), tmp_path / "out.thd+ac3").notes
    assert (tmp_path / "out.thd+ac3").read_bytes() == atmos_slice()
    assert any("no AC-3 companion" in note for note in notes)
