from fractions import Fraction
from itertools import product

import pytest

from mlpkit import UsageError
from mlpkit.core.timecode import Timecode, clock, frame_count, frame_label, frames_a_day, parse_clock

NTSC = Fraction(30000, 1001)


@pytest.mark.parametrize(("nominal", "dropped"), [(25, 0), (30, 0), (30, 2), (60, 4)])
def test_labels_count_as_a_list_of_them_does(nominal, dropped):
    every = product([0], range(21), range(60), range(nominal))
    labels = [label for label in every if not (label[1] % 10 and not label[2] and label[3] < dropped)]
    assert [frame_label(count, nominal, bool(dropped)) for count in range(len(labels))] == labels
    assert [frame_count(label, nominal, bool(dropped)) for label in labels] == list(range(len(labels)))


def test_a_drop_frame_day():
    assert (
        frames_a_day(30, True) == 2_589_408
        and frame_count(Timecode.parse("01:00:00;00", NTSC).label, 30, True) == 107_892
    )


@pytest.mark.parametrize(
    ("text", "rate"),
    [
        ("1:2", 25),
        ("24:00:00:00", 25),
        ("00:60:00:00", 25),
        ("00:00:60:00", 25),
        ("00:00:00:25", 25),
        ("00:00:00;00", 25),
        ("00:01:00;01", NTSC),
    ],
)
def test_impossible_timecodes(text, rate):
    with pytest.raises(UsageError):
        Timecode.parse(text, Fraction(rate))


def test_clock_times():
    assert (
        clock(3599.9996) == "1:00:00.000" and parse_clock("1:02:03.5") == 3723.5 and parse_clock("90") == 90
    )
