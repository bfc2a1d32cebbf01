import pytest

from mlpkit.core.arrays import as_bytes, ints
from mlpkit.core.stream.gaps import Edge, GapFinder
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.tracks import Piece, Track, Window

HEADER = 1000


def gaps_of(data, chunk):
    """Reads a format in which each F is a frame, from a file with a header."""
    finder, window, inner, edges, frames = GapFinder(), Window(), [], [], 0
    for at in range(0, len(data), chunk):
        last = at + chunk >= len(data)
        window.append(Piece(Track("raw"), as_bytes(data[at : at + chunk]), Runs.at(HEADER + at), at, last))
        starts = ints((window.data == ord("F")).nonzero()[0])
        gaps = finder.find(window, starts, starts + 1, starts, len(window))
        inner += zip(frames + gaps.rows, gaps.offsets - HEADER, gaps.sizes, strict=True)
        assert gaps.before(len(starts)).sum() == len(gaps.rows)
        edges += gaps.edges
        frames += len(starts)
        window.drop(len(window))
    return inner, edges


@pytest.mark.parametrize("chunk", [1, 2, 5, 100])
def test_each_gap_is_reported_once_wherever_windows_end(chunk):
    assert gaps_of(b"FFF", chunk) == ([], [])
    assert gaps_of(b"FF.......F\0F", chunk) == ([(2, 2, 7), (3, 10, 1)], [])
    edges = [Edge(True, HEADER, 3, True), Edge(False, HEADER + 4, 4, False)]
    assert gaps_of(b"\0\0\0F.\0\0\0", chunk) == ([], edges)
    edges = [Edge(True, HEADER, 3, False), Edge(False, HEADER + 4, 4, True)]
    assert gaps_of(b".\0\0F\0\0\0\0", chunk) == ([], edges)
    for zeros, opens_blank in (15, False), (16, True):
        edge = Edge(True, HEADER, zeros + 1, False, opens_blank=opens_blank)
        assert gaps_of(bytes(zeros) + b".F", chunk) == ([], [edge])
