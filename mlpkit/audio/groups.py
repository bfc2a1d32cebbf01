"""Measures a group of plain PCM channels, which may lie in several tracks."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from mlpkit.audio import speakers
from mlpkit.audio.meter import STEPS_A_SECOND, Meter
from mlpkit.core.arrays import NO_BYTES, Bytes, Column, Floats
from mlpkit.core.audio import Measurement, Pcm
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.core.text import channel_words

WORD = np.int32().itemsize
SPARE = np.zeros(WORD, np.uint8)


class _Part:
    """The channels of a group that lie in one track."""

    def __init__(self, track: Track, columns: Sequence[int], names: Sequence[str]) -> None:
        assert track.samples
        self._track, self._format, self._columns = track, track.samples, list(columns)
        self.rate, self.meter = self._format.rate, Meter(names, self._format.rate)
        # Of the steps that the other parts have not reached.
        self.energies: Floats = np.zeros(0)
        self._rest: Bytes = NO_BYTES
        self.has_ended = False
        self.first_position: float | None = None

    def add(self, piece: Piece, position: float, start: float, end: float) -> None:
        size, self.has_ended = self._format.frame_bytes, piece.last
        data = np.concatenate([self._rest, piece.data, SPARE])
        count = (len(data) - len(SPARE)) // size
        self._rest = data[count * size : -len(SPARE)].copy()
        first, stop = (round(min(max((each - position) * self.rate, 0), count)) for each in (start, end))
        if stop > first:
            if self.first_position is None:
                self.first_position = position + first / self.rate
            samples = self._samples(data[first * size :], stop - first)
            self.energies = np.append(self.energies, self.meter.energies_of(samples))

    def _samples(self, data: Bytes, count: int) -> Pcm:
        width, channels, is_big = self._format.sample_bytes, self._format.channels, self._format.big_endian
        kind = f"{'>' if is_big else '<'}{f'i{WORD}' if self._track.pcm else f'f{width}'}"
        # An integer is read as a whole word, with the start of the next sample, which is then dropped.
        own: Column = np.ndarray((count, channels), kind, data.data, 0, (channels * width, width))
        if self._columns != list(range(channels)):
            own = own[:, self._columns]
        if not self._track.pcm:
            return np.nan_to_num(own.astype(np.float32))
        words, excess = own.astype(np.int32, order="C"), 8 * (WORD - width)
        if is_big:
            words &= -1 << excess
        else:
            words <<= excess
        return words


class GroupMeter:
    """`numbers` count through the file."""

    def __init__(self, numbers: tuple[int, ...]) -> None:
        self.numbers = numbers
        self._parts: dict[Track, _Part | None] = {}
        self._met: set[int] = set()
        self._names: tuple[str, ...] = ()
        self._whole: Meter | None = None
        self._is_aligned = False
        # What was assumed, in words.
        self.notes: list[str] = []

    def add(self, piece: Piece, position: float, period: tuple[float, float]) -> None:
        """The piece plays at `position`, and is measured between the two positions of `period`."""
        track = piece.track
        if track.samples and track not in self._parts:
            self._parts[track] = self._open(track)
        if part := self._parts.get(track):
            part.add(piece, position, *period)
            self._add_up(is_last=False)

    def _open(self, track: Track) -> _Part | None:
        own = [number for number in self.numbers if number in track.file_channels]
        if not own:
            return None
        if not self._names:
            mask = track.declaration.channel_mask if self.numbers == track.file_channels else None
            self._names = speakers.channels_in(mask, len(self.numbers)) or tuple(
                f"Ch{each}" for each in self.numbers
            )
            if not mask and len(self.numbers) > 2:
                self.notes.append(f"{channel_words(self.numbers)} are taken to be {self._layout_words()}")
        self._met.update(own)
        names = [self._names[self.numbers.index(number)] for number in own]
        return _Part(track, list(map(track.file_channels.index, own)), names)

    def _layout_words(self) -> str:
        return " ".join(self._names) if len(self.numbers) in speakers.USUAL_LAYOUTS else "front channels"

    def _add_up(self, is_last: bool) -> None:
        parts = list(filter(None, self._parts.values()))
        starts = [each.first_position for each in parts if each.first_position is not None]
        is_known = self._met == set(self.numbers) and all(
            each.has_ended or each.first_position is not None for each in parts
        )
        if not starts or not (is_known or is_last):
            return
        for part in parts if not self._is_aligned else ():
            late = (
                round(((part.first_position or 0) - min(starts)) * STEPS_A_SECOND)
                if len(part.energies)
                else 0
            )
            part.energies = np.append(np.zeros(max(late, 0)), part.energies)
        self._is_aligned, self._whole = True, self._whole or Meter(self._names, parts[0].rate)
        running = [len(each.energies) for each in parts if not (each.has_ended or is_last)]
        total = np.zeros(min(running, default=max(len(each.energies) for each in parts)))
        for part in parts:
            taken, part.energies = part.energies[: len(total)], part.energies[len(total) :]
            total[: len(taken)] += taken * parts[0].rate / part.rate
        if len(total):
            self._whole.take_steps(total)

    def result(self) -> Measurement | str:
        """Or else why there is none."""
        self._add_up(is_last=True)
        if absent := [number for number in self.numbers if number not in self._met]:
            return f"no PCM on {channel_words(absent)}"
        if not self._whole:
            return "no audio in the part that is measured"
        meters = [each.meter for each in self._parts.values() if each]
        peak = max((each.true_peak for each in meters if each.true_peak is not None), default=None)
        bits = [each.bits for each in meters if each.bits is not None]
        figures = self._whole.integrated, self._whole.range, peak
        return Measurement(
            None, None, None, self._names, *figures, None, max(bits, default=None), self.numbers
        )
