"""Turns the `moof` boxes of a fragmented file into runs of samples."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from mlpkit.carriers.mp4.boxes import KINDS, Box, Boxes, BrokenBox, Table
from mlpkit.carriers.mp4.movie import Movie
from mlpkit.carriers.mp4.samples import FARTHEST, SIZE_ROWS, Samples, stored_size
from mlpkit.core.arrays import Ints, following, ints, preceding, rows_of, starts_of
from mlpkit.core.grammar import ksy

HEADER = ksy.mp4_fragment
RUN, ROW = HEADER.types.run_header, HEADER.types.run_row


class Run(NamedTuple):
    track_id: int
    samples: Samples
    # The earliest tick at which one of its samples is shown.
    first_shown: float


class _Defaults(NamedTuple):
    description: int
    duration: int
    size: int


class Fragments:
    """`frame_bytes` is that of each PCM track by its id, and stored offsets count from `start`."""

    def __init__(self, boxes: Boxes, movie: Movie, frame_bytes: Mapping[int, int], start: int) -> None:
        self._boxes, self._movie, self._frame_bytes = boxes, movie, frame_bytes
        self._start = start
        # By track id, the tick at which the last run ended.
        self.ends = {track.id: 0.0 for track in movie.tracks}
        # Where in the file the last run ended.
        self._offset = 0
        # Where the samples that lie farthest into the file end.
        self.farthest = 0

    def runs(self, moof: Box) -> Iterator[Run]:
        self._offset = moof.start
        for box in self._boxes.each(moof):
            try:
                if box.kind == KINDS.traf:
                    yield from self._track_runs(moof, box)
            except BrokenBox as broken:
                self._boxes.complain(broken.offset, broken.cause)

    def _track_runs(self, moof: Box, traf: Box) -> Iterator[Run]:
        boxes, header = self._boxes, None
        for box in boxes.each(traf):
            if box.kind == KINDS.tfhd:
                header = boxes.parse(box, HEADER)
                if header.track_id not in self.ends:
                    raise BrokenBox(
                        box.start, f"a fragment is of track id {header.track_id}, which no track has"
                    )
                if header.has_base_offset:
                    self._offset = self._start + min(header.base_offset, FARTHEST)
                elif header.is_base_the_fragment:
                    self._offset = moof.start
                base = self._offset
            elif box.kind in (KINDS.tfdt, KINDS.trun) and header is None:
                raise BrokenBox(traf.start, "the traf box has no tfhd box")
            elif header and box.kind == KINDS.tfdt:
                self.ends[header.track_id] = float(boxes.parse(box, HEADER.types.ticks).time)
            elif header and box.kind == KINDS.trun:
                yield from self._run(box, header.track_id, self._defaults(header), base)

    def _defaults(self, header: ksy.Mp4Fragment) -> _Defaults:
        track = self._movie.defaults.get(header.track_id) or HEADER.types.track_defaults.make(
            description_index=1
        )
        return _Defaults(
            (header if header.has_description_index else track).description_index,
            (header if header.has_sample_duration else track).sample_duration,
            (header if header.has_sample_size else track).sample_size,
        )

    def _run(self, box: Box, track_id: int, defaults: _Defaults, base: int) -> Iterator[Run]:
        header = self._boxes.parse(box, RUN)
        if header.has_data_offset:
            self._offset = base + header.data_offset
        if self._offset < self._start:
            raise BrokenBox(box.start, "the trun box points before the start of the file")
        size = stored_size(defaults.size, self._frame_bytes.get(track_id, 0))
        present = (
            header.has_durations,
            header.has_sizes,
            header.has_sample_flags,
            header.has_composition_offsets,
        )
        fields = [each for each, is_present in zip(ROW.fields, present, strict=True) if is_present]
        if not fields:
            if header.sample_count:
                plain = ints([header.sample_count]), ints([defaults.duration]), ints([size])
                yield self._advance(track_id, defaults.description, *plain, 0)
            return
        skip = (
            RUN.size
            + (header.has_data_offset * RUN.data_offset.bits + header.has_first_flags * RUN.first_flags.bits)
            // 8
        )
        count = self._boxes.fitting(box, skip, header.sample_count, sum(each.bits for each in fields))
        table = Table(self._boxes.file, box.body + skip, count, fields)
        for first in range(0, count, SIZE_ROWS):
            rows = dict(zip(fields, table.rows(first, SIZE_ROWS), strict=True))
            ones = np.ones(len(rows[fields[0]]), np.int64)
            durations, sizes = (
                rows.get(ROW.sample_duration, ones * defaults.duration),
                rows.get(ROW.sample_size, ones * size),
            )
            yield self._advance(
                track_id, defaults.description, ones, durations, sizes, rows.get(ROW.composition_offset, 0)
            )

    def _advance(
        self,
        track_id: int,
        description: int,
        counts: Ints,
        durations: Ints,
        sizes: Ints,
        shown_after: Ints | int,
    ) -> Run:
        """Lays groups of like samples end to end from the current offset and tick, and joins them in runs."""
        lengths, ticks = counts * sizes, counts * durations.astype(float)
        times = self.ends[track_id] + np.cumsum(ticks) - ticks
        rows = rows_of(durations != preceding(durations, -1))
        starts, total = starts_of(lengths)[rows], int(lengths.sum())
        samples = Samples(
            self._offset + starts,
            following(starts, total) - starts,
            times[rows],
            durations[rows],
            np.add.reduceat(counts, rows),
            np.full(len(rows), description),
        )
        self._offset, self.ends[track_id] = min(self._offset + total, FARTHEST), float(times[-1] + ticks[-1])
        self.farthest = max(self.farthest, self._offset)
        return Run(track_id, samples, float((times + shown_after).min()))
