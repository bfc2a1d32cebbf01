"""The .dtshd file: chunks of metadata around one that holds the stream."""

from collections.abc import Iterator
from dataclasses import replace

from mlpkit.carriers.base import RAW_SEARCH_LIMIT, FileCarrier
from mlpkit.carriers.dtshd.syntax import CHUNK_HEADER, STREAM_DATA
from mlpkit.core import kernels
from mlpkit.core.findings.rules import RuleSet
from mlpkit.core.findings.severity import Severity
from mlpkit.core.stream.tracks import Piece, Track

# A file has about ten. Past this many, the rest is searched as if it had none.
MOST_CHUNKS = 1024
SEARCHED = 1 << 16

RULES = RuleSet("DTS-HD file format")
BAD_CHUNK = RULES.declare(
    "dtshd.chunk",
    Severity.WARNING,
    "chunks",
    """A chunk header of a .dtshd file is damaged, so the chunks do not lead to the stream.

    mlpkit searches for the stream. Other tools may refuse it.
    """,
)
TRUNCATED = RULES.declare(
    "dtshd.truncated",
    Severity.WARNING,
    "chunks",
    """A .dtshd file ends before the stream that it announces does.

    A copy or a download probably stopped early.
    """,
)


class DtsHd(FileCarrier):
    name, rules = "dtshd", RULES

    def _pieces(self) -> Iterator[Piece]:
        """Files that were joined end to end give one track."""
        track, source, position = Track(self.name, search_limit=RAW_SEARCH_LIMIT), self.source, 0
        self.add_track(track)
        for _ in range(MOST_CHUNKS):
            name, size = self._next_chunk()
            if not name and not position:
                name, size = self._search_for_stream()
            if not name:
                break
            start = source.position
            source.skip(CHUNK_HEADER.size)
            if name != STREAM_DATA:
                source.skip(size)
                continue
            for piece in self.run(track, size, position):
                position += len(piece.data)
                yield replace(piece, last=False)
            if not track.wanted:
                return
            if (missing := start + CHUNK_HEADER.size + size - source.position) > 0 and not source.cut_short:
                self.report(TRUNCATED, start, f"the stream lacks its last {missing:,} bytes")
        yield from self.run(track, None, position)

    def _search_for_stream(self) -> tuple[bytes, int]:
        self.report(BAD_CHUNK, self.source.position, "no chunk leads to the stream from here")
        starts = kernels.find(self.source.peek(SEARCHED), STREAM_DATA, CHUNK_HEADER.size)
        self.source.skip(int(starts[0]) if len(starts) else 0)
        return self._next_chunk()

    def _next_chunk(self) -> tuple[bytes, int]:
        """The name and size of the chunk that is next, or no name if none is."""
        source = self.source
        raw = source.peek(CHUNK_HEADER.size).tobytes()
        header, problem = CHUNK_HEADER.parse_leniently(raw)
        name = raw[: len(STREAM_DATA)]
        if problem or not (name.isascii() and name.decode().isprintable()):
            return b"", 0
        size = header.len_body_high * CHUNK_HEADER.len_body_low.modulus + header.len_body_low
        # Skipping a chunk that is longer than the whole file would skip the stream.
        is_absurd = name != STREAM_DATA and size > (source.size or RAW_SEARCH_LIMIT)
        return (b"", 0) if is_absurd else (name, size)
