"""One sound track of a movie: its `Track`, and where its samples play."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from mlpkit.carriers.common.container import Container
from mlpkit.carriers.common.extents import Extents
from mlpkit.carriers.common.lengths import StatedLength
from mlpkit.carriers.mp4.boxes import KINDS, Boxes, required
from mlpkit.carriers.mp4.descriptions import sound_descriptions
from mlpkit.carriers.mp4.movie import MediaTrack
from mlpkit.carriers.mp4.samples import Samples, SampleTable
from mlpkit.core.stream.tracks import Declaration, Track

# Seconds by which the first sample must outlast its audio to be a delay, and not rounding.
LEAST_DELAY = 0.002
# Seconds by which a stated length may honestly be off.
DURATION_SLACK = 0.25


class SoundTrack:
    def __init__(self, carrier: Container, boxes: Boxes, media: MediaTrack) -> None:
        self._carrier, self.media = carrier, media
        table = required(media.tables, media.sample_table, KINDS.stsd)
        every = sound_descriptions(boxes, table, media.external, media.timescale)
        chosen = next((each for each in every if not each.obstacle), every[0])
        # By description, counted from 1. Other readers take a number that no description has for the first.
        self._is_read = np.array([True, *(each == chosen for each in every), True])
        self._obstacle = next((each.obstacle for each in every if each.obstacle), "has another format")
        declaration = Declaration(
            offset=media.declared_at,
            codec=chosen.codec,
            language=media.language,
            title=media.title,
            sample_rate=chosen.sample_rate,
            channels=chosen.channels,
            configuration=chosen.configuration,
            shown_until=media.shown_until,
        )
        self.track = Track(
            carrier.name,
            chosen.pcm,
            declaration,
            name=f"track {media.number}",
            tick=1 / media.timescale,
            numbers=(media.number,),
        )
        self.frame_bytes = chosen.pcm.frame_bytes if chosen.pcm else 0
        self._table = SampleTable(boxes, media.sample_table, media.tables, self.frame_bytes)
        self.has_table = self._table.count > 0
        # The tick at which the samples that were met so far end, and the byte.
        self.end_tick, self.end_offset = 0.0, 0
        self._chosen = chosen
        if chosen.obstacle and not chosen.is_unknown:
            carrier.leave_unread(f"{self.track.label} {chosen.obstacle}", self.track)

    def name_if_unknown(self) -> None:
        """After its samples were looked at, and held none of the formats."""
        if self._chosen.is_unknown and not self.track.wanted:
            self.track.contents.withdraw(str(self._chosen.codec))
            self._carrier.leave_unchecked(f"{self.track.label} {self._chosen.obstacle}", self.track)

    @property
    def _is_expected(self) -> bool:
        return self._carrier.is_expected(self.track)

    def table(self, start: int, shift: float) -> Iterator[Extents]:
        """The samples that the `moov` box lists. Its offsets count from `start`."""
        for samples in self._table:
            yield self.extents(samples._replace(offsets=start + samples.offsets), shift)

    def extents(self, samples: Samples, shift: float) -> Extents:
        """`shift` moves the whole movie on the timeline."""
        media = self.media
        seconds = samples.times / media.timescale + media.shift + shift
        if not self.end_offset:
            seconds[0] += self._initial_delay(samples)
            if media.has_further_edits and self._is_expected:
                self._carrier.leave_unchecked(
                    f"where {self.track.label} plays after the first part of its edit list"
                )
        self.end_tick = float(samples.times[-1]) + int(samples.counts[-1]) * int(samples.durations[-1])
        self.end_offset = max(self.end_offset, int((samples.offsets + samples.sizes).max()), 1)
        is_read = self._is_read[np.minimum(samples.descriptions, len(self._is_read) - 1)]
        if not is_read.all() and self._is_expected:
            self._carrier.leave_unchecked(f"a part of {self.track.label} {self._obstacle}")
        return Extents(samples.offsets, samples.sizes, seconds).only(is_read)

    def stated_length(self, output: Track) -> StatedLength:
        """Some writers count the delay of the edit list as part of the length."""
        media = self.media
        stored = self.end_tick / media.timescale
        return StatedLength(
            name=self.track.label,
            stated=media.duration,
            stored=stored,
            precision=DURATION_SLACK + media.delay,
            offset=self.end_offset,
            position=stored + media.shift,
            track=output,
        )

    def _initial_delay(self, samples: Samples) -> float:
        """Without an edit list, FFmpeg delays a track by stretching its first sample. That is no hole."""
        if len(samples.counts) < 2 or samples.counts[0] != 1:
            return 0.0
        first, second = (samples.durations[:2] / self.media.timescale).tolist()
        pcm = self.track.pcm
        delay: float = first - (int(samples.sizes[0]) / pcm.frame_bytes / pcm.rate if pcm else second)
        return delay if delay > LEAST_DELAY else 0.0
