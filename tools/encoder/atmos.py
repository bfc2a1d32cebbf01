"""Makes the access units of an Atmos stream, whose four substreams build on each other as on a disc.

The objects are mixed into 7.1, that into 5.1, and that into stereo. Each substream codes only the channels
that it adds, and its matrix takes the mixing apart again.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import Ints
from mlpkit.truehd import Segment, build_access_unit, build_major_sync
from mlpkit.truehd.configuration import LFE, STEREO
from mlpkit.truehd.syntax import (
    BLOCK_HEADER,
    CH8_SPEAKERS,
    CH16,
    DRC,
    FBA,
    FORMAT_INFO,
    LEVELS,
    PEAK_RATE,
    RATES,
    RESTART,
)
from tools.encoder import panning
from tools.encoder.matrices import Step, fixed_matrix, sloped_matrix
from tools.encoder.metadata import Place, extra_data
from tools.encoder.segments import coded_segments, lossless_check
from tools.encoder.units import unchecked_unit, with_right_checks

SPEAKERS = CH8_SPEAKERS.named
FIVE_ONE = sum(1 << bit for bit in (SPEAKERS.l_r, SPEAKERS.c, SPEAKERS.lfe, SPEAKERS.ls_rs))
SEVEN_ONE = FIVE_ONE | 1 << SPEAKERS.lb_rb
NAMES = CH8_SPEAKERS.channels(SEVEN_ONE)
PRESENTATIONS = tuple(LEVELS)
CHANNEL_COUNTS = len(STEREO), len(CH8_SPEAKERS.channels(FIVE_ONE)), len(NAMES)
KINDS = RESTART.restart_sync_word.table.named
SYNC_WORDS = KINDS.type_a, KINDS.type_b, KINDS.type_b, KINDS.type_c
# What the matrices of the second and the third substream take out of which channel.
HALF_POWER = 0.5**0.5
DOWNMIXES = (
    {"L": {"C": HALF_POWER, "Ls": HALF_POWER}, "R": {"C": HALF_POWER, "Rs": HALF_POWER}},
    {"Ls": {"Lb": 1.0}, "Rs": {"Rb": 1.0}},
)
SYNC_INTERVAL, DELAY_UNITS = 64, 10
# A whole number of access units at every rate.
METADATA_SAMPLES = 1280
# Enough for 16-bit audio.
COARSEST_QUANTISER = 8
MIX_LEVEL, DRC_GAIN = 105, 8


class Object(NamedTuple):
    """`samples` are 24-bit integers, and `path` gives its place at a time in seconds."""

    samples: Ints
    path: Callable[[float], Place]


@dataclass(frozen=True)
class Encoded:
    units: list[bytes]
    # What each must decode to: 24-bit integers with a column for each channel, in the stream's order.
    presentations: dict[str, Ints]

    @property
    def data(self) -> bytes:
        return b"".join(self.units)


class _Substream(NamedTuple):
    """From one major sync to the next."""

    audio: list[bytes]
    restart: dict[str, int | list[int]]
    # What its matrix puts out, with a row for each channel.
    output: Ints


def tone(level: float, frequency: float, samples: int, rate: int = 48000, bits: int = 16) -> Ints:
    """Its peak is at `level` dBFS. It has so many bits, at the top of 24."""
    wave = 10 ** (level / 20) * np.sin(2 * np.pi * frequency * np.arange(samples) / rate)
    return np.asarray(np.rint(wave * (1 << bits - 1)).astype(np.int64) << BLOCK_HEADER.sample_bits - bits)


def encode(
    objects: Sequence[Object],
    speakers: Mapping[str, Ints] | None = None,
    rate: int = 48000,
    dialnorm: int = -27,
) -> Encoded:
    """One to eight objects, and what else sounds in some of the loudspeakers of 7.1. All are equally long.

    The 16-channel presentation has the LFE channel, an object that stands at each other loudspeaker in the
    order L R C Ls Rs Lb Rb, and then the given objects.
    """
    length, rate_code = len(objects[0].samples), RATES.column.value.code_for(rate)
    if rate_code is None or len(NAMES) + len(objects) > RESTART.max_matrix_chan.modulus:
        raise ValueError("TrueHD has no such rate, or room for so many objects")
    size = RATES[rate_code].samples
    given = [(speakers or {}).get(name, np.zeros(length, np.int64)) for name in NAMES]
    channels = np.pad([*given, *(each.samples for each in objects)], ((0, 0), (0, -length % size)))
    used = int(np.bitwise_or.reduce(channels, axis=None)) | 1 << COARSEST_QUANTISER
    encoder = _Encoder(objects, rate, size, quantiser=(used & -used).bit_length() - 1)
    intervals = [
        encoder.interval(channels[:, at : at + SYNC_INTERVAL * size], at)
        for at in range(0, length, SYNC_INTERVAL * size)
    ]
    major_sync = _major_sync(rate_code, len(channels), dialnorm)
    units = with_right_checks(list(encoder.units(intervals, major_sync, -length % size)), len(PRESENTATIONS))
    outputs = [np.hstack([each[index].output for each in intervals]) for index in range(len(PRESENTATIONS))]
    outputs[-1] = outputs[-1][np.argsort(_assignment(len(channels)))]
    return Encoded(units, {name: each.T[:length] for name, each in zip(PRESENTATIONS, outputs, strict=True)})


@dataclass(frozen=True)
class _Encoder:
    objects: Sequence[Object]
    rate: int
    samples_per_unit: int
    quantiser: int

    def interval(self, channels: Ints, first_sample: int) -> list[_Substream]:
        """From one major sync to the next."""
        layers = [[], *map(_downmix, DOWNMIXES), self._rendering(first_sample, channels.shape[1])]
        ends = [*CHANNEL_COUNTS, len(channels)]
        mixed, outputs = channels.copy(), list[Ints]()
        for layer, end in zip(layers[::-1], ends[::-1], strict=True):
            outputs.insert(0, mixed[:end].copy())
            for step in layer:
                step.mix_in(mixed, self.samples_per_unit, self.quantiser)
        substreams, steps = [], list[Step]()
        for kind, layer, first, output in zip(SYNC_WORDS, layers, [0, *ends], outputs, strict=False):
            steps += layer
            end, bits = len(output), int(np.maximum(output, ~output).max()).bit_length()
            if bits >= BLOCK_HEADER.sample_bits:
                raise ValueError(f"the mix of {end} channels is above full scale")
            matrix = (sloped_matrix if kind == KINDS.type_c else fixed_matrix)(steps, end) if steps else ""
            audio, width = coded_segments(
                mixed[first:end], end, matrix, self.samples_per_unit, self.quantiser
            )
            restart: dict[str, int | list[int]] = {
                RESTART.restart_sync_word.name: kind,
                RESTART.output_timing.name: first_sample % RESTART.output_timing.modulus,
                RESTART.min_chan.name: first,
                RESTART.max_chan.name: end - 1,
                RESTART.max_matrix_chan.name: end - 1,
                RESTART.max_lsbs.name: width,
                RESTART.max_bits.name: bits,
                RESTART.max_bits_repeat.name: bits,
                RESTART.ch_assign.name: _assignment(end) if kind == KINDS.type_c else list(range(end)),
            }
            substreams.append(_Substream(audio, restart, output))
        return substreams

    def _rendering(self, first_sample: int, length: int) -> list[Step]:
        times = first_sample / self.rate, (first_sample + length) / self.rate
        ends = [[panning.gains(each.path(time)) for time in times] for each in self.objects]
        return [
            Step.for_gains(
                NAMES.index(name),
                {len(NAMES) + index: (first[name], last[name]) for index, (first, last) in enumerate(ends)},
                length // self.samples_per_unit,
            )
            for name in panning.PLACES
        ]

    def units(
        self, intervals: Sequence[list[_Substream]], major_sync: bytes, filling: int
    ) -> Iterator[bytes]:
        checks, index = [0] * len(PRESENTATIONS), 0
        count = sum(len(substreams[0].audio) for substreams in intervals)
        for substreams in intervals:
            for audio in zip(*(each.audio for each in substreams), strict=True):
                timing, extra = (index - DELAY_UNITS) * self.samples_per_unit, self._metadata(index)
                is_major, is_last = not index % SYNC_INTERVAL, index == count - 1
                if is_major or is_last or extra:
                    segments = [
                        Segment(
                            data,
                            restart=each.restart | {RESTART.lossless_check.name: check} if is_major else None,
                            zero_samples=filling if is_last else None,
                            drc={DRC.drc_gain_update.name: DRC_GAIN} if is_major else None,
                        )
                        for data, each, check in zip(audio, substreams, checks, strict=True)
                    ]
                    sync = major_sync if is_major else None
                    yield build_access_unit(segments, input_timing=timing, major_sync=sync, extra_data=extra)
                else:
                    yield unchecked_unit(audio, timing)
                index += 1
            checks = [lossless_check(each.output) for each in substreams]

    def _metadata(self, unit: int) -> bytes | None:
        """The first update puts the objects in their places at once."""
        now = unit * self.samples_per_unit
        if now % METADATA_SAMPLES:
            return None
        ramp = METADATA_SAMPLES if unit else 0
        still = [panning.PLACES[name] for name in NAMES if name in panning.PLACES]
        return extra_data([*still, *(each.path((now + ramp) / self.rate) for each in self.objects)], ramp)


def _downmix(gains: Mapping[str, Mapping[str, float]]) -> list[Step]:
    return [
        Step.for_gains(
            NAMES.index(target), {NAMES.index(name): (gain, gain) for name, gain in sources.items()}, 1
        )
        for target, sources in gains.items()
    ]


def _assignment(count: int) -> list[int]:
    """In the 16-channel presentation the LFE channel comes first."""
    lfe = NAMES.index(LFE[0])
    return [*range(1, lfe + 1), 0, *range(lfe + 1, count)]


def _major_sync(rate_code: int, channels: int, dialnorm: int) -> bytes:
    info, every = FBA.substream_info, list(range(len(PRESENTATIONS)))
    values = {
        FORMAT_INFO.audio_sampling_frequency: rate_code,
        FORMAT_INFO.ch6_presentation_channel_assignment: FIVE_ONE,
        FORMAT_INFO.ch8_presentation_channel_assignment: SEVEN_ONE,
        FBA.flags.evolution: True,
        FBA.substreams: len(every),
        PEAK_RATE: int(PEAK_RATE.unscaled(FBA.max_bit_rate / RATES[rate_code].value)),
        info.ch6_substreams: info.ch6_substreams.table.column.substreams.code_for(every[:2]),
        info.ch8_substreams: info.ch8_substreams.table.column.substreams.code_for(every[:3]),
        info.ch16_present: True,
        FBA.extended_substream_info: FBA.extended_substream_info.table.column.substreams.code_for(every),
        CH16.ch16_channel_count: CH16.ch16_channel_count.unscaled(channels),
        CH16.dyn_object_only: True,
        CH16.lfe_present: True,
    }
    for norm, mix_level in LEVELS.values():
        values |= {norm: norm.unscaled(dialnorm), mix_level: mix_level.unscaled(MIX_LEVEL)}
    return build_major_sync(**{field.name: int(value or 0) for field, value in values.items()})
