"""examples/dolby_e_in_wav.js finds the frames that mlpkit finds, and reads the same values from them."""

import json

import numpy as np
import pytest

import mlpkit
from mlpkit.dolby_e import build_frames
from tests.dolby_e.streams import chunk, made_frames, noise, pair, rebuilt, wav
from tests.support import ROOT, sample, sample_names

EXAMPLE = ROOT / "examples" / "dolby_e_in_wav.js"


@pytest.fixture
def listed(run_node, tmp_path):
    def run(data, *arguments):
        (tmp_path / "input.wav").write_bytes(data)
        printed = run_node(EXAMPLE, "parsers", tmp_path / "input.wav", *arguments)
        return [json.loads(line) for line in printed.splitlines()]

    return run


def as_mlpkit_reads(frame):
    metadata = frame.tree.metadata_segment
    ac3 = next(each.ac3 for each in metadata.subsegments if getattr(each, "ac3", None))
    return {
        "depth": frame.tree.bit_depth,
        "keyed": frame.tree.key_present,
        "frameCount": metadata.frame_count,
        "programConfig": metadata.program_config,
        "dialnorms": [-program.ac3_dialnorm for program in ac3.programs],
    }


def assert_agrees(lines, data):
    assert lines
    values = [{key: value for key, value in line.items() if key != "sample"} for line in lines]
    assert values == [as_mlpkit_reads(frame) for frame in mlpkit.dump(data)]


@pytest.mark.parametrize("name", sample_names("dolby_e/*.wav"))
def test_real_samples(name, listed):
    data = sample(name).read_bytes()
    assert_agrees(listed(data), data)


def test_the_keyed_example_file(listed):
    data = (ROOT / "tests" / "data" / "dolby_e.wav").read_bytes()
    lines = listed(data)
    assert_agrees(lines, data)
    assert all(line["keyed"] for line in lines)
    assert json.dumps(lines[0], separators=(",", ":")) in (ROOT / "docs" / "porting.md").read_text("utf-8")


@pytest.mark.parametrize("keyed", [False, True])
@pytest.mark.parametrize(("depth", "pcm_bits"), [(16, 16), (16, 24), (20, 24), (24, 24), (20, 32)])
def test_every_depth_with_and_without_keys(depth, pcm_bits, keyed, listed, tmp_path):
    frames = build_frames(3, bit_depth=depth, keyed=keyed, programs=[{"dialnorm": -19}])
    mlpkit.mux(b"".join(frames), tmp_path / "built.wav", {"pcm_bits": pcm_bits})
    data = (tmp_path / "built.wav").read_bytes()
    lines = listed(data)
    assert_agrees(lines, data)
    assert {(line["depth"], line["keyed"], line["dialnorms"][0]) for line in lines} == {(depth, keyed, -19)}


def test_a_later_pair_among_other_audio(listed):
    bursts = pair([rebuilt(frame, 20, seed) for seed, frame in enumerate(made_frames(3))])
    samples = np.hstack([noise(len(bursts), 2), bursts])
    data = wav(samples, extensible=True, before=chunk(b"junk", b"odd"))
    lines = listed(data, 3)
    assert_agrees(lines, data)
    assert [line["sample"] for line in lines] == [35, 1955, 3875]
    assert listed(data) == []


def test_a_frame_that_is_cut_short_is_reported(listed):
    lines = listed(wav(pair(made_frames(2))[:2500]))
    assert [(line["sample"], "error" in line) for line in lines] == [(35, False), (1955, True)]
