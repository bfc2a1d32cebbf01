"""`speaker_layout`, from a bed or from objects that stand still."""

import pytest

import mlpkit
from mlpkit.truehd import build_major_sync
from tests.objects import payloads
from tests.support import DATA, cli, sample
from tests.truehd.streams import ATMOS, FOUR_SUBSTREAMS, built

FIVE = [(0, 0, 0), (62, 0, 0), (31, 0, 0), (0, 31, 0), (62, 31, 0)]
TOPS = [(15, 31, 15), (47, 31, 15)]
BED = {"dyn_object_only": 0, "ch16_content_description": 1}


def layout_of(source):
    return mlpkit.info(source).streams[0].speaker_layout


def with_objects(*updates, **fields):
    frames = [
        payloads.frame(payloads.simple(*(payloads.block(*each) for each in places))) for places in updates
    ]

    def change(index, segments, unit):
        unit["extra_data"] = len(frames[index]).to_bytes(2, "big") + frames[index]

    sync = build_major_sync(**ATMOS | {"lfe_present": 1, "evolution": 1} | fields)
    return built(len(frames), sync, FOUR_SUBSTREAMS, change=change)


@pytest.mark.parametrize(
    ("updates", "layout"),
    [
        ([FIVE], "5.1"),
        ([FIVE + TOPS] * 3, "5.1.2"),
        ([FIVE + TOPS + [(0, 0, 0)] * 4], "5.1.2"),
        ([FIVE + TOPS] * 20 + [FIVE + TOPS[::-1]], None),
        ([FIVE + TOPS[:1]], None),
        ([[*FIVE, (31, 31, 0)]], None),
        ([[*FIVE, (31, 0, 8)]], None),
        ([[(0, 0, 0)] * 5], None),
    ],
)
def test_still_objects(updates, layout):
    assert layout_of(with_objects(*updates)) == layout


@pytest.mark.parametrize(
    ("assignment", "layout"), [(0b1111, "5.1"), (0b1011111, "7.1.2"), (0b111111111, "9.1.6")]
)
def test_a_bed(assignment, layout):
    sync = build_major_sync(**ATMOS | BED, ch16_channel_assignment=assignment)
    assert layout_of(built(9, sync, FOUR_SUBSTREAMS)) == layout


def test_objects_count_only_if_all_of_them_were_read(monkeypatch):
    data = with_objects(*[FIVE] * 200)
    monkeypatch.setattr("mlpkit.api.describing.FIRST_LOOK", len(data) // 2)
    assert layout_of(data) is None
    assert mlpkit.info(data, scan=True).streams[0].speaker_layout == "5.1"


def test_ever_new_metadata_is_not_followed_for_ever():
    def with_gains(count):
        return with_objects(
            *([(*FIVE[0], -1 - n % 40), (*FIVE[1], -1 - n // 40), *FIVE[2:]] for n in range(count))
        )

    assert (layout_of(with_gains(300)), layout_of(with_gains(600))) == ("5.1", None)


def test_the_example_moves_and_plain_truehd_has_none():
    assert layout_of(DATA / "truehd.thd") is None and layout_of(built()) is None


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("atmos/Test_H264_Atmos.m2ts", "7.1.4, as objects that never move"),
        ("truehd/fba_atmos_cbi.mlp", "9.1.6, as a bed"),
        ("truehd/fba_atmos_dimtrim.mlp", None),
        ("truehd/sample_dthd.thd", None),
    ],
)
def test_real_streams(name, line):
    shown = [
        each.split(None, 1)[1]
        for each in cli("info", sample(name)).stdout.splitlines()
        if "  Layout " in each
    ]
    assert shown == ([line] if line else [])
