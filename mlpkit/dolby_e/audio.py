"""The programs of a Dolby E stream as audio, and the rules that need it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import groupby

import numpy as np

from mlpkit.audio import speakers
from mlpkit.audio.ffmpeg import Codec, RefusalError, require_pyav
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Floats, Ints, Mask, ints, preceding, rows_of, spread, starts_of
from mlpkit.core.audio import NO_DIALNORM, Decoder, Job, Mix, Samples, Sound, as_samples
from mlpkit.core.findings.rules import Hits, Reach, RuleSet
from mlpkit.core.findings.severity import Severity
from mlpkit.core.metadata.statements import Purpose, Statement, Value
from mlpkit.dolby_e import segments, statements
from mlpkit.dolby_e.read import programs, reach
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
    Severity.WARNING,
    "4.16.3",
    """A channel's audio is more than 3 dB from the frame's own RMS meter, or 6 dB for an LFE channel.

    Checked only with `--decode`. The encoder stores the level of what it was given, so the audio or the meter
    may have been changed since, or an LFE channel was given more than it can carry. Levels below -60 dBFS
    count as -60. A run of such frames is reported at its first.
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
# In dB. Dolby's own test streams stray by up to 0.24, and by 3.2 in the LFE channel, whose band is narrow.
METER_TOLERANCE, LFE_TOLERANCE, METER_FLOOR = 3.0, 6.0, -60.0
DIALNORMS = ints([*map(AC3.ac3_dialnorm.value, range(AC3.ac3_dialnorm.modulus)), NO_DIALNORM])


class DolbyEDecoder(Decoder[Frames]):
    kind, rules, dialnorm_rule = Frames, RULES, DIALNORM

    def __init__(self, checks: bool) -> None:
        require_pyav()
        super().__init__(checks)
        self._disagreed = False
        self._of_batch: _OfBatch | None = None

    def changes(self, batch: Frames) -> Ints:
        return rows_of(batch.continuity.changes)

    def lead_in(self, batch: Frames) -> float:
        """A frame's audio starts with its frame of video, and the burst follows after the guard band."""
        return batch.lead_in(0)

    def statements(self, batch: Frames, presentation: str | None) -> Iterator[Statement]:
        return statements.statements(batch)

    def purpose(self, mix: Mix, values: Mapping[str, Value]) -> Purpose:
        return statements.purpose(mix, values)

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
        if not self._of_batch or self._of_batch.first != batch.first:
            self._of_batch = _OfBatch(batch)
        return Job(partial(self._decode, batch, self._of_batch, rows, mixes))

    def _decode(
        self, batch: Frames, of_batch: _OfBatch, rows: range, mixes: Sequence[Mix]
    ) -> Iterator[Sound]:
        audio: Samples = np.zeros((len(self._columns), len(rows), FRAME_SAMPLES), np.float32)
        is_silent, is_first = np.zeros((2, len(rows)), bool)
        refused = []
        for index, (row, packet) in enumerate(zip(rows, _packets(batch, rows, of_batch.stored), strict=True)):
            is_first[index] = not self._codec
            self._codec = self._codec or Codec("dolby_e", channel_order="coded")
            try:
                audio[:, index] = self._codec.decode_planes(packet)
            except RefusalError:
                self._codec, is_silent[index] = None, True
                # Damage often reads as a feature that FFmpeg lacks, so only the metadata can excuse it.
                if batch.metadata.table(CHANNEL.revision_id)[:, row].max() <= LATEST_REVISION:
                    refused.append(row)
                else:
                    self.limits["some frames are of a later revision than FFmpeg can decode"] = None
        self.report(UNDECODABLE, Hits(ints(refused), lambda _: "the decoder refuses this frame"))

        # Decoding takes longer than metering, so the rest is left to the thread that meters.
        def sounds() -> Iterator[Sound]:
            finite = as_samples(audio)
            if self.checks:
                self._check_meters(batch, of_batch, rows, finite, ~is_silent & ~is_first)
            for mix in mixes:
                dialnorms = of_batch.dialnorms[mix.program, rows.start : rows.stop]
                yield Sound(mix, self._interleaved(mix, finite), dialnorms, is_silent)

        return sounds()

    def _interleaved(self, mix: Mix, audio: Samples) -> Samples:
        """`audio` is indexed by channel in FFmpeg's order, then frame, then sample."""
        columns = [self._columns[self._wire_order.index(f"{mix.program}{name}")] for name in mix.channels]
        planes = [audio[column].reshape(-1).view(np.uint8) for column in columns]
        return kernels.interleave(planes, audio.itemsize).view(np.float32).reshape(-1, len(columns))

    def _check_meters(
        self, batch: Frames, of_batch: _OfBatch, rows: range, audio: Samples, is_whole: Mask
    ) -> None:
        """Compares each frame's RMS with its meter, in dB, with a row for each channel in wire order.

        A frame's audio overlaps that of the frame before, so the first after a start or a splice is excused.
        The specification does not say whether a meter includes the gain words, so either reading is accepted.
        """
        span, count = slice(rows.start, rows.stop), len(self._columns)
        rms = batch.metadata.meters[1, :count, span]
        # Some encoders leave the meter segment out, or fill it with zeros.
        has_meters = (rms >= 0).all(axis=0) & ~batch.segments.blank[segments.METER, span]
        power = np.einsum("cfs,cfs->cf", audio, audio)[self._columns].astype(float) / FRAME_SAMPLES
        measured = 10 * np.log10(np.maximum(power, 10 ** (METER_FLOOR / 10)))
        if (~has_meters & (measured > METER_FLOOR).any(axis=0)).any():
            self.limits["some frames have no meters to compare their audio with"] = None
        metered: Floats = METERS.rms_meter.scaled(rms)
        gains = [each[:count, span] for each in of_batch.gains]
        tolerance = np.array(
            [[LFE_TOLERANCE if "LFE" in name else METER_TOLERANCE] for name in self._wire_order]
        )
        least = np.maximum(metered + np.minimum(np.minimum(*gains), 0), METER_FLOOR) - tolerance
        most = np.maximum(metered + np.maximum(np.maximum(*gains), 0), METER_FLOOR) + tolerance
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

        def reach_of(hit: int) -> Reach:
            return reach.of_channels(batch.config_at(rows.start), rows_of(is_off[:, onsets[hit]]).tolist())

        self.report(METER_MISMATCH, Hits(rows.start + onsets, message, reach=reach_of))


class _OfBatch:
    """What all the passages of a batch need of it, since each of these is worked out for all its frames."""

    def __init__(self, batch: Frames) -> None:
        self.first, metadata = batch.first, batch.metadata
        # The frames with their keys on.
        self.stored = batch.segments.stored()
        self.dialnorms: Ints = DIALNORMS[metadata.table(AC3.ac3_dialnorm)]
        self.gains: list[Floats] = [
            field.scaled(metadata.table(field)) for field in (CHANNEL.begin_gain, CHANNEL.end_gain)
        ]


def _packets(batch: Frames, rows: range, stored: Bytes) -> list[Bytes]:
    """Each frame as it was stored, keys and all, with each word at the top of whole bytes."""
    packets: list[Bytes] = []
    for depth, run in groupby(rows, batch.segments.depth.tolist().__getitem__):
        own, word_bytes = ints(list(run)), (depth + 7) // 8
        data, starts, words = stored, batch.segments.start[own], batch.words[own]
        if depth % 8:
            # Two words fill whole bytes, so they are moved together.
            counts = (words + 1) // 2
            (pairs,) = kernels.read_bits(stored, spread(starts, counts, 2 * depth // 8), [0], [2 * depth])
            pairs += (pairs >> depth) * ((1 << 8 * word_bytes) - (1 << depth))
            pairs <<= 64 - 8 * word_bytes - depth
            moved = np.ndarray(len(pairs), f"V{2 * word_bytes}", pairs.astype(">i8").data, 0, pairs.strides)
            data, starts = moved.copy().view(np.uint8), 2 * word_bytes * starts_of(counts)
        packets += [data[start:end] for start, end in zip(starts, starts + words * word_bytes, strict=True)]
    return packets
