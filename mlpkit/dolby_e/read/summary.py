"""What is known of a Dolby E stream."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from mlpkit.carriers.st337 import pair_of
from mlpkit.core.arrays import ints, rows_of
from mlpkit.core.grammar import ksy
from mlpkit.core.stream.summary import Described, Summary
from mlpkit.core.stream.tracks import Track
from mlpkit.core.timecode import Timecode
from mlpkit.dolby_e.info import DolbyEInfo, GuardBand
from mlpkit.dolby_e.options import CODEC
from mlpkit.dolby_e.read import alignment, programs
from mlpkit.dolby_e.read.frames import DESCRIPTIONS, PEAK, Frames
from mlpkit.dolby_e.read.programs import Description
from mlpkit.dolby_e.search.places import Framing
from mlpkit.dolby_e.syntax import FRAME_RATES, METADATA, METERS, MOST_CHANNELS, PROGRAM, SAMPLE_RATE
from mlpkit.dolby_e.values import frame_values


class DolbyESummary(Summary):
    fills_video_frames = True

    def __init__(self, track: Track, framing: Framing, first_channel: int) -> None:
        super().__init__(track)
        self.framing, self.first_channel = framing, first_channel
        # The first that could be read.
        self.metadata: ksy.DolbyEMetadata | None = None
        self.deepest = 0
        # The first guard band that the cadence left in no doubt, in ticks.
        self.first_reference: int | None = None
        self._depth, self._keyed = 0, False
        self._descriptions: list[Description] = []
        self._timecodes: list[Timecode | None] = []
        self._peaks = np.full(MOST_CHANNELS, -1)
        self._clipped = np.zeros(MOST_CHANNELS, bool)
        self._first_sample: int | None = None
        self._guard_bands: list[int] = []
        self._change_count = 0

    def add(self, frames: Frames) -> Frames:
        if len(frames):
            self._note_metadata(frames)
            self._note_alignment(frames)
            self.frame_rate = self.frame_rate or FRAME_RATES[frames.rate[0]] or None
            self._depth = self._depth or int(frames.segments.depth[0])
            self.deepest = max(self.deepest, int(frames.segments.depth.max()))
        self.advance(frames.duration)
        return frames

    def _note_metadata(self, frames: Frames) -> None:
        found, metadata, continuity = frames.segments, frames.metadata, frames.continuity
        rows = rows_of(metadata.parsed)
        if len(rows) and not self.metadata:
            self.metadata, self._depth = METADATA.parse(*metadata.stored(rows[0])), int(found.depth[rows[0]])
            self._descriptions = [Description() for _ in self.metadata.programs]
            self.history[DESCRIPTIONS][self.metadata.program_config] = self._descriptions
        if not self.metadata:
            return
        self._keyed |= bool(found.keyed[rows].any())
        self._change_count += int(continuity.changes.sum())
        if len(timed := rows_of(continuity.timecodes.valid)):
            first, last = continuity.timecodes.at(timed[0]), continuity.timecodes.at(timed[-1])
            self.timecode = self.timecode or frames.timecode_from(timed[0])
            self._timecodes = [(self._timecodes or [first])[0], last]
        alike = metadata.parsed & (found.config == self.metadata.program_config)
        peaks = np.where(alike, metadata.meters[0], -1)
        self._peaks = np.maximum(self._peaks, programs.as_levels(peaks).max(axis=1))
        self._clipped |= (peaks > METERS.full_scale).any(axis=1)
        if any(description.text is None for description in self._descriptions):
            after_loss = ~alike | continuity.count_jumps | frames.gaps.before(len(frames))
            after_loss |= frames.alignment.interrupted if frames.alignment else False
            for description, codes in zip(
                self._descriptions, metadata.table(PROGRAM.description_text), strict=False
            ):
                if description.text is None:
                    description.add(codes * alike, after_loss)

    def _note_alignment(self, frames: Frames) -> None:
        if clock := frames.alignment:
            if self._first_sample is None:
                self._first_sample = int(clock.sample[0])
            if self.first_reference is None and clock.is_exact.any():
                self.first_reference = int(clock.ticks[clock.is_exact][0])
            bands = np.append(clock.guard_band[clock.known], ints(self._guard_bands))
            self._guard_bands = [int(bands.min()), int(bands.max())] if len(bands) else []

    def pcm_channels(self) -> Sequence[int]:
        pcm = self.track.pcm
        return pair_of(pcm, self.first_channel) if pcm else ()

    def described(self) -> Described:
        return Described((CODEC,), (SAMPLE_RATE,), (2,))

    @property
    def guard_band_doubt(self) -> float:
        """In microseconds. A container rounds the distance between two tracks that do not start together."""
        video, stamps = self.track.timeline.video, self.track.stamps
        if not video or not stamps.first or stamps.first[1] == video.start:
            return 0.0
        tick = max(video.tick, stamps.tick)
        return 1e6 * tick if tick * SAMPLE_RATE > 1.5 else 0.0

    def unchecked(self) -> Iterator[str]:
        if (video := self.track.timeline.video) and not video.rate:
            yield "the frame rate of Dolby E against the video's, which varies or is not stated"
        if self._guard_bands and (doubt := self.guard_band_doubt):
            yield f"the exact guard band, which the container's clock gives only to {doubt / 1000:.3g} ms"

    def _guard_band(self) -> GuardBand | None:
        if not self._guard_bands:
            return None
        least, greatest = self._guard_bands
        shortest, longest = alignment.microseconds(ints(self._guard_bands)).round(1).tolist()
        return GuardBand(least, greatest, shortest, longest, self.guard_band_doubt)

    def info(self) -> DolbyEInfo:
        metadata, pcm = self.metadata, self.framing.pcm
        values = frame_values(metadata, self._depth, self._keyed)
        wire_order = values["wire_order"]
        first, last = (str(timecode) for timecode in self._timecodes) if self._timecodes else (None, None)
        pair = (self.first_channel + 1, (self.first_channel + 1) % pcm.channels + 1) if pcm else None
        return DolbyEInfo(
            **self.common(),
            **values,
            timecode=first,
            last_timecode=last,
            programs=programs.programs_of(metadata, [each.text for each in self._descriptions])
            if metadata
            else (),
            peaks=tuple(
                PEAK.scaled(code) if code > 0 else None for code in self._peaks[: len(wire_order)].tolist()
            ),
            form=self.framing.name,
            byte_swapped=bool(self.framing.packing) or self.track.pcm not in (None, pcm),
            pcm_channels=pair if self.framing.timed else None,
            pcm_bits=8 * pcm.sample_bytes if pcm else None,
            first_sample=self._first_sample,
            guard_band=self._guard_band(),
            change_count=self._change_count,
            clipped=tuple(wire_order[index] for index in rows_of(self._clipped)),
        )
