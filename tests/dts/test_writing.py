import io
from itertools import pairwise

import pytest

import mlpkit
from tests.dts.streams import (
    CORE_DVB,
    SAMPLES,
    asset,
    core,
    elementary,
    encoded,
    express,
    extension,
    master,
    packed,
    registration,
    stream_of,
    transport,
)
from tests.support import ffmpeg, fired, flipped, frames_of, sample, tool, written

STREAMS = [name for name in SAMPLES if name.endswith("ts")]
BARE = "dts/sample_dts_hd_ma.ts"


def bare_type():
    """Master Audio as ffmpeg signals it: Blu-ray's stream type, a language, and no DTS descriptor."""
    return transport(master(40), b"\x0a\x04eng\0", 0x82).join()


def copied_by_ffmpeg(data, tmp_path, *options):
    (tmp_path / "in.ts").write_bytes(data)
    return ffmpeg(
        "-f", "mpegts", "-i", tmp_path / "in.ts", "-map", "0:a:0", "-c", "copy", *options, "-f", "dts", "-"
    )


@pytest.mark.parametrize("name", SAMPLES)
def test_a_multiplexed_sample_is_clean_and_ffmpeg_copies_it_back(name, tmp_path):
    for system in ("scte", "dvb"):
        data = written(mlpkit.mux, sample(name), system=system)
        report = mlpkit.verify(data, profile=system)
        assert (report.counts, report.streams[0].signalling.system) == ({}, system)
    # ffmpeg does not know DVB's descriptor, and needs more than a few frames to tell DTS by its content.
    repeats = 1 if len(elementary(name)) > 40_000 and stream_of(data).frames > 9 else 40
    data = data if repeats == 1 else written(mlpkit.mux, elementary(name) * repeats)
    assert copied_by_ffmpeg(data, tmp_path) == elementary(name) * repeats


def packets(data):
    return [data[at : at + 188] for at in range(0, len(data), 188)]


@pytest.mark.parametrize(
    "unit",
    [core(), core(2012), core(400, sfreq=1, nblks=127), extension(asset(mode=2), duration=7)],
    ids=range(4),
)
def test_clocks_and_tables_repeat_often_enough(unit):
    data, now, clocks, tables = written(mlpkit.mux, unit * 40), None, [], []
    for packet in packets(data):
        if packet[3] & 0x20 and packet[4] and packet[5] & 0x10:
            clocks.append(now := (int.from_bytes(packet[6:12], "big") >> 15) / 90000)
        elif packet[1:3] == b"\x40\x00" and now:
            tables.append(now)
    assert all(0 < later - earlier <= 0.0401 for earlier, later in pairwise(clocks))
    assert len(tables) > 3 and all(later - earlier <= 0.1 for earlier, later in pairwise(tables))
    assert not fired(data)


def test_peaks_are_sent_early(chunked):
    small, large = (extension(asset(mode=1, size=size)) for size in (500, 46_000))
    chunked(20_000)
    output = io.BytesIO()
    assert not mlpkit.mux((small * 70 + large * 3) * 3, output).notes
    assert not fired(output.getvalue())


@pytest.mark.parametrize("unit", [core(10_000, nblks=127), core(4000)], ids=["large", "fast"])
def test_mux_says_when_a_stream_cannot_fit(unit):
    output = io.BytesIO()
    assert "does not fit the buffer model" in mlpkit.mux(unit * 300, output).notes[0]
    assert all("buffer" in rule for rule in fired(output.getvalue())) and fired(output.getvalue())
    assert written(mlpkit.extract, output.getvalue()) == unit * 300


def test_mux_refuses_what_no_packet_can_hold():
    with pytest.raises(mlpkit.UsageError, match="buffer model"):
        written(mlpkit.mux, extension(asset(mode=1, size=70_000), long=True) * 2)
    with pytest.raises(mlpkit.UsageError, match="one file"):
        written(mlpkit.mux, [core() * 2] * 2)


def test_mux_changes_the_pmt_with_the_format_and_converts_the_packing():
    data = core(amode=2, lff=0) * 9 + b"".join(master())
    muxed = written(mlpkit.mux, packed(data))
    assert fired(muxed) == {"dts.configuration-change": 1, "ts.pmt-change": 1}
    assert written(mlpkit.extract, muxed) == data


def test_mux_signals_a_core_whose_rate_varies():
    muxed = written(mlpkit.mux, b"".join(core(900 + 40 * (index % 4), rate=29) for index in range(12)))
    assert (fired(muxed), stream_of(muxed).signalling.descriptor) == ({}, "7f080e800506e40c0000")


def test_mux_takes_settings_and_keeps_the_language():
    assert stream_of(written(mlpkit.mux, bare_type())).language == "eng"
    muxed = written(mlpkit.mux, core() * 4, {"language": "fin", "component_type": "dialogue", "neural": 3})
    stream = stream_of(muxed)
    assert (stream.language, stream.signalling.component_type, fired(muxed)) == ("fin", 0x24, {})
    assert "Lb Rb in a 5.1" in mlpkit.info(muxed).others[0]


def assert_new_signalling_adds_no_error(source):
    systems = ["dvb", "scte", "legacy"] if stream_of(source).profile == "core" else ["dvb", "scte"]
    for system in systems:
        edited = written(mlpkit.edit, source, {"signalling": system})
        signalling = stream_of(edited).signalling
        assert (signalling.stream_type, signalling.descriptor_form) == (6, system)
        assert not fired(edited, "error") and "dts.alignment-flag" not in fired(edited)
        assert written(mlpkit.extract, edited) == written(mlpkit.extract, source)


@pytest.mark.parametrize("name", STREAMS)
def test_new_signalling_of_a_sample_adds_no_error_and_keeps_the_audio(name):
    assert_new_signalling_adds_no_error(sample(name))


@pytest.mark.parametrize("size", [188, 192])
@pytest.mark.parametrize(
    ("units", "step"),
    [([core()] * 6, 960), (master(), 960), (express(), 7680)],
    ids=["core", "master", "express"],
)
def test_new_signalling_adds_no_error_and_keeps_the_audio(units, step, size):
    unaligned = transport(units, b"", 0x82, step=step).join(size).replace(b"\x84\x80\x05", b"\x80\x80\x05")
    assert "dts.alignment-flag" in fired(unaligned)
    assert_new_signalling_adds_no_error(unaligned)


@pytest.mark.parametrize("system", ["dvb", "scte"])
def test_ffmpegs_bare_type_is_mended(system, tmp_path):
    original, edited = sample(BARE), tmp_path / "edited.ts"
    assert mlpkit.edit(original, edited, {"signalling": system, "language": "deu"}).changed == 94
    assert fired(edited).keys() == {"dts.buffer-overflow"}
    assert ffmpeg("-i", edited, "-f", "md5", "-") == ffmpeg("-i", original, "-f", "md5", "-")
    assert tool("mediainfo", "--Inform=Audio;%Language% %CodecID%", edited).split() == [b"de", b"6"]
    for old, new in zip(packets(original.read_bytes()), packets(edited.read_bytes()), strict=True):
        changes = sum((one ^ other).bit_count() for one, other in zip(old, new, strict=True))
        assert changes <= 1 or old[1:3] == b"\x50\x00"


def test_an_alignment_flag_that_is_not_true_is_cleared():
    data = core() * 6
    edited = written(mlpkit.edit, transport([data[:1500], data[1500:]]).join(), {"signalling": "dvb"})
    assert "dts.pes-sync" in fired(edited) and "dts.alignment-flag" not in fired(edited)


@pytest.mark.parametrize(
    ("name", "value"), [("language", "ita"), ("component_type", "0x44"), ("neural", "2")]
)
def test_none_undoes_a_setting(name, value):
    original = transport([core()] * 4, registration("SCTE") + bytes.fromhex("7b07800506e4080c00")).join()
    edited = written(mlpkit.edit, original, {name: value})
    assert edited != original and fired(edited) == fired(original)
    assert written(mlpkit.edit, edited, {name: None}) == original


@pytest.mark.parametrize("old", ["7b07000506e4080c00", "7b06d3c787fe4cff", "7f050e800506e4"])
def test_nothing_is_kept_of_a_descriptor_that_makes_no_sense(old):
    edited = written(mlpkit.edit, transport([core()] * 4, bytes.fromhex(old)).join(), {"signalling": "dvb"})
    assert (stream_of(edited).signalling.descriptor, fired(edited)) == (CORE_DVB.hex(), {})


@pytest.mark.parametrize(("channels", "rate"), [(1, 48000), (2, 44100), (4, 32000), (6, 22050)])
def test_streams_of_ffmpegs_encoder_and_multiplexer(channels, rate, tmp_path):
    path = tmp_path / "encoded.ts"
    layout = {4: "quad(side)", 6: "5.1(side)"}.get(channels, f"{channels}c")
    tone = f"sine=d=0.5:r={rate},aformat=channel_layouts={layout}"
    ffmpeg("-f", "lavfi", "-i", tone, "-c:a", "dca", "-strict", "-2", "-b:a", "640k", path)
    assert (stream_of(path).channel_count, stream_of(path).sample_rate) == (channels, rate)
    for system in ("dvb", "legacy"):
        left = fired(written(mlpkit.edit, path, {"signalling": system}), "warning")
        assert all("buffer" in rule for rule in left)
    assert not fired(written(mlpkit.mux, path))


def test_new_signalling_keeps_the_service_and_language():
    edited = written(mlpkit.mux, core() * 4, {"component_type": "hearing_impaired", "language": "pol"})
    for system in ("scte", "legacy", "dvb"):
        edited = written(mlpkit.edit, edited, {"signalling": system})
        assert (stream_of(edited).service_type, stream_of(edited).language) == ("hearing impaired", "pol")
        assert not fired(edited, "warning")


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"signalling": "atsc"}, "signalling takes dvb"),
        ({"signalling": "legacy"}, "only a core"),
        ({"language": "en"}, "three letters"),
        ({"component_type": "0x44"}, "set signalling too"),
        ({"component_type": "loud"}, "complete_main"),
        ({"component_type": "256"}, "a byte"),
        ({"signalling": "dvb", "component_type": "0x04"}, "needs full_service 1"),
        ({"signalling": "dvb", "component_type": "commentary"}, "says mono"),
        ({"neural": "1"}, "stereo or 5.1"),
    ],
)
def test_a_bad_value_is_refused_and_nothing_is_written(settings, words, tmp_path):
    with pytest.raises(mlpkit.UsageError, match=words):
        mlpkit.edit(bare_type(), tmp_path / "out.ts", settings)
    assert not list(tmp_path.iterdir())


def test_what_cannot_be_signalled_is_sent_to_mux():
    for source in (
        core() * 4,
        transport([core()] * 4 + master(4)).join(),
        transport([packed(core())] * 4).join(),
    ):
        with pytest.raises(mlpkit.UsageError, match="mlpkit mux"):
            written(mlpkit.edit, source, {"signalling": "dvb"})


def test_an_edit_reports_damage_and_leaves_it():
    units = master()
    units[3] = flipped(units[3], 8 * 1040)
    output = io.BytesIO()
    assert mlpkit.edit(transport(units, CORE_DVB).join(), output, {"signalling": "dvb"}).damaged == (3,)
    assert fired(output.getvalue()) == {"dts.extension-crc": 1}


@pytest.mark.parametrize("name", [None, BARE])
def test_extract_and_its_core_are_what_ffmpeg_copies(name, tmp_path):
    units = [encoded()[at : at + 1024] + extension() for at in range(0, len(encoded()), 1024)]
    data = sample(name).read_bytes() if name else transport(units, b"", 0x82).join()
    assert written(mlpkit.extract, data) == copied_by_ffmpeg(data, tmp_path)
    assert written(mlpkit.extract, data, core=True) == copied_by_ffmpeg(data, tmp_path, "-bsf:a", "dca_core")
    with pytest.raises(mlpkit.UsageError, match="no core"):
        written(mlpkit.extract, b"".join(express()), core=True)


def test_a_cut_starts_where_lossless_decoding_can():
    units = [core() + extension(asset(xll_sync=index % 4 == 0)) for index in range(12)]
    assert written(mlpkit.extract, b"".join(units), frames=(6, 9)) == b"".join(units[4:9])


def test_damaged_frames_can_be_left_out():
    units = master()
    data = b"".join([*units[:5], units[5][:-20], *units[6:]])
    assert [frame.index for frame in frames_of(data) if frame.damaged] == [5]
    assert written(mlpkit.extract, data, skip_damaged=True) == b"".join(units[:5] + units[6:])
