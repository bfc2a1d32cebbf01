"""The .dtshd file: chunks of metadata around one that holds the stream."""

from collections.abc import Iterator
from dataclasses import replace

from mlpkit.carriers.base import RAW_SEARCH_LIMIT, FileCarrier
from mlpkit.carriers.dtshd.syntax import CHUNK_HEADER, PRESENTATION, PRESENTATION_HEADER, STREAM_DATA
from mlpkit.core import kernels
from mlpkit.core.findings.rules import RuleSet
from mlpkit.core.findings.severity import Severity
from mlpkit.core.stream.tracks import Declaration, Piece, Track, Trim

# A file has about ten. Past this many, the rest is searched as if it had none.
MOST_CHUNKS = 1024
# As FFmpeg names it.
CODEC = "dts"
SEARCHED = 1 << 16

RULES = RuleSet("DTS-HD file format")
BAD_CHUNK = RULES.declare(
    "dtshd.chunk",
    Severity.ERROR,
    "chunks",
    """A chunk header of a .dtshd file is damaged, so the chunks do not lead to the stream.

    mlpkit searches for the stream, and may miss its first frames. Other tools may refuse the file.
    """,
)
TRUNCATED = RULES.declare(
    "dtshd.truncated",
    Severity.ERROR,
    "chunks",
    """A .dtshd file ends before a chunk that it announces does.

    A copy or a download probably stopped early.
    """,
)


def _trim_in(body: bytes) -> Trim | None:
    header, problem = PRESENTATION.parse_leniently(body)
    if problem or not (rate := header.max_sample_rate):
        return None
    length = (
        header.original_samples_high * PRESENTATION.original_samples_low.modulus + header.original_samples_low
    )
    padding = header.num_frames * header.samples_per_frame - header.codec_delay - length
    return Trim(header.codec_delay / rate, length / rate, padding / rate) if length and padding >= 0 else None


class DtsHd(FileCarrier):
    name, rules = "dtshd", RULES

    def _pieces(self) -> Iterator[Piece]:
        """Files that were joined end to end give one track."""
        source, position = self.source, 0
        track: Track | None = None
        trim: Trim | None = None
        for _ in range(MOST_CHUNKS):
            name, size = self._next_chunk()
            if not name and not track:
                name, size = self._search_for_stream()
            if not name:
                break
            start = source.position
            source.skip(CHUNK_HEADER.size)
            if name == STREAM_DATA:
                track = track or self._open_track(start, trim)
                for piece in self.run(track, size, position):
                    position += len(piece.data)
                    yield replace(piece, last=False)
                if not track.wanted:
                    return
            else:
                if name == PRESENTATION_HEADER:
                    trim = trim or _trim_in(source.peek(min(size, PRESENTATION.size)).tobytes())
                source.skip(size)
            if (missing := start + CHUNK_HEADER.size + size - source.position) > 0 and not source.cut_short:
                what = "the stream" if name == STREAM_DATA else f"the {name.decode()} chunk"
                self.report(TRUNCATED, start, f"{what} lacks its last {missing:,} bytes")
        # Zeros after the chunks pad the file, and are no part of the stream.
        while track and len(ahead := source.peek(SEARCHED)) and not ahead.any():
            source.skip(len(ahead))
        yield from self.run(track or self._open_track(source.position, None), None, position)

    def _open_track(self, offset: int, trim: Trim | None) -> Track:
        return self.add_track(Track(self.name, None, Declaration(offset=offset, codec=CODEC, trim=trim)))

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
