import json
import pickle
import random
from itertools import accumulate

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mlpkit
from mlpkit import dts
from mlpkit.core.arrays import as_bytes
from mlpkit.core.grammar import trees
from mlpkit.dts.read import chain
from mlpkit.dts.read.headers import Catalogue, Headers
from mlpkit.dts.substreams import of_extension
from mlpkit.dts.syntax import EXTENSION, XXCH
from tests.dts.streams import (
    SAMPLES,
    asset,
    core,
    elementary,
    extension,
    extension_fields,
    master,
    signed,
    stream_of,
    xxch,
)
from tests.support import fired, frames_of, sample, tool


@pytest.mark.parametrize("name", SAMPLES)
def test_every_frame_of_a_sample_survives_parse_and_write(name):
    frames = frames_of(sample(name))
    assert b"".join(frame.to_bytes() for frame in frames) == elementary(name)
    assert sum(field.bits for field in frames[0].fields()) == 8 * len(frames[0].data)


@pytest.mark.parametrize("name", [name for name in SAMPLES if name.endswith((".dtshd", ".mp4", ".mkv"))])
def test_the_format_is_what_ffprobe_finds(name):
    found = json.loads(tool("ffprobe", "-v", "error", "-show_streams", "-of", "json", sample(name)))[
        "streams"
    ][0]
    stream = stream_of(sample(name))
    profiles = {"DTS": "core", "DTS-HD MA": "Master Audio", "DTS-HD HRA": "High Resolution", "DTS-ES": "ES"}
    assert stream.profile == profiles.get(found["profile"], found["profile"].removeprefix("DTS "))
    assert (stream.channel_count, stream.sample_rate) == (found["channels"], int(found["sample_rate"]))


def test_real_dts_uhd_is_named_and_not_read():
    with pytest.raises(mlpkit.UnsupportedError, match="DTS-UHD in PID 257"):
        mlpkit.info(sample("dts/sample_dts_uhd.ts"))


def test_dts_uhd_is_named_and_not_read():
    with pytest.raises(mlpkit.UnsupportedError, match="DTS-UHD"):
        mlpkit.info(b"junk" + (bytes.fromhex("71c442e8") + bytes(500)) * 9)


ASSETS = st.builds(
    asset,
    mask=st.integers(0, 0xFFF),
    speakers=st.sampled_from([0, 1, 2, 0xF, 0x1F, 0x84B, 0x284F]),
    rate=st.integers(0, 15),
    depth=st.integers(1, 32),
    size=st.integers(1, 300),
    mode=st.sampled_from([0, 0, 1, 2, 3]),
    language=st.sampled_from([None, "deu"]),
    xll_sync=st.integers(0, 1),
)


@st.composite
def headers(draw):
    static = draw(st.integers(0, 5)) > 0
    assets = draw(st.lists(ASSETS, min_size=1, max_size=3 if static else 1))
    mix = draw(st.lists(st.sampled_from([2, 0xF, 0x84B]), max_size=2 * static))
    long = draw(st.booleans()) or len(assets) > 1 or bool(mix)
    rng = random.Random(draw(st.integers(0, 1 << 30)))
    return extension_fields(
        *assets, index=draw(st.integers(0, 3)), mix=mix, static=static, long=long, rng=rng
    )


@given(headers())
def test_the_grammar_finds_every_field_of_any_extension_header(built):
    header, _ = built
    data = signed(bytes(header), 5)
    tree = EXTENSION.parse(data)
    assert [(leaf.bits, int(leaf.value)) for leaf in trees.leaves(tree)][:-1] == header.fields
    assert trees.write(tree) == data


@given(st.lists(headers(), min_size=1, max_size=3))
def test_the_columns_equal_the_generated_parser(built):
    frames = [signed(bytes(header), 5) + bytes(size) for header, size in built] * 2
    data, catalogue = as_bytes(b"".join(frames)), Catalogue()
    parts = chain.find(data, chain.Padding(), final=True, resumes=False)
    columns = Headers(data, parts, catalogue)
    assert parts.end.tolist() == list(accumulate(map(len, frames)))
    for row, frame in enumerate(frames):
        tree = EXTENSION.parse(frame)
        assert (parts.header_size[row], parts.declared[row]) == (tree.len_header, tree.len_frame)
        assert catalogue.formats[columns.format[row]] == of_extension(tree)
        for index, described in enumerate(tree.assets):
            size = tree.nu_asset_fsize[index].value + described.nu_asset_descript_fsize + 2
            assert columns.asset_bytes[index][row] == size


@given(
    st.fixed_dictionaries(
        {
            "amode": st.integers(0, 63),
            "nblks": st.integers(5, 127),
            "sfreq": st.sampled_from([1, 2, 3, 6, 7, 8, 11, 12, 13]),
            "lff": st.integers(0, 2),
            "pcmr": st.sampled_from([0, 1, 2, 3, 5, 6]),
            "dialnorm": st.integers(0, 15),
        },
        optional={"hcrc": st.integers(0, 0xFFFF)},
    ),
    st.integers(82, 200),
)
def test_a_built_core_frame_reads_back(values, size):
    data = dts.build_core_frame(bytes(size), **values)
    frames = frames_of(data * 3)
    header = frames[1].core.header
    assert {name: getattr(header, name, None) or getattr(header.source, name, 0) for name in values} == values
    assert [frame.to_bytes() for frame in frames] == [data] * 3
    assert stream_of(data * 3).bit_depth == [16, 16, 20, 20, 0, 24, 24][values["pcmr"]]


def test_a_core_frame_that_cannot_be_is_refused():
    for audio, values in (
        (bytes(10), {}),
        (bytes(20000), {}),
        (bytes(99), {"amode": 64}),
        (bytes(99), {"x": 1}),
    ):
        with pytest.raises(mlpkit.UsageError):
            dts.build_core_frame(audio, **values)


def test_a_real_xxch_header_survives_parse_and_write():
    audio = frames_of(sample("dts/xxch_71_24_48_2046.dtshd"))[0].extensions[0].audio
    tree = XXCH.parse(audio)
    assert (tree.nu_core_spkr_activity_mask.value, tree.channel_sets[0].nu_ch_in_ch_set_xxch) == (0x627, 1)
    assert audio.startswith(trees.write(tree))


def test_xxch_in_the_core_gives_its_speakers():
    stream = stream_of(core(ext=6, tail=xxch()) * 4)
    assert (stream.asset_construction, stream.profile) == (3, "ES")
    assert stream.channels == ("C", "L", "R", "Ls", "Rs", "LFE", "Lsr", "Rsr")


def test_an_odd_core_is_padded_before_its_extension():
    unit = core(1021) + bytes(3) + extension()
    assert not fired(unit * 4)
    assert [frame.to_bytes() for frame in frames_of(unit * 4)] == [unit] * 4


def test_headers_without_static_fields_keep_the_last_format():
    data = master(1)[0] + (core() + extension(static=False)) * 5
    assert not fired(data)
    assert (stream_of(data).channel_count, stream_of(data).frames) == (8, 6)
    assert stream_of((core() + extension(static=False)) * 5).channel_count == 6


def test_a_termination_frame_is_shorter_and_changes_nothing():
    data = core() * 4 + core(200, nblks=7, normal=0)
    assert not fired(data)
    assert stream_of(data).duration == pytest.approx((4 * 512 + 256) / 48000)


def test_the_table_and_the_summary():
    units = master(5)
    with mlpkit.open(b"".join(units)) as media:
        table, info = media.streams[0].table(), media.streams[0].info
    assert table["size"].tolist() == list(map(len, units))
    assert (set(table["core_size"]), set(table["substreams"])) == ({1024}, {2})
    assert (info.title(), info.bit_depth, info.peak_bit_rate) == (
        "DTS-HD Master Audio",
        24,
        750 * len(units[4]),
    )
    assert [each.bit_rate for each in info.assets] == [768000, None]
    assert pickle.loads(pickle.dumps(info)) == info
