"""SMPTE ST 337 bursts: finds their preambles in PCM, and makes them."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from mlpkit.carriers import iec61937
from mlpkit.carriers import pcm as pcm_words
from mlpkit.carriers.pcm import FULL_BITS
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_INTS, Bytes, Ints, Mask, as_bytes, distinct, ints, is_among
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.stream.tracks import PcmFormat

PREAMBLE = ksy.st337_preamble
BURST_INFO = ksy.st337_preamble.types.burst_info
MODES, DATA_TYPES = BURST_INFO.data_mode.table, BURST_INFO.data_type.table
DEPTHS: tuple[int, ...] = tuple(mode.value for mode in MODES)
PREAMBLE_WORDS = len((PREAMBLE.pa, PREAMBLE.pb, PREAMBLE.pc, PREAMBLE.pd))
# The part of a word that every depth has. Searching for it alone also finds words that were cut down.
TOP_BITS = BURST_INFO.least_bits
# Words in the shortest burst that is looked for: a preamble and the least of metadata.
SHORTEST_BURST = 24
# Ten times as many as real streams put in a batch. Each costs some kilobytes while it is looked at.
MOST_HITS = 10_000
# Samples of every channel that a search takes however crowded they are, since no reader can do with fewer.
LEAST_SEARCH = 1 << 14
MAT = iec61937.DATA_TYPES.named.mat


class Crowded(Exception):
    """The data has too many sync words to look at in one go. Try again with half of it."""


def check_crowding(hits: int, samples: int) -> None:
    if hits > MOST_HITS and samples > 2 * LEAST_SEARCH:
        raise Crowded


# Indexed by bit depth.
PA, PB, MODE = np.full((3, max(DEPTHS) + 1), -1)
for _mode in MODES:
    PA[_mode.value], PB[_mode.value], MODE[_mode.value] = _mode.pa, _mode.pb, _mode.code


def top(word: Any, depth: Any) -> Any:
    return word >> depth - TOP_BITS


def info_field(field: AnyField, pc: Ints, depth: Ints | int) -> Ints:
    return ints(pc >> depth - field.at - field.bits & field.modulus - 1)


def find_words(data: Bytes, pcm: PcmFormat, tops: Iterable[int]) -> list[Ints]:
    """For each of some words' top bits, the samples that have them, at any alignment."""
    size = TOP_BITS // 8
    patterns = tuple(int(each).to_bytes(size, "big" if pcm.big_endian else "little") for each in tops)
    lead = 0 if pcm.big_endian else pcm.sample_bytes - size
    return [
        hits[hits >= lead] - lead
        for hits in kernels.find_each(data, patterns, SHORTEST_BURST * pcm.sample_bytes)
    ]


class Preambles:
    """Places where a burst may start, with the preamble's words and the first `ahead` of the payload."""

    def __init__(self, data: Bytes, pcm: PcmFormat, at: Ints, step: Ints, depth: Ints, ahead: int) -> None:
        self.at, self.step, self.depth = at, step, depth
        index = np.arange(PREAMBLE_WORDS + ahead)[:, None]
        self.words = pcm_words.samples(data, pcm, pcm_words.place(pcm, at, step, index)) >> FULL_BITS - depth
        self.has_pa: Mask = self.words[0] == PA[depth]
        self.has_pb: Mask = self.words[1] == PB[depth]
        self.data_type = info_field(BURST_INFO.data_type, self.words[2], depth)


def find(data: Bytes, pcm: PcmFormat, depths: Sequence[int], ahead: int, by_pb: bool = False) -> Preambles:
    """Every way to read a preamble at each Pa, and with `by_pb` at each Pb too, in case Pa is damaged."""
    at, steps, found_depths = [NO_INTS], [0], [0]
    words = [top(word[depth], depth) for depth in depths for word in ((PA, PB) if by_pb else (PA,))]
    hits = iter(find_words(data, pcm, words))
    for depth in depths:
        pa, pb = next(hits), next(hits) if by_pb else NO_INTS
        check_crowding(len(pa) + len(pb), len(data) // pcm.frame_bytes)
        for step in pcm_words.pair_steps(pcm):
            starts = distinct(np.concatenate([pa, pb - step])) if len(pb) else pa
            at.append(starts[starts >= max(-step, 0)])
            steps.append(step)
            found_depths.append(depth)
    counts = [len(each) for each in at]
    step_column, depth_column = np.repeat(ints(steps), counts), np.repeat(ints(found_depths), counts)
    return Preambles(data, pcm, np.concatenate(at), step_column, depth_column, ahead)


def depths_in(pcm: PcmFormat) -> list[int]:
    return [depth for depth in DEPTHS if depth <= 8 * pcm.sample_bytes]


def _is_mat_in_turn(data: Bytes, pcm: PcmFormat, found: Preambles) -> Mask:
    """Over HDMI the words fill all channels in turn, so Pc and Pd are beside Pb and not a sample later."""
    places = found.at + pcm.sample_bytes * np.arange(PREAMBLE_WORDS)[2:, None]
    pc, pd = pcm_words.samples(data, pcm, places) >> FULL_BITS - TOP_BITS
    return np.asarray((pcm.channels > 2) & (pc == MAT) & (pd == iec61937.DATA_TYPES[MAT].length))


def other_types(
    data: Bytes, pcm: PcmFormat, position: int, found: Preambles, known: int
) -> Iterator[tuple[str, Iterable[int]]]:
    """Names the bursts of any type but `known`, each with the channels that they take.

    Pa and Pb alone occur by chance, so silence must precede.
    """
    other = found.has_pa & found.has_pb & (found.data_type != known)
    if other.any() and (is_mat := other & _is_mat_in_turn(data, pcm, found)).any():
        yield (
            f"{iec61937.DATA_TYPES.words(MAT)} (TrueHD as it is sent over HDMI) in IEC 61937 bursts",
            range(pcm.channels),
        )
        other &= ~is_mat
    if other.any():
        other &= info_field(BURST_INFO.data_mode, found.words[2], found.depth) == MODE[found.depth]
        other &= pcm_words.samples(data, pcm, found.at - pcm.frame_bytes) == 0
        channels = pcm_words.first_channel(pcm, position + found.at[other], found.step[other])
        for both in distinct(channels * BURST_INFO.data_type.modulus + found.data_type[other]).tolist():
            channel, code = divmod(both, BURST_INFO.data_type.modulus)
            name = DATA_TYPES.words(code) if code in DATA_TYPES else f"data type {code}"
            yield f"{name} in SMPTE ST 337 bursts" + on_channels(pcm, channel), pair_of(pcm, channel)


def pair_of(pcm: PcmFormat, first: int) -> tuple[int, int]:
    return first, (first + 1) % pcm.channels


def on_channels(pcm: PcmFormat, first: int) -> str:
    return f" on channels {first + 1}/{(first + 1) % pcm.channels + 1}" if pcm.channels > 2 else ""


def sample_formats(data: Bytes, rate: int) -> Iterator[tuple[PcmFormat, int]]:
    """For bytes with no header: each stereo format in which Pb lies beside Pa, with the first such place."""
    for big_endian in (False, True):
        narrowest = PcmFormat(2, TOP_BITS // 8, big_endian, rate)
        for depth in DEPTHS:
            (pa,) = find_words(data, narrowest, [top(PA[depth], depth)])
            for size in (4, 3, 2) if len(pa) else ():
                after, before = pcm_words.samples(data, narrowest, pa + ints([[size], [-size]]))
                # One more, for a word that was rounded when it was cut down.
                tops = top(PB[depth], depth) + np.arange(2) << FULL_BITS - TOP_BITS
                beside = pa[is_among(after, tops) | is_among(before, tops)]
                if len(beside):
                    yield PcmFormat(2, size, big_endian, rate), int(beside[0])


def preamble_words(depth: int, data_type: int) -> Ints:
    """Pa, Pb, Pc, and a Pd of zero."""
    info = BURST_INFO.make(data_mode=int(MODE[depth]), data_type=data_type)
    pc = kernels.read_bits(as_bytes(trees.write(info)), ints([0]), [0], [depth])[0, 0]
    return ints([PA[depth], PB[depth], pc, 0])
