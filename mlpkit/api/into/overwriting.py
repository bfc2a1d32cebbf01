"""The flips that put new audio on some channels of one PCM track."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import IO, NamedTuple

import numpy as np

from mlpkit.api.into.strays import Strays
from mlpkit.carriers.pcm import FULL_BITS, stored_form
from mlpkit.core.arrays import Bytes, Ints, as_bytes, ints, rows_of
from mlpkit.core.errors import UsageError
from mlpkit.core.stream.origins import Flips
from mlpkit.core.stream.playout import Playout
from mlpkit.core.stream.tracks import PcmFormat, Piece, Track
from mlpkit.core.text import channel_words

# Each flip takes some tens of bytes on its way to the file, so only so many bytes are compared at once.
STEP = 1 << 17


def occupied(numbers: Sequence[int]) -> UsageError:
    return UsageError(
        "--into writes only over silence and its own stream, "
        f"but there is other audio on {channel_words(numbers)}"
    )


class Audio(NamedTuple):
    """Little-endian samples in a file, of which the first plays at the position `start`."""

    file: IO[bytes]
    pcm: PcmFormat
    samples: int
    start: float

    def rows(self, first: int, count: int) -> Bytes:
        """Indexed by sample, channel and byte. Outside the audio there is silence."""
        rows = np.zeros((count, self.pcm.channels, self.pcm.sample_bytes), np.uint8)
        if span := self.within(first, count):
            self.file.seek(span.start * self.pcm.frame_bytes)
            data = as_bytes(self.file.read(len(span) * self.pcm.frame_bytes))
            rows[span.start - first : span.stop - first] = data.reshape(len(span), self.pcm.channels, -1)
        return rows

    def within(self, first: int, count: int) -> range:
        return range(max(first, 0), min(first + count, self.samples))


class Overwriter:
    """`numbers` are the track's channels in the file, and `coded` those of the stream.

    By its number, `sources` has the channel of the audio that each is to hold, or None for silence.
    """

    def __init__(
        self,
        track: Track,
        numbers: Sequence[int],
        sources: Mapping[int, int | None],
        coded: Collection[int],
        audio: Audio,
        strays: Strays,
    ) -> None:
        assert track.pcm
        self.pcm, self._stamps, self._audio, self._strays = track.pcm, track.stamps, audio, strays
        self._numbers = numbers
        self._sources = {column: sources[each] for column, each in enumerate(numbers) if each in sources}
        self._coded = [column for column, each in enumerate(numbers) if each in coded]
        self.taken = [each for each in numbers if sources.get(each) is not None]
        self._playout = Playout(track.stamps)
        # The sample of the audio that belongs on the track's first, as the clock stands.
        self._shift: int | None = None
        self._written = 0

    @property
    def has_samples(self) -> bool:
        return self._written > 0

    @property
    def unwritten(self) -> int:
        """Samples of the audio that had no place."""
        return self._audio.samples - self._written

    def flips(self, piece: Piece) -> Iterator[Flips]:
        if not len(piece.data):
            return
        leaps = self._leaps(piece)
        assert self._shift is not None
        for start, stop in pairwise(sorted({*range(0, len(piece.data), STEP), *leaps, len(piece.data)})):
            self._shift += leaps.get(start, 0)
            bits = self._difference(piece.data[start:stop], piece.position + start, self._shift)
            at = rows_of(bits != 0)
            if len(at):
                yield piece.origin.stored(Flips(at + start, bits[at]))

    def _leaps(self, piece: Piece) -> dict[int, int]:
        """By byte of the piece, the samples that its clock passes over.

        The player treats the stream alike.
        """
        stamps, rate = self._stamps, self.pcm.rate
        at = stamps.at[(stamps.at > piece.position) & (stamps.at < piece.position + len(piece.data))]
        starts: Ints = np.append(piece.position, at)
        placement = self._playout.place_pcm(starts, self.pcm.frame_bytes * rate)
        stamps.forget_before(int(starts[-1]))
        if self._shift is None:
            self._shift = round((placement.first_shift - self._audio.start) * rate)
        rows, seconds = (
            np.append(placement.step_rows, placement.splice_rows),
            np.append(placement.steps, placement.pauses),
        )
        leaps: dict[int, int] = {}
        for start, leap in zip(
            starts[rows].tolist(), ints(np.rint(np.maximum(seconds, 0) * rate)).tolist(), strict=True
        ):
            leaps[start - piece.position] = leaps.get(start - piece.position, 0) + leap
        return leaps

    def _difference(self, data: Bytes, position: int, shift: int) -> Bytes:
        """The data may start and end within a sample."""
        pcm, (first, lead) = self.pcm, divmod(position, self.pcm.frame_bytes)
        old = np.pad(data, (lead, -(lead + len(data)) % pcm.frame_bytes)).reshape(
            -1, pcm.channels, pcm.sample_bytes
        )
        new, bits = self._stored(self._audio.rows(first + shift, len(old))), np.zeros_like(old)
        for column, source in self._sources.items():
            if column not in self._coded and old[:, column].any():
                raise occupied([self._numbers[column]])
            bits[:, column] = old[:, column] if source is None else old[:, column] ^ new[:, source]
        if self._coded:
            self._strays.check(first, old[:, self._coded], self._audio.start + shift / pcm.rate, pcm.rate)
        self._written += len(self._audio.within(first + shift, (lead + len(data)) // pcm.frame_bytes))
        return bits.ravel()[lead : lead + len(data)]

    def _stored(self, rows: Bytes) -> Bytes:
        """In the width and the byte order of the track."""
        width = rows.shape[-1]
        if self.pcm.sample_bytes == width:
            return rows[..., :: -1 if self.pcm.big_endian else 1]
        words = np.pad(rows, ((0, 0), (0, 0), (FULL_BITS // 8 - width, 0))).view("<i4").astype(np.int64)
        half = (1 << FULL_BITS - 8 * self.pcm.sample_bytes) // 2
        rounded = np.minimum(words + half, np.iinfo(np.int32).max)
        return stored_form(rounded.ravel(), self.pcm).reshape(*rows.shape[:2], -1)
