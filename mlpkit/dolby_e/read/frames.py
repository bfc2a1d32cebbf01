"""A batch of frames, descrambled and with every CRC worked out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from mlpkit.carriers import st337
from mlpkit.core.arrays import Column, Floats, Ints, Mask, distinct, ints, rows_of
from mlpkit.core.findings.rules import Reach
from mlpkit.core.stream.batches import Batch, Trace
from mlpkit.core.stream.frames import Frame
from mlpkit.core.stream.gaps import Gaps
from mlpkit.core.stream.history import Carried
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.timeline import StartTimecode
from mlpkit.core.stream.tracks import PcmFormat, Window
from mlpkit.core.timecode import Timecode
from mlpkit.dolby_e import segments
from mlpkit.dolby_e.options import GUARD_WINDOW
from mlpkit.dolby_e.read import alignment, programs, reach
from mlpkit.dolby_e.read.continuity import DROPS_LABELS, FRAMES_A_LABEL, Continuity
from mlpkit.dolby_e.read.frame import DolbyEFrame
from mlpkit.dolby_e.read.metadata import Metadata, bits_of
from mlpkit.dolby_e.read.programs import Description
from mlpkit.dolby_e.read.wiring import Wiring
from mlpkit.dolby_e.search.places import Framing, Places, packed_size, payloads
from mlpkit.dolby_e.segments import MAIN, Segments
from mlpkit.dolby_e.syntax import (
    AC3,
    CONFIG,
    DATA_TYPE,
    FRAME_RATES,
    METADATA,
    METERS,
    RATE,
    SAMPLE_RATE,
    rate_words,
)

DURATIONS: Floats = np.array([float(1 / rate) if rate else 0 for rate in FRAME_RATES])
PEAK = METERS.peak_meter
LAST_RATE, MISSED, LOSSES = Carried(0), Carried(0), Carried(0)
WAS_DAMAGED, LAST_TIMECODE = Carried(False), Carried[StartTimecode | None](None)
# The last metadata that could be read, with its bit depth.
LAST_METADATA = Carried((b"", 0))
# For the stream's first configuration, the text of each program.
DESCRIPTIONS = Carried[dict[int, list[Description]]]({})


class Frames(Batch):
    """`start` is where each Pa or bare frame is in `data`. `noisy` marks those that signal precedes."""

    def __init__(
        self, stream: Summary, framing: Framing, window: Window, places: Places, gaps: Gaps, noisy: Mask
    ) -> None:
        packed, start = payloads(window.data, framing.pcm, places.at, places.step, places.depth, places.words)
        self.framing, self.places, self.noisy = framing, places, noisy
        self.segments = found = Segments(packed, start, places.depth, places.words)
        self.metadata = metadata = Metadata(found, stream.history)
        # What is there of the frame itself, without the spare words of its burst.
        self.words: Ints = np.where(
            metadata.parsed, np.minimum(found.frame_words, places.words), places.words
        )
        super().__init__(stream, window, places.at, packed_size(self.words, places.depth), gaps)

        has_rate = found.is_known & RATE.table.defines(found.rate)
        self.history[LAST_RATE] = self.history[LAST_RATE] or int(found.rate[has_rate][:1].sum())
        self.rate: Ints = self.history.held(LAST_RATE, found.rate, has_rate)
        self.duration = DURATIONS[self.rate]
        self._check_preambles()
        self._check_frames()
        self._follow_on()

    def _check_preambles(self) -> None:
        places, found = self.places, self.segments
        pa, pb, pc, self.declared_bits = places.preamble
        depth, is_burst = places.depth, self.framing.pcm is not None
        self.bad_signs: dict[str, Mask] = {
            "the preamble's first word (Pa)": is_burst & (pa != st337.PA[depth]),
            "the preamble's second word (Pb)": is_burst & (pb != st337.PB[depth]),
            "the data type": is_burst
            & (st337.info_field(st337.BURST_INFO.data_type, pc, depth) != DATA_TYPE),
            "the data mode": is_burst
            & (st337.info_field(st337.BURST_INFO.data_mode, pc, depth) != st337.MODE[depth]),
            "the sync word": ~segments.is_sync(found.sync_word, depth),
        }
        self.bad_preamble: Mask = np.logical_or.reduce(list(self.bad_signs.values()))
        self.flagged: Mask = st337.info_field(st337.BURST_INFO.error_flag, pc, depth) != 0

    def _check_frames(self) -> None:
        found, parsed, held = self.segments, self.metadata.parsed, self.places.words
        # Sizes from metadata that does not parse locate nothing.
        located = (np.arange(len(segments.NAMES)) == MAIN)[:, None] | parsed
        self.bad_crc: Mask = found.bad_crc & located
        self.bad_crc[MAIN] |= ~found.has_metadata
        self.dropouts: Mask = found.dropouts() & located
        self.cut_short: Mask = parsed & (held < found.frame_words)
        declared, odd_bits = np.divmod(self.declared_bits, found.depth)
        wrong = (odd_bits != 0) | parsed & (
            (declared < found.frame_words) | (declared > held) & ~self.cut_short
        )
        self.bad_length: Mask = wrong & (self.framing.pcm is not None)
        self.damaged = (self.bad_crc | self.dropouts | self.metadata.overrun).any(axis=0) | ~parsed
        self.damaged |= self.cut_short | self.bad_length | self.bad_preamble | self.flagged
        self.entry = ~self.damaged

    def _follow_on(self) -> None:
        """Everything that depends on earlier batches."""
        history, found = self.history, self.segments
        lost, pcm, parsed = self.gaps.before(len(self)), self.framing.pcm, self.metadata.parsed
        self.follows_damage: Mask = history.earlier(WAS_DAMAGED, self.damaged) | lost
        self.alignment = self.wiring = None
        if pcm and self.framing.timed:
            track, at = self.stream.track, self.base + self.start
            self.wiring = Wiring(pcm, bool(track.pcm), at, self.places.step)
            sample = at // pcm.frame_bytes
            on_video = sample
            if self.pcm:
                on_video = alignment.on_video(history, track.timeline.video, pcm.rate, sample, self.position)
            self.alignment = alignment.Alignment(history, sample, on_video, self.rate, lost)
        missed = self.alignment.missed if self.alignment else np.zeros(len(self), np.int64)
        totals = history.running_total(MISSED, missed), history.running_total(LOSSES, lost)
        progress = ints([self.first + np.arange(len(self)), *totals])
        self.setup: Ints = (found.depth * RATE.modulus + found.rate) * CONFIG.modulus + found.config
        self.continuity = Continuity(history, self.metadata, progress, self.setup, self.rate)
        self._timecode_before = history[LAST_TIMECODE]
        for row in rows_of(self.continuity.timecodes.valid)[-1:]:
            history[LAST_TIMECODE] = self.timecode_from(row)
        self.last_metadata = history[LAST_METADATA]
        for row in rows_of(parsed)[-1:]:
            history[LAST_METADATA] = self.metadata.stored(row)

    @property
    def pcm(self) -> PcmFormat | None:
        pcm = self.framing.pcm
        return pcm if pcm and self.framing.timed and pcm.rate > 0 else None

    def config_at(self, row: int) -> int:
        """The program configuration of a frame, or of the last before it whose metadata could be read."""
        for known in rows_of(self.metadata.parsed[: row + 1])[-1:]:
            return int(self.segments.config[known])
        return int(METADATA.parse(*self.last_metadata).program_config) if self.last_metadata[0] else -1

    def reach_of(self, row: int) -> Reach:
        return reach.of_channels(self.config_at(row))

    def lead_in(self, row: int) -> float:
        """Seconds from the start of the nearest video frame to a burst, which is negative for an early one.

        A burst is nearly as long as a frame, so that is the frame in which most of it lies.
        """
        if not self.alignment:
            return 0.0
        samples, rate = int(self.alignment.guard_band[row]), FRAME_RATES[self.rate[row]]
        if rate:
            video = self.stream.track.timeline.video
            if video and video.rate and not video.rate % rate:
                rate = video.rate
            samples -= round(round(samples * rate / SAMPLE_RATE) * SAMPLE_RATE / rate)
        return samples / SAMPLE_RATE

    def timecode_from(self, row: int) -> StartTimecode | None:
        """The stream's timecode as it runs on from the label of a frame."""
        label, rate = self.continuity.timecodes.at(row), int(self.rate[row])
        if not label or not rate:
            return None
        start = self.position[row] - self.lead_in(row)
        label = replace(label, drop_frame=label.drop_frame and bool(DROPS_LABELS[rate]))
        return StartTimecode.of(label, FRAME_RATES[rate] / int(FRAMES_A_LABEL[rate]), float(start))

    def own_timecode(self, row: int, position: float) -> Timecode | None:
        timecodes = self.continuity.timecodes
        if 0 <= row < len(self) and position == self.position[row] and timecodes.valid[row]:
            return timecodes.at(row)
        labelled = rows_of(timecodes.valid[: max(row + 1, 0)])
        running = self.timecode_from(int(labelled[-1])) if len(labelled) else self._timecode_before
        return running.at(position) if running else super().own_timecode(row, position)

    def onsets(self, key: Carried[bool], lasting: Mask) -> Mask:
        """Where a condition begins, among the frames that can show it."""
        return self.history.onsets(key, lasting, self.metadata.parsed & ~self.bad_length)

    def frame_bytes(self, row: int) -> bytes:
        return self._words(row, 0, int(self.words[row]))

    def _words(self, row: int, first: int, end: int) -> bytes:
        at, depth = 8 * int(self.segments.start[row]), int(self.segments.depth[row])
        return bits_of(self.segments.data, at + depth * first, at + depth * end)

    @property
    def has_gaps(self) -> bool:
        return super().has_gaps or bool(self.alignment and self.alignment.interrupted.any())

    def frame(self, row: int) -> Frame:
        spare = self._words(row, int(self.words[row]), int(self.places.words[row]))
        guard_band = int(self.alignment.guard_band[row]) if self.alignment else None
        texts = [each.text for each in self.history[DESCRIPTIONS].get(int(self.segments.config[row]), ())]
        return DolbyEFrame(self.stored(row), self.metadata, row, spare, guard_band, texts)

    def _levels(self) -> Floats:
        """Peak and RMS in dBFS, with silence at the foot of the scale and NaN for no reading."""
        codes = self.metadata.meters
        return np.where(codes < 0, np.nan, PEAK.scaled(programs.as_levels(codes)))

    def columns(self) -> dict[str, Column]:
        found, parsed, timecodes = self.segments, self.metadata.parsed, self.continuity.timecodes
        dialnorm = self.metadata.table(AC3.ac3_dialnorm)
        levels = ints([AC3.ac3_dialnorm.value(code) for code in range(AC3.ac3_dialnorm.modulus)])
        peak, rms = self._levels()
        none = np.full(len(self), -1)
        return super().columns() | {
            "bit_depth": found.depth,
            "keyed": found.keyed != 0,
            "program_config": np.where(parsed, found.config, -1),
            "frame_rate_code": np.where(parsed, found.rate, -1),
            "frame_count": np.where(parsed, self.continuity.count, -1),
            "timecode": np.array([str(timecodes.at(row) or "") for row in range(len(self))], "U11"),
            "sample": self.alignment.sample if self.alignment else none,
            "guard_band": self.alignment.guard_band if self.alignment else none,
            "dialnorm": np.where(dialnorm < 0, 0, levels[dialnorm]).T,
            "peak": peak.T,
            "rms": rms.T,
        }

    def traces(self) -> Iterator[Trace]:
        config = np.where(self.metadata.parsed, self.segments.config, -1)
        for chart, levels in zip(("Peak level", "RMS level"), self._levels(), strict=True):
            lines: dict[str, Floats] = {}
            for code in distinct(config[config >= 0]).tolist():
                rows = rows_of(config == code)
                for position, name in enumerate(programs.wire_order(code)):
                    lines.setdefault(name, np.full(len(self), np.nan))[rows] = levels[position, rows]
            yield from (Trace(chart, "dBFS", name, values) for name, values in lines.items())
        if self.alignment:
            measured = np.where(
                self.alignment.known, alignment.microseconds(self.alignment.guard_band), np.nan
            )
            yield Trace("Guard band", "µs", "measured", measured)
            for label, limit in zip(("least", "greatest"), self.guard_window(self.rate), strict=True):
                yield Trace(
                    "Guard band", "µs", label, np.where(np.isinf(limit), np.nan, limit), is_limit=True
                )

    def guard_window(self, rate: Ints) -> Floats:
        """The least and the greatest guard band for each rate code, in microseconds."""
        given = self.stream.options.get(GUARD_WINDOW)
        return (
            np.tile(np.array(given, float), (len(rate), 1)).T if given else alignment.DEFAULT_WINDOWS[rate].T
        )


def setup_words(setup: int) -> tuple[str, str, str]:
    """The configuration, depth and rate that `Frames.setup` holds."""
    rest, config = divmod(setup, CONFIG.modulus)
    depth, rate = divmod(rest, RATE.modulus)
    return CONFIG.table.words(config), f"{depth}-bit words", rate_words(rate)
