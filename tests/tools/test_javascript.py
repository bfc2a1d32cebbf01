"""The generated JavaScript parsers read what the Python ones read, as the conformance kit records it."""

import json
import subprocess
import sys

import pytest

import mlpkit
from tests.support import ROOT, sample, sample_names
from tools.conformance import inputs
from tools.conformance.cases import Case, write_kit

CHECK = ROOT / "tools" / "conformance" / "check.js"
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
        reached = write_kit(cases, tmp_path)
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
    write_kit([Case("bit_run", b"\xfe\x80", (9,))], tmp_path)
    path = tmp_path / "bit_run.jsonl"
    path.write_text(path.read_text().replace(right, wrong))
    with pytest.raises(AssertionError, match=f"line 1: {message}"):
        run_node(CHECK, "parsers", tmp_path)
