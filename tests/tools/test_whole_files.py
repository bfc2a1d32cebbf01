"""The grammars of whole files find, in Python and in JavaScript, the frames that mlpkit finds."""

import json
from io import BytesIO

import pytest

import mlpkit
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.tables import structure
from mlpkit.dolby_e import build_frames
from mlpkit.dts import build_core_frame, build_legacy_descriptor
from mlpkit.dts.syntax import HD, LEGACY, NEURAL
from mlpkit.dts.transport.descriptors import kind_of
from tests.audio.test_truehd_samples import BUILT
from tests.support import DATA, frames_of, sample, sample_names
from tools.conformance.inputs import WHOLE_FILES

RAW = sample_names("truehd/*.mlp", "truehd/*.thd", "dolby_e/*.dde", "dts/*.dtshd")
RAW += [f"truehd_built/{name}.thd" for name in BUILT]
DESCRIPTORS = {"dts_hd": HD, "dts_legacy": LEGACY, "dts_neural": NEURAL}
COUNT_ENTRIES = """
const { KaitaiStream } = require("kaitai-struct");
const name = process.argv[1].replace(/(?:^|_)(.)/g, (_, letter) => letter.toUpperCase());
const data = require("fs").readFileSync(process.argv[2]);
const file = new (require(`./parsers/${name}`)[name])(new KaitaiStream(data));
console.log(file.entries.length);
"""


@pytest.fixture
def entries_of(run_node, tmp_path):
    """The entries that Python reads, once JavaScript has found as many."""

    def read(grammar, data):
        (tmp_path / "whole").write_bytes(data)
        entries = structure(grammar).parse(data).entries
        assert int(run_node("-e", COUNT_ENTRIES, grammar, tmp_path / "whole")) == len(entries)
        return entries

    return read


def extracted(source, suffix):
    out = BytesIO()
    mlpkit.extract(source, out, suffix=suffix)
    return out.getvalue()


def sizes_of(source):
    with mlpkit.open(source) as media:
        return media.streams[0].table()["size"].tolist()


def size_of(entry):
    return entry.unit._io.size()


def assert_same_metadata(entries, frames):
    names = "program_config", "frame_rate_code", "frame_count"
    assert [
        (each.bit_depth, each.key_present, *(getattr(each.metadata, name) for name in names))
        for each in entries
    ] == [
        (
            frame.bit_depth,
            frame.data[(frame.bit_depth - 1) // 8] >> -frame.bit_depth % 8 & 1,
            *(getattr(frame, name) for name in names),
        )
        for frame in frames
    ]


@pytest.mark.parametrize("name", RAW)
def test_every_raw_sample(name, entries_of):
    path = sample(name)
    entries = entries_of(WHOLE_FILES[path.suffix], path.read_bytes())
    if path.suffix == ".dde":
        assert_same_metadata(entries, frames_of(path))
    else:
        assert list(map(size_of, entries)) == sizes_of(path)


@pytest.mark.parametrize(
    "name",
    [
        "dts/sample_dts_express.ts",
        "dts/sample_dts_hd_ma.ts",
        "dts/tsmuxer_hra.m2ts",
        "dts_more/sample_with_dts_x.mkv",
        "dts_more/dts_term_5_frames.bin",
    ],
)
def test_dts_from_other_files(name, entries_of):
    data = extracted(sample(name), ".dts")
    assert list(map(size_of, entries_of("dts_file", data))) == sizes_of(data)


@pytest.mark.parametrize("keyed", [False, True])
@pytest.mark.parametrize("depth", [16, 20, 24])
def test_dolby_e_at_every_depth(depth, keyed, entries_of):
    bare = list(build_frames(2, bit_depth=depth, keyed=keyed, program_config=19, frame_count=0xBEEF))
    entries = entries_of("dde_file", extracted(b"".join(bare), ".dde"))
    assert_same_metadata(entries, frames_of(b"".join(bare)))
    for entry, frame in zip(entries, bare, strict=True):
        digits = "".join(f"{word >> entry.num_low_bits:0{depth // 4}x}" for word in entry.words)
        assert digits.ljust(2 * len(frame), "0") == frame.hex()


@pytest.mark.parametrize("padding", [b"", b"\xff", b"\xff\xff\xff", bytes(1000)])
def test_padding_between_dts_frames(padding, entries_of):
    frame = build_core_frame(bytes(range(1, 100)))
    entries = entries_of("dts_file", (frame + padding) * 3)
    assert [(size_of(entry), entry.padding) for entry in entries] == [(len(frame), padding)] * 3


@pytest.mark.parametrize(("name", "suffix"), [("dts.ts", ".dts"), ("dolby_e.wav", ".dde")])
def test_a_damaged_file_is_refused(name, suffix):
    data, grammar = extracted(DATA / name, suffix), structure(WHOLE_FILES[suffix])
    second = data.index(data[:8], 1)
    for damaged in data[:-5], data[1:], data[: second + 3] + b"\x55" + data[second + 4 :]:
        with pytest.raises(mlpkit.ParseError):
            grammar.parse(damaged)


def dts_descriptors_in(loop):
    """Each one's grammar and tree."""
    found = (
        (kind, getattr(content, name)) for content in loop.contents for name, kind in DESCRIPTORS.items()
    )
    return [(kind, tree) for kind, tree in found if tree]


@pytest.mark.parametrize("name", ["sample_dts.ts", "sample_dts_express.ts", "tsmuxer_core_legacy.ts"])
def test_a_transport_stream_leads_to_its_dts_descriptor(name):
    path = sample(f"dts/{name}")
    entries = ksy.ts_file.parse(path.read_bytes()).entries
    tables = [each.section.pmt for each in entries if each.section and hasattr(each.section, "pmt")]
    ((_, tree),) = [found for stream in tables[0].streams for found in dts_descriptors_in(stream.es_info)]
    assert tree._io._io.getvalue() in path.read_bytes() and tree._io.is_eof()
    assert isinstance(tree, kind_of(tree._io._io.getvalue()).generated_class)
    assert {each.pes.stream_id for each in entries if each.pes} == {0xBD}
    assert not any(each.pes and each.section for each in entries)


def test_a_descriptor_gets_the_grammar_that_mlpkit_gives_it():
    vectors = [
        bytes.fromhex(each["hex"]) for each in json.loads(sample("dts/descriptor_vectors.json").read_text())
    ]
    for rate in LEGACY.sample_rate_code.table:
        legacy = build_legacy_descriptor(sample_rate_code=rate.code, bit_rate_code=15, nblks=15, fsize=1023)
        vectors += [legacy, legacy[:1] + bytes([legacy[1] + 4]) + legacy[2:] + b"more"]
    for data in vectors:
        wanted = [kind_of(data)] if kind_of(data) in DESCRIPTORS.values() else []
        assert [kind for kind, _ in dts_descriptors_in(ksy.mpeg_descriptors.parse(data))] == wanted, (
            data.hex()
        )
