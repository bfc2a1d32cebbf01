"""Whole TrueHD and MLP streams, from ffmpeg's encoders and from the project's own, against their sources."""

import io
import random
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import cache

import numpy as np
import pytest

import mlpkit
from mlpkit.audio import passages, threads
from mlpkit.core.stream import reader
from mlpkit.files import source as sources
from mlpkit.truehd import Segment, build_access_unit, build_major_sync
from tests.audio import blocks
from tests.audio.streams import audio, chunks, decoded, through_ffmpeg
from tests.objects.payloads import octets
from tests.support import DATA, ROOT, cli, ffmpeg, flipped, frames_of, tool, written
from tests.systems import linux_only
from tools.encoder.atmos import Object, encode, tone
from tools.encoder.segments import lossless_check
from tools.encoder.units import with_right_checks

SEVEN_ONE = "L", "R", "C", "LFE", "Ls", "Rs", "Lb", "Rb"
AUDIO_ERRORS = "truehd.undecodable", "truehd.lossless-check"


def words(source, **options):
    samples, block = audio(source, **options)
    return (samples * 2**23).astype(np.int64), block.channels


def errors(data):
    return [
        (each.rule, each.frame)
        for each in mlpkit.verify(data, decode=True).findings
        if each.rule in AUDIO_ERRORS
    ]


@cache
def atmos(rate=48000, bits=24):
    """200 units, the last of them not full, with a major sync in every 64th."""
    count, rng = 200 * (rate // 1200) - 7, np.random.default_rng(1)
    limit = 1 << bits - 6
    noise = rng.integers(-limit, limit, (10, count)) << 24 - bits
    objects = [
        Object(noise[8] + tone(-14, 500, count, rate, bits), lambda time: (5 * time, 1 - 5 * time, 0)),
        Object(noise[9], lambda time: (0.3, 4 * time, 1)),
    ]
    return encode(objects, dict(zip(SEVEN_ONE, noise, strict=False)), rate)


@pytest.mark.parametrize(
    ("codec", "layout", "rate", "bits"),
    [
        ("truehd", "stereo", 48000, 16),
        ("truehd", "stereo", 192000, 24),
        ("truehd", "5.1(side)", 96000, 24),
        ("truehd", "5.0(side)", 44100, 16),
        ("mlp", "mono", 88200, 24),
        ("mlp", "stereo", 176400, 16),
        ("mlp", "quad", 48000, 24),
        ("mlp", "4.1", 48000, 16),
        ("mlp", "5.1", 96000, 24),
    ],
)
def test_what_ffmpeg_encodes_decodes_to_its_source(codec, layout, rate, bits, extension, tmp_path):
    count = {"mono": 1, "stereo": 2, "quad": 4}.get(layout) or sum(map(int, layout[:3].split(".")))
    length, rng = 100 * (40 << rate // 88200), np.random.default_rng(rate)
    channels = [tone(-8, 200 + 150 * each, length, rate, bits) for each in range(count)]
    source = np.transpose(channels) + (rng.integers(-200, 200, (length, count)) << 24 - bits)
    (source << 8).astype("<i4").tofile(tmp_path / "pcm")
    given = "-f", "s32le", "-ar", rate, "-ac", count, "-channel_layout", layout, "-i", tmp_path / "pcm"
    data = ffmpeg(
        *given, "-c:a", codec, "-sample_fmt", f"s{bits // 12 * 16}", "-strict", "-2", "-f", codec, "-"
    )
    ours = words(data)[0]
    # Some versions of the encoder lose their last few units.
    assert len(ours) > 0.8 * length and np.array_equal(ours, source[: len(ours)])
    assert errors(data) == []
    assert mlpkit.loudness(data).measurements[-1].bits == bits


@pytest.mark.parametrize(("rate", "bits"), [(48000, 24), (96000, 16), (192000, 20)])
def test_all_four_presentations_of_atmos_decode_to_their_sources(rate, bits, extension):
    encoded = atmos(rate, bits)
    for presentation in mlpkit.info(encoded.data).streams[0].presentations:
        ours, channels = words(encoded.data, presentation=presentation.name)
        in_stream_order = ours[:, [channels.index(name) for name in presentation.channels]]
        assert np.array_equal(in_stream_order, encoded.presentations[presentation.name])
    report = mlpkit.verify(encoded.data, decode=True)
    # So much noise is above the data rate that the format allows.
    assert set(report.counts) <= {"truehd.dialnorm-loudness", "truehd.peak-rate", "truehd.rate-limit"}
    assert [(each.presentation, each.bits) for each in report.loudness] == [
        (name, bits) for name in encoded.presentations
    ]


@pytest.mark.parametrize(
    ("presentation", "options"),
    [("2ch", ("-downmix", "stereo")), ("6ch", ("-downmix", "5.1(side)")), ("8ch", ())],
)
def test_ffmpeg_decodes_our_encoders_streams_alike(presentation, options, backend, tmp_path):
    (tmp_path / "a.thd").write_bytes(atmos().data)
    ours = chunks(decoded(atmos().data, presentation=presentation)[1])[b"data"]
    assert ours == through_ffmpeg(tmp_path / "a.thd", *options)


def test_16ch_is_the_bed_and_then_the_objects_and_is_never_the_default(extension):
    result, wav = decoded(atmos().data, presentation="16ch")
    assert (result.channels, result.notes) == (("LFE", *(f"Obj{number}" for number in range(1, 10))), ())
    assert chunks(wav)[b"fmt "][20:24] == b"\x08\0\0\0"
    usual = decoded(atmos().data)[0]
    assert (usual.presentation, usual.notes) == (
        "8ch",
        ("took the 8ch presentation; --presentation 16ch gives the bed and the objects",),
    )


def spoiled(substream, change, index=70):
    """With the blocks of one segment changed, and its checksums right."""
    units = list(atmos().units)
    stored = frames_of(b"".join(units[64 : index + 1]))[-1].segments[substream].blocks
    units[index] = units[index].replace(stored, change(stored))
    return b"".join(with_right_checks(units, 4))


def one_low_bit(stored):
    return flipped(stored, 4 * len(stored))


@pytest.mark.parametrize("substream", range(4))
def test_each_substream_has_its_lossless_check(substream, backend, request):
    units = list(atmos().units)
    (check,) = [
        each
        for each in frames_of(units[128])[0].fields()
        if each.path == f"segments[{substream}].restart_header.lossless_check"
    ]
    units[128] = flipped(units[128], check.bit)
    report = mlpkit.verify(b"".join(with_right_checks(units, 4)), decode=True)
    if substream == 3 and "no_extension" in request.node.name:
        assert report.ok and any("16ch presentation needs" in each for each in report.unchecked)
    else:
        (finding,) = report.by_rule()["truehd.lossless-check"]
        assert finding.frame == 128 and f"lossless check of substream {substream}" in finding.message


def test_a_fault_silences_only_the_presentations_that_use_its_substream(extension):
    data = spoiled(2, lambda stored: bytes(len(stored)))
    assert errors(data) == [("truehd.undecodable", 70)]
    assert np.array_equal(words(data, presentation="6ch")[0], atmos().presentations["6ch"])
    wanted = atmos().presentations["16ch"].copy()
    wanted[70 * 40 : 128 * 40] = 0
    assert np.array_equal(words(data, presentation="16ch")[0], wanted)
    assert [(each.frame, each.reason) for each in decoded(data)[0].silences] == [(70, "undecodable")]


def test_damage_that_also_breaks_a_limit_is_one_finding(extension):
    broken = blocks.unit(blocks.opening(blocks.channel(offset=3), shifts=(-1, 0)), max_bits_repeat=0)
    assert {"truehd.restart-promise", "truehd.disputed-coding"} <= mlpkit.verify(
        broken, decode=True
    ).counts.keys()
    for seed in range(8):
        data = spoiled(
            3, lambda stored, seed=seed: random.Random(seed).randbytes(8) + stored[8:], 64 + seed + 1
        )
        (finding,) = mlpkit.verify(data, decode=True, ignore=["*dialnorm*"]).findings
        assert finding.rule in AUDIO_ERRORS


def test_mending_a_join_renews_all_four_checks(extension):
    output = io.BytesIO()
    notes = mlpkit.edit(atmos().data * 2, output, {"joins": "mend"}).notes
    assert not any("lossless_check" in note for note in notes)
    *others, objects = (each[192 * 40 :].T for each in atmos().presentations.values())
    wanted = [lossless_check(each) for each in (*others, objects[[1, 2, 3, 0, *range(4, 10)]])]
    stored = [each.restart_header.lossless_check for each in frames_of(output.getvalue())[200].segments]
    assert stored == wanted and all(wanted)
    assert not {"truehd.join", *AUDIO_ERRORS} & mlpkit.verify(output.getvalue(), decode=True).counts.keys()


def test_without_the_extension_16ch_is_refused_with_the_reason(no_extension):
    with pytest.raises(mlpkit.UsageError, match="16ch presentation needs mlpkit's C extension"):
        decoded(atmos().data, presentation="16ch")
    assert errors(spoiled(1, lambda stored: bytes(len(stored)))) == [("truehd.undecodable", 70)]
    mended = io.BytesIO()
    assert any(
        "not renewed in substream 3" in note
        for note in mlpkit.edit(atmos().data * 2, mended, {"joins": "mend"}).notes
    )
    report = mlpkit.verify(mended.getvalue(), decode=True)
    assert report.ok and any("limits of the coded audio" in each for each in report.unchecked)


def test_with_the_extension_truehd_needs_no_pyav(extension, monkeypatch):
    monkeypatch.setitem(sys.modules, "av", None)
    assert decoded(atmos().data, presentation="16ch")[0].samples == 7993
    assert len(mlpkit.loudness(atmos().data).measurements) == 4
    assert errors(written(mlpkit.edit, atmos().data * 2, {"joins": "mend"})) == []


def constant_units(count, offsets, majors=(0,), sync=None):
    """Substream 0 has a channel for each offset. With `sync`, a second substream adds a silent one."""
    last = len(offsets) - 1
    opening = "01" + f"{40:09b}" + "000"
    layouts = [(0, last, opening + "".join("1" + blocks.channel(offset=each) for each in offsets))]
    layouts += [(last + 1, last + 1, opening + "1" + blocks.channel())] if sync else []
    units = []
    for index in range(count):
        segments = [
            Segment(
                octets(first + "1"),
                blocks.STEREO
                | {
                    "min_chan": low,
                    "max_chan": high,
                    "max_matrix_chan": high,
                    "output_timing": 40 * index % 65536,
                },
            )
            if index in majors
            else Segment(octets("01"))
            for low, high, first in layouts
        ]
        major_sync = (sync or build_major_sync()) if index in majors else None
        units.append(build_access_unit(segments, input_timing=40 * index - 100, major_sync=major_sync))
    return b"".join(units)


def test_a_mono_2ch_presentation_decodes_beside_a_larger_one(extension):
    data = constant_units(3, [9], sync=build_major_sync(substreams=2, ch6_substreams=3, ch8_substreams=3))
    samples, channels = words(data, presentation="2ch")
    assert (channels, samples.tolist()) == (("C",), [[9]] * 120)
    assert words(data)[0].tolist() == [[9, 0]] * 120


def test_a_change_from_stereo_to_mono_that_no_major_sync_shows_is_a_change_of_format(extension):
    data = constant_units(9, [1, 2]) + constant_units(9, [3])
    assert errors(data) == []
    assert decoded(data)[0].rest == pytest.approx(9 / 1200)


def test_a_passage_without_a_major_sync_follows_on_from_the_one_before(backend, monkeypatch):
    monkeypatch.setattr(passages, "USUAL_SECONDS", 0.004)
    data = constant_units(40, [5, -6], majors=(0, 30))
    assert words(data)[0].tolist() == [[5, -6]] * 1600
    assert errors(data) == errors(atmos().data) == []


@pytest.mark.parametrize("cores", [1, 5])
def test_threads_and_buffers_change_nothing(cores, extension, monkeypatch):
    data = spoiled(3, one_low_bit) + spoiled(0, lambda stored: bytes(len(stored)))
    usual = mlpkit.verify(data, decode=True).to_json(), decoded(data, presentation="16ch")[1]
    monkeypatch.setattr(passages, "usable_cores", lambda: cores)
    monkeypatch.setattr(passages, "USUAL_SECONDS", 0.01)
    assert (mlpkit.verify(data, decode=True).to_json(), decoded(data, presentation="16ch")[1]) == usual
    monkeypatch.setattr(sources, "CHUNK", 4096)
    monkeypatch.setattr(reader, "BATCH_BYTES", 1)
    assert (mlpkit.verify(data, decode=True).to_json(), decoded(data, presentation="16ch")[1]) == usual


def test_files_that_are_checked_side_by_side_each_decode_on_one_thread(monkeypatch):
    names, begin = set(), threads.Threads.begin

    def noting(self, job):
        return begin(
            self, job._replace(run=lambda: names.add(threading.current_thread().name[:14]) or job.run())
        )

    monkeypatch.setattr(threads.Threads, "begin", noting)
    monkeypatch.setattr(passages, "usable_cores", lambda: 3)
    before = threading.active_count()
    with ThreadPoolExecutor(1, "an-own-executor") as executor:
        mlpkit.verify_many([DATA / "truehd.thd"], executor=executor, decode=True)
    assert names == {"an-own-executo"}
    mlpkit.verify_many([DATA / "truehd.thd"], decode=True)
    assert "mlpkit-decoder" in names and threading.active_count() == before


@pytest.mark.parametrize(
    "path",
    [path for path in sorted(DATA.iterdir()) if "damaged" not in path.name],
    ids=lambda path: path.name,
)
def test_every_intact_example_passes_when_it_is_decoded(path):
    assert cli("verify", "--decode", path).exit_code == 0
    assert set(mlpkit.verify(path, decode=True).counts) <= (
        set() if path.suffix == ".thd" else {"file.silent"}
    )


def test_the_example_is_audible_and_its_object_circles_the_room(extension):
    samples, channels = words(DATA / "truehd.thd")
    loudest = [
        channels[np.abs(np.where(np.array(channels) == "C", 0, samples[at : at + 2000])).max(axis=0).argmax()]
        for at in (36000, 58000, 84000, 108000)
    ]
    assert loudest == ["Rs", "Rb", "Lb", "Ls"]
    assert mlpkit.objects(DATA / "truehd.thd").moving == 1


def test_dump_shows_a_restart_blocks_matrix_and_filters():
    header = blocks.opening(
        blocks.channel(iir=blocks.taps(-128, history=(8, 2, -3))),
        matrix=blocks.matrix(blocks.step(1, -3, 0, 0, 0, frac_bits=2)),
    )
    shown = {
        each.path.partition(".block_header.")[2]: each.meaning
        for each in frames_of(blocks.unit(header))[0].fields()
    }
    assert [
        shown[path]
        for path in (
            "matrix.steps[0].weights[0].code",
            "channels[0].iir.taps[0]",
            "channels[0].iir.history[0]",
        )
    ] == ["-0.75", "-0.5", "-12"]
    sloped = blocks.unit(
        blocks.opening(matrix=blocks.sloped(3, slope=-8, gain=1, frac_bits=4)),
        restart_sync_word=blocks.TYPE_C,
    )
    assert [each.meaning for each in frames_of(sloped)[0].fields() if ".codes[" in each.path] == [
        "0.375",
        "-1 a unit",
    ]


def test_a_thread_that_outlives_the_main_one_can_still_decode():
    work = "lambda: threading.main_thread().join() or print(len(mlpkit.loudness(sys.argv[1]).measurements))"
    script = (
        f"import sys, threading, concurrent.futures.thread, mlpkit; threading.Thread(target={work}).start()"
    )
    done = subprocess.run([sys.executable, "-c", script, DATA / "truehd.thd"], capture_output=True, cwd=ROOT)
    assert (done.stderr, int(done.stdout) >= 3) == (b"", True)


@linux_only
def test_a_short_fuzzing_run_under_the_sanitizers_finds_nothing():
    tool("gcc", "--version")
    command = [sys.executable, ROOT / "tools" / "fuzz_decoder.py", "--rounds", "1000"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=600)
    assert not done.returncode, done.stderr
    assert int(done.stdout.split()[3]) > 20, done.stdout
