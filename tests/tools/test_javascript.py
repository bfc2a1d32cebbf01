"""The generated JavaScript parsers read what the Python ones read, as the conformance kit records it."""

import json
import re
import subprocess
import sys

import pytest

import mlpkit
from mlpkit.core.grammar.tables import structure
from tests.support import ROOT, sample, sample_names
from tools.conformance import inputs
from tools.conformance.cases import Case
from tools.conformance.kit import Kit

CHECK = ROOT / "tools" / "conformance" / "check.js"
KIT = Kit()
FRAMES = {"truehd": "truehd_access_unit", "mlp": "truehd_access_unit", "ac3": "ac3_header"}
FRAMES |= {"dolby_e": "dolby_e_frame", "dts": "dts_access_unit"}

SAMPLES = sample_names(
    "truehd/*", "dolby_e/*.dde", "dolby_e/*.pcm", "dolby_e/*.wav", "dts/*ts", "dts/*.m*", "dts/*.dtshd"
)
UHD_EXTENSION = "21"


@pytest.fixture
def compare(run_node, tmp_path):
    """Asserts that JavaScript agrees on each case that Python can read. Gives the structures compared."""

    def run(cases):
        reached = KIT.write(cases, tmp_path)
        assert run_node(CHECK, "parsers", tmp_path).endswith(" 0 cases differ\n")
        return reached

    return run


def frame_structures(path):
    with mlpkit.open(path) as media:
        return {FRAMES[stream.codec] for stream in media.streams}


@pytest.mark.parametrize("name", SAMPLES)
def test_real_samples(name, compare):
    path = sample(name)
    wanted = set() if name == "dts/sample_dts_uhd.ts" else frame_structures(path)
    if path.suffix in inputs.WHOLE_FILES and path.stat().st_size < inputs.LARGEST_FILE:
        wanted.add(inputs.WHOLE_FILES[path.suffix])
    assert wanted
    assert compare(inputs.cases_in(path)) >= wanted


@pytest.mark.parametrize("path", inputs.EXAMPLES, ids=lambda path: path.name)
def test_examples(path, compare):
    wanted = frame_structures(path)
    assert wanted
    assert compare(inputs.cases_in(path)) >= wanted


def test_descriptors_that_other_tools_decoded(compare):
    decoded = json.loads(sample("dts/descriptor_vectors.json").read_text())
    with inputs.recorded() as cases:
        for vector in decoded:
            if not vector["hex"].startswith("7f") or vector["hex"][4:6] != UHD_EXTENSION:
                mlpkit.descriptor(decode=vector["hex"])
    assert compare(cases) >= {"dts_legacy_descriptor", "dts_hd_descriptor", "dts_neural_descriptor"}


def test_the_kit_reaches_every_structure(kit, run_node):
    assert run_node(CHECK, "parsers", kit.folder).endswith(" 0 cases differ\n")
    unreached = sorted(inputs.PARAMS.keys() - kit.reached)
    assert not unreached, "give each of these an input in tests/vectors/"


def test_every_vector_can_be_read():
    assert [(case.structure, case.data[:8].hex()) for case in inputs.vectors() if not case.parse()] == []


def test_the_tool_writes_a_kit_from_a_file(run_node, tmp_path, truehd_file):
    command = [sys.executable, ROOT / "tools" / "conformance_kit.py", tmp_path / "kit"]
    assert not subprocess.run([*command, truehd_file], capture_output=True, timeout=120).returncode
    assert (tmp_path / "kit" / "truehd_access_unit.jsonl").exists()
    assert run_node(CHECK, "parsers", tmp_path / "kit").endswith(" 0 cases differ\n")
    missing = subprocess.run([*command, "absent.thd"], capture_output=True, text=True, timeout=120)
    assert missing.returncode == 1 and "absent.thd" in missing.stderr and "Traceback" not in missing.stderr


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ('"octets": [254]', '"octets": [253]', "bit_run.octets.0: 254, not 253"),
        ('"octets": [254]', '"octets": []', "bit_run.octets: 1 items, not 0"),
        ('"bits": [true]', '"bits": null', "bit_run.bits: true, not null"),
        ('"bits"', '"absent"', "bit_run.absent: undefined, not true"),
        ('"fe80"', '"fe"', "bit_run: EOFError"),
    ],
)
def test_a_difference_is_noticed(right, wrong, message, run_node, tmp_path):
    KIT.write([Case("bit_run", b"\xfe\x80", (9,))], tmp_path)
    path = tmp_path / "bit_run.jsonl"
    path.write_text(path.read_text().replace(right, wrong))
    with pytest.raises(AssertionError, match=f"line 1: {message}"):
        run_node(CHECK, "parsers", tmp_path)


def test_a_marked_difference_is_counted_and_passes(run_node, tmp_path):
    KIT.write([Case("bit_run", b"\xfe", (8,))], tmp_path)
    path = tmp_path / "bit_run.jsonl"
    entry = json.loads(path.read_text().replace("254", "253"))
    path.write_text(json.dumps(entry | {"differs": {"javascript": {"bit_run.octets.0": "a reason"}}}))
    assert run_node(CHECK, "parsers", tmp_path).endswith(" 1 marked differences, 0 cases differ\n")
    path.write_text(json.dumps(entry | {"differs": {"java": {"bit_run.octets.0": "a reason"}}}))
    with pytest.raises(AssertionError, match="254, not 253"):
        run_node(CHECK, "parsers", tmp_path)


def test_accepting_what_must_be_refused_is_noticed(run_node, tmp_path):
    KIT.write([Case("bit_run", b"\xfe", (9,))], tmp_path)
    assert run_node(CHECK, "parsers", tmp_path).startswith("1 cases")
    path = tmp_path / "refused" / "bit_run.jsonl"
    path.write_text(path.read_text().replace('"fe"', '"fe80"'))
    with pytest.raises(AssertionError, match="accepted, though it is too short"):
        run_node(CHECK, "parsers", tmp_path)


def test_every_grammar_with_a_constant_has_a_case_that_breaks_it(kit):
    kinds = [structure(name) for name in inputs.PARAMS]
    grammars = {
        kind.full_name.partition(".")[0] for kind in kinds if any(each.constant for each in kind.fields)
    }
    assert len(grammars) > 10
    assert [
        name for name in grammars if "not valid" not in (kit.folder / "refused" / f"{name}.jsonl").read_text()
    ] == []


@pytest.mark.parametrize("stock", [False, True])
def test_a_code_without_a_name_is_marked_where_java_loses_it(stock, tmp_path):
    """The tool names every code of a narrow field, and 0xE0 is a video stream's id."""
    Kit(stock=stock).write([Case("pes_header", bytes.fromhex("000001e00000800000"))], tmp_path)
    entry = json.loads((tmp_path / "pes_header.jsonl").read_text())
    assert entry["values"]["stream_id"] == 0xE0
    assert list(entry.get("differs", {}).get("java", ())) == (["pes_header.named_stream_id"] if stock else [])


def test_text_is_marked_where_rust_reads_it_as_windows_1252(kit):
    entries = map(json.loads, (kit.folder / "dvb_component_descriptor.jsonl").read_text().splitlines())
    found = {
        (
            bool(re.search("[\x80-\x9f]", json.dumps(each["values"], ensure_ascii=False))),
            "rust" in each.get("differs", {}),
        )
        for each in entries
    }
    assert found == {(True, True), (False, False)}


def test_the_list_for_cpp_has_every_member_that_has_a_value(kit):
    listing = (kit.folder / "structures.inc").read_text()
    members = dict(re.findall(r'STRUCTURE\("([\w.]+)", (.*)', listing))
    for path in kit.folder.glob("*.jsonl"):
        entries = {entry["structure"]: entry for entry in map(json.loads, path.read_text().splitlines())}
        for name, entry in entries.items():
            assert entry["values"].keys() <= set(re.findall(r"MEMBER\((\w+)\)", members[name])), name
            assert members[name].count("PARAM(") == len(entry["params"])
