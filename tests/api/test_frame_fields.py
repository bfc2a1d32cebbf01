"""The grammars' fields and their meanings, as attributes of frames."""

import pickle
import re
import subprocess
import sys
import xml.etree.ElementTree as ElementTree

import pytest

import mlpkit
from mlpkit import dts, truehd
from mlpkit.dolby_e import DolbyEFrame, build_frame
from tests.support import DATA, ROOT, frames_of, sample

KINDS = {"dolby_e.wav": DolbyEFrame, "truehd.thd": truehd.AccessUnit, "dts.ts": dts.AccessUnit}


def first(source):
    return next(mlpkit.dump(source))


@pytest.mark.parametrize("name", KINDS)
def test_dir_lists_what_the_type_checker_knows_and_each_can_be_read(name):
    frame = first(DATA / name)
    stub = (ROOT / "generated" / "handles.pyi").read_text(encoding="utf-8")
    classes = {"dolby_e.wav": "DolbyE(?:Frame|Metadata)", "truehd.thd": "TruehdAccessUnit"}.get(
        name, "DtsAccessUnit"
    )
    typed = re.findall(r"def (\w+)", "".join(re.findall(rf"class {classes}Fields:\n((?: .*\n)+)", stub)))
    own = {*dir(type(frame)), *vars(frame)}
    assert typed and set(typed) - own == set(dir(frame)) - own
    assert all(hasattr(frame, each) for each in dir(frame))
    assert {field.path.split(".")[0].split("[")[0] for field in frame.fields()} <= set(dir(frame))
    with pytest.raises(AttributeError, match="no field 'frame_cuont'"):
        _ = frame.frame_cuont


@pytest.mark.parametrize("name", KINDS)
def test_as_type(name):
    frame = first(DATA / name)
    assert frame.as_type(KINDS[name]) is frame
    for other in (*(kind for kind in KINDS.values() if kind is not KINDS[name]), "dolby_e"):
        with pytest.raises(mlpkit.UsageError):
            frame.as_type(other)


def test_a_signed_and_scaled_field():
    sync = truehd.build_major_sync(drc_start_up_gain=111, ch2_dialogue_norm=0, ch6_dialogue_norm=17)
    segment = truehd.Segment(b"audio", restart={"max_chan": 1, "max_matrix_chan": 1})
    levels = first(truehd.build_access_unit([segment], major_sync=sync)).major_sync_info.channel_meaning
    assert (levels.drc_start_up_gain, levels.drc_start_up_gain_signed) == (111, -17)
    assert 10 ** (levels.drc_start_up_gain_value / 20) == pytest.approx(2 ** (-17 / 16))
    assert (levels.ch2_dialogue_norm_value, levels.ch6_dialogue_norm_value) == (-31, -17)
    levels.ch6_dialogue_norm = 5
    assert levels.ch6_dialogue_norm_value == -5


def test_a_meaning_that_does_not_apply_is_none():
    frame = first(build_frame(program_config=11, frame_rate="29.97"))
    assert (frame.program_config_programs, frame.frame_rate_code_value) == ("L R C LFE Ls Rs", 30000 / 1001)
    program = frame.subsegments[0].ac3.programs[0]
    program.ac3_mixlevel, program.ac3_audprodie = 25, False
    program.ac3_compr1, program.ac3_compre = 0xF8, False
    assert (program.ac3_mixlevel_value, program.ac3_compr1_gain) == (None, None)
    program.ac3_audprodie = program.ac3_compre = True
    assert (program.ac3_mixlevel_value, program.ac3_compr1_gain) == (105, 0.75)
    frame.meter_segment.peak_meter[:3] = 0, 960, 1023
    assert frame.meter_segment.peak_meter_value[:3] == [None, pytest.approx(0), None]


def test_meanings_are_there_in_a_process_that_is_only_handed_a_frame():
    script = "import pickle, sys; print(pickle.load(sys.stdin.buffer).program_config_wire_order)"
    frame = pickle.dumps(first(DATA / "dolby_e.wav"))
    done = subprocess.run([sys.executable, "-c", script], input=frame, capture_output=True, cwd=ROOT)
    assert done.stdout.split() == b"0L 0C 0Ls 1L 0R 0LFE 0Rs 1R".split()


@pytest.mark.parametrize("name", ["4x2-1", "5.1+2-1", "5.1-2"])
def test_dialnorm_is_what_dolby_reads(name):
    elements = ElementTree.parse(sample(f"dolby_e/{name}.xml")).iter()
    stated = [-int(each.text) for each in elements if each.tag.lower().endswith("dialnorm")]
    programs = frames_of(sample(f"dolby_e/{name}.dde"))[0].subsegments[0].ac3.programs
    assert [program.ac3_dialnorm_value for program in programs] == stated
