"""The same audio, with the same fault, gets the same verdict in every container."""

from collections.abc import Callable
from typing import NamedTuple

import pytest

import mlpkit
from tests.audio.streams import audio
from tests.support import frames_of
from tests.verdicts.columns import (
    COLUMNS,
    DOLBY_E,
    DTS,
    PACKETS_A_SECOND,
    SECONDS,
    TRUEHD,
    Column,
    placed,
    wrapped,
)

PASS, FAIL = "passes", "fails, or cannot be read"


class Row(NamedTuple):
    name: str
    make: Callable
    verdict: str
    # One of these must fire, if the file can be read.
    rules: tuple = ()
    # Gives the reason why a column cannot know, or cannot have the fault.
    excuse: Callable = lambda column: None


def cut(column):
    return (data := wrapped(column))[: len(data) * 6 // 10]


def zero_tail(column):
    return cut(column).ljust(len(wrapped(column)), b"\0")


def zero_head(column):
    return bytes(8192) + wrapped(column)[8192:]


def with_hole(column):
    first = PACKETS_A_SECOND[column.format]
    return wrapped(column, bitstream_filter=f"noise=drop=between(n\\,{first}\\,{first * 14 // 10})")


def without_length(column):
    if not column.states_length:
        return "nothing in it says how long it should be"
    return "fragments follow each other without a total" if "frag" in column.options else None


def without_declaration(column):
    if column.writer == "raw":
        return "zeros around a raw stream are padding"
    if column.format == DOLBY_E and column.suffix in (".wav", ".w64", ".aiff", ".caf"):
        return "zeros may be silence there, which the next row judges"
    return None


def without_video(column):
    return None if column.has_video else "it has no video"


def without_clock(column):
    return None if column.has_clock else "it stores samples end to end, without times"


def only_dolby_e(excuse):
    return lambda column: excuse(column) if column.format == DOLBY_E else "it concerns only Dolby E"


COVERAGE = "file.coverage", "dolby_e.coverage"
ROWS = [
    Row("intact", wrapped, PASS),
    Row("cut short", cut, FAIL, excuse=without_length),
    Row("ends in zeros", zero_tail, FAIL, excuse=without_declaration),
    Row(
        "ends in silence",
        zero_tail,
        None,
        COVERAGE,
        only_dolby_e(lambda column: column.has_video and "it is damaged then"),
    ),
    Row(
        "starts with zeros",
        zero_head,
        FAIL,
        excuse=lambda column: column.writer == "raw" and without_declaration(column),
    ),
    Row(
        "a damaged frame",
        lambda column: wrapped(column, is_damaged=True),
        FAIL,
        excuse=lambda column: column.format == DTS and "a DTS core has no checksum",
    ),
    Row(
        "shorter than its video",
        lambda column: wrapped(column, SECONDS + 1.2),
        PASS,
        COVERAGE,
        lambda column: (
            without_video(column)
            or (column.suffix == ".mxf" and "ffmpeg ends it with the audio")
            or (column.writer == "playlist" and "it plays only the part that has audio")
        ),
    ),
    Row(
        "another rate than its video",
        lambda column: wrapped(column, rate=24),
        FAIL,
        ("dolby_e.video-rate",),
        only_dolby_e(without_video),
    ),
    Row(
        "a hole in its clock",
        with_hole,
        FAIL,
        ("file.hole",),
        without_clock,
    ),
    Row(
        "a clock that is 4% slow",
        lambda column: wrapped(column, bitstream_filter="setts=ts=TS*1.04"),
        None,
        ("file.drift",),
        lambda column: (
            without_clock(column)
            or (
                (column.format, column.writer) == (DOLBY_E, "mkvmerge")
                and "each long block steps by a hole's worth"
            )
        ),
    ),
]
CELLS = [
    pytest.param(row, column, id=f"{row.name}: {column}")
    for row in ROWS
    for column in COLUMNS
    if not row.excuse(column)
]


@pytest.mark.parametrize(("row", "column"), CELLS)
def test_the_verdict(row, column, tmp_path):
    given, path = placed(column, row.make(column), tmp_path)
    # In a folder, a file that is passed over would be a false PASS.
    (report,) = mlpkit.verify_many([given])
    assert report.path == str(path)
    assert row.verdict in (None, PASS if report.ok else FAIL), report.findings
    assert not row.rules or report.counts.keys() & set(row.rules), report.error or report.counts
    if row.name == "intact":
        assert not [rule for rule in report.counts if rule.startswith(("file.", "container.", *COVERAGE))]
        assert report.streams[0].duration == pytest.approx(SECONDS, abs=0.02)
        assert report.video_rate == ("25" if column.has_video else None)


@pytest.mark.parametrize(
    "column", [each for each in COLUMNS if each.has_clock and each.format != DOLBY_E], ids=str
)
def test_the_audio_after_zeroed_frames_keeps_its_time(column):
    data = bytearray(wrapped(column))
    frames = frames_of(wrapped(column))
    at = frames[len(frames) // 2].offset + 20
    data[at : at + 5000] = bytes(5000)
    whole, spoiled = audio(wrapped(column))[0], audio(bytes(data))[0]
    assert len(spoiled) == pytest.approx(len(whole), abs=48)


def test_so_does_that_of_an_mp4_with_one_long_chunk():
    column = Column(TRUEHD, ".mp4", "-c:a copy -strict -2", has_video=False)
    test_the_audio_after_zeroed_frames_keeps_its_time(column)
