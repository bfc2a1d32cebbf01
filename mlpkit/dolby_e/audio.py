"""The programs of a Dolby E stream as audio, and the rules that need it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from mlpkit.audio import speakers
from mlpkit.audio.ffmpeg import Codec, RefusalError, require_pyav
from mlpkit.carriers.pcm import FULL_BITS, stored_form
from mlpkit.core.arrays import Bytes, Floats, Ints, Mask, ints, preceding, rows_of
from mlpkit.core.audio import NO_DIALNORM, Decoder, Job, Mix, Samples, Sound, as_samples
from mlpkit.core.findings.rules import Hits, RuleSet
from mlpkit.core.findings.severity import Severity
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.dolby_e import segments
from mlpkit.dolby_e.read import programs
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.syntax import (
    AC3,
    CHANNEL,
    CONFIG,
    FRAME_RATES,
    METERS,
    SAMPLE_RATE,
    SPECIFICATION,
    rate_words,
)

RULES = RuleSet(SPECIFICATION)
UNDECODABLE = RULES.declare(
    "dolby_e.undecodable",
    Severity.ERROR,
    "4.14.2",
    """The decoder refuses a frame whose CRCs are right.

    Checked only with `--decode`. The coded audio was damaged before its CRCs were made, or it uses delta bit
    allocation, which FFmpeg lacks and no sample has.
    """,
)
METER_MISMATCH = RULES.declare(
    "dolby_e.meter-mismatch",
    Severity.ERROR,
    "4.16.3",
    """A channel's audio is more than 3 dB from the frame's own RMS meter.

    Checked only with `--decode`. The encoder stores the level of what it encoded, so the audio or the meter
    has been changed since. Levels below -60 dBFS count as -60. A run of such frames is reported at its first.
    """,
)
DIALNORM = RULES.declare(
    "dolby_e.dialnorm-loudness",
    Severity.WARNING,
    "4.8.8",
    """A program's dialnorm is more than 2 LU from its loudness.

    Checked only with `--decode`. A receiver sets its level by dialnorm, so the programme will play too loud
    or too quiet. `edit --set dialnorm=measured` corrects it.
    """,
)
# What FFmpeg's decoder puts out for each frame, whatever the frame rate.
FRAME_SAMPLES = 1792
# Of a channel's coding, the latest that FFmpeg knows.
LATEST_REVISION = 1
METER_TOLERANCE, METER_FLOOR = 3.0, -60.0
DIALNORMS = ints([*map(AC3.ac3_dialnorm.value, range(AC3.ac3_dialnorm.modulus)), NO_DIALNORM])


class DolbyEDecoder(Decoder[Frames]):
    kind, rules, dialnorm_rule = Frames, RULES, DIALNORM

    def __init__(self, checks: bool) -> None:
        require_pyav()
        super().__init__(checks)
        self._disagreed = False
        # The latest batch's frames with their keys on, by the number of its first frame.
        self._stored: dict[int, Bytes] = {}

    def changes(self, batch: Frames) -> Ints:
        return rows_of(batch.continuity.changes)

    def lead_in(self, batch: Frames) -> float:
        """A frame's audio starts with its frame of video, and the burst follows after the guard band."""
        return int(batch.alignment.guard_band[0]) / SAMPLE_RATE if batch.alignment else 0.0

    def start(self, batch: Frames, row: int) -> tuple[Mix, ...]:
        config, rate = int(batch.segments.config[row]), int(batch.segments.rate[row])
        if not FRAME_RATES[rate] or not batch.segments.has_halves[row]:
            self.limits[f"FFmpeg cannot decode Dolby E at {rate_words(rate)}"] = None
            return ()
        self._codec: Codec | None = None
        self._wire_order = wire = programs.wire_order(config)
        # FFmpeg takes a channel from each half of the wire order in turn.
        self._columns = [*range(0, len(wire), 2), *range(1, len(wire), 2)]
        coded_rate, dialnorms = FRAME_SAMPLES * FRAME_RATES[rate], AC3.ac3_dialnorm.values
        return tuple(
            Mix(speakers.in_wav_order(names.split()), SAMPLE_RATE, coded_rate, index, dialnorms=dialnorms)
            for index, names in enumerate(CONFIG.table.column.programs[config])
        )

    def job(self, batch: Frames, rows: range, mixes: Sequence[Mix]) -> Job:
        return Job(lambda: list(self._decode(batch, rows, mixes)))

    def _decode(self, batch: Frames, rows: range, mixes: Sequence[Mix]) -> Iterator[Sound]:
        audio: Samples = np.zeros((len(rows), FRAME_SAMPLES, len(self._columns)), np.float32)
        is_silent, is_first = np.zeros((2, len(rows)), bool)
        refused = []
        for index, row in enumerate(rows):
            is_first[index] = not self._codec
            self._codec = self._codec or Codec("dolby_e", channel_order="coded")
            try:
                audio[index] = self._codec.decode(self._packet(batch, row))
            except RefusalError:
                self._codec, is_silent[index] = None, True
                # Damage often reads as a feature that FFmpeg lacks, so only the metadata can excuse it.
                if batch.metadata.table(CHANNEL.revision_id)[:, row].max() <= LATEST_REVISION:
                    refused.append(row)
                else:
                    self.limits["some frames are of a later revision than FFmpeg can decode"] = None
        audio = as_samples(audio)
        self.report(UNDECODABLE, Hits(ints(refused), lambda _: "the decoder refuses this frame"))
        if self.checks:
            self._check_meters(batch, rows, audio, ~is_silent & ~is_first)
        dialnorms = DIALNORMS[batch.metadata.table(AC3.ac3_dialnorm)[:, rows.start : rows.stop]]
        for mix in mixes:
            columns = [self._columns[self._wire_order.index(f"{mix.program}{name}")] for name in mix.channels]
            samples = audio.reshape(-1, audio.shape[-1]).take(columns, axis=1)
            yield Sound(mix, samples, dialnorms[mix.program], is_silent)

    def _packet(self, batch: Frames, row: int) -> Bytes:
        """The frame as it was stored, keys and all, with each word at the top of whole bytes."""
        if batch.first not in self._stored:
            self._stored = {batch.first: batch.segments.stored()}
        depth = int(batch.segments.depth[row])
        bits = 8 * batch.segments.start[row] + depth * np.arange(batch.words[row])
        words = segments.read_words(self._stored[batch.first], bits, depth) << FULL_BITS - depth
        return stored_form(words, PcmFormat(1, (depth + 7) // 8, True, SAMPLE_RATE)).ravel()

    def _check_meters(self, batch: Frames, rows: range, audio: Samples, is_whole: Mask) -> None:
        """Compares each frame's RMS with its meter, in dB, with a row for each channel in wire order.

        A frame's audio overlaps that of the frame before, so the first after a start or a splice is excused.
        The specification does not say whether a meter includes the gain words, so either reading is accepted.
        """
        span, count = slice(rows.start, rows.stop), len(self._columns)
        rms = batch.metadata.meters[1, :count, span]
        # Some encoders leave the meter segment out, or fill it with zeros.
        has_meters = (rms >= 0).all(axis=0) & ~batch.segments.blank[segments.METER, span]
        power = np.einsum("fsc,fsc->cf", audio, audio, dtype=np.float64)[self._columns] / FRAME_SAMPLES
        measured = 10 * np.log10(np.maximum(power, 10 ** (METER_FLOOR / 10)))
        if (~has_meters & (measured > METER_FLOOR).any(axis=0)).any():
            self.limits["some frames have no meters to compare their audio with"] = None
        metered: Floats = METERS.rms_meter.scaled(rms)
        gain = CHANNEL.begin_gain
        gains = [gain.scaled(batch.metadata.table(field)[:count, span]) for field in (gain, CHANNEL.end_gain)]
        least = np.maximum(metered + np.minimum(np.minimum(*gains), 0), METER_FLOOR) - METER_TOLERANCE
        most = np.maximum(metered + np.maximum(np.maximum(*gains), 0), METER_FLOOR) + METER_TOLERANCE
        is_spliced = (batch.continuity.count_jumps | batch.continuity.timecode_jumps)[span]
        is_off = ((measured < least) | (measured > most)) & has_meters & is_whole & ~is_spliced
        disagrees = is_off.any(axis=0)
        onsets = rows_of(disagrees & ~preceding(disagrees, self._disagreed))
        self._disagreed, names = bool(disagrees[-1]), self._wire_order

        def message(hit: int) -> str:
            index = onsets[hit]
            channel = int(is_off[:, index].argmax())
            level, name = measured[channel, index], names[channel]
            return (
                f"channel {name[1:]} of program {name[0]} decodes to {level:.1f} dBFS"
                f"{' or less' if level <= METER_FLOOR else ''}, "
                f"and its meter says {metered[channel, index]:.1f}"
            )

        self.report(METER_MISMATCH, Hits(rows.start + onsets, message))
