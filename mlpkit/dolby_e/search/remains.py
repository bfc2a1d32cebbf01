"""Names Dolby E that cannot be read, from what is left of its preambles.

The first channel of a pair has Pa, Pc and the sync word, and the second has Pb and Pd. Either can be told
without the other, and the first also when its words have lost their low bits.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from mlpkit.carriers import st337
from mlpkit.carriers.st337 import PREAMBLE_WORDS, Preambles, top
from mlpkit.core.arrays import Ints, Mask, distinct, ints, is_among, preceding, rows_of
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.dolby_e import segments
from mlpkit.dolby_e.search.places import Places
from mlpkit.dolby_e.syntax import DATA_TYPE, LONGEST_PERIOD, RATE, SYNC

# So many in a row cannot be chance, nor the brief damage that a stream's own rules report.
FRAMES_IN_A_ROW = 3
# How far rounding or dither may move a word.
ROUNDING = 2
USUAL_PAYLOADS = distinct(ints(list(RATE.table.column.payload_words.values())))


class Remains(NamedTuple):
    description: str
    channels: tuple[int, ...]
    # The byte of the data at which they are first seen, and the first that has more of them behind it.
    first_at: int
    lasting_at: int | None


def remains(found: Preambles, pcm: PcmFormat, position: int, read: Mapping[int, Places]) -> Iterator[Remains]:
    """What the preambles show outside the bursts that are `read`, which are given by their first channel."""
    is_first_half = found.has_pa & (found.data_type == DATA_TYPE)
    is_first_half &= segments.is_sync(found.words[PREAMBLE_WORDS], found.depth)

    def outside(marked: Mask, at: Ints) -> Iterator[tuple[int, Ints]]:
        rows = rows_of(marked)
        rows = rows[np.argsort(at[rows], kind="stable")]
        rows = rows[at[rows] != preceding(at[rows], -1)]
        channels = (position + at[rows]) // pcm.sample_bytes % pcm.channels
        for channel in distinct(channels).tolist():
            own = rows[channels == channel]
            for first, places in read.items():
                if pcm.channels == 2 or (channel - first) % pcm.channels < 2:
                    own = own[~_is_within(at[own], places)]
            if len(own):
                yield channel, own

    for half, marked, at in (
        ("second", is_first_half, found.at),
        ("first", _is_second_half(found), found.at + found.step),
    ):
        for channel, rows in outside(marked, at):
            where = f" on channel {channel + 1}" if pcm.channels > 1 else ""
            yield _remains(
                f"one channel of a Dolby E pair{where}, with no {half} channel beside it",
                (channel,),
                at[rows],
                pcm,
            )
    for channel, rows in outside(_is_cut_down(found), found.at):
        where = st337.on_channels(pcm, channel) if pcm.channels > 2 else ""
        depth, kept = int(found.depth[rows[0]]), _kept_bits(found, int(rows[0]))
        yield _remains(
            f"{depth}-bit Dolby E{where} that was cut down to {kept}-bit PCM (beyond repair)",
            st337.pair_of(pcm, channel),
            found.at[rows],
            pcm,
        )


def _remains(description: str, channels: tuple[int, ...], at: Ints, pcm: PcmFormat) -> Remains:
    steps = FRAMES_IN_A_ROW - 1
    in_a_row = rows_of(at[steps:] - at[:-steps] <= (steps * LONGEST_PERIOD + 1) * pcm.frame_bytes)
    return Remains(description, channels, int(at[0]), int(at[in_a_row[0]]) if len(in_a_row) else None)


def _is_within(at: Ints, places: Places) -> Mask:
    ends = np.append(places.end, 0)
    return np.asarray(at < ends[np.searchsorted(places.begin, at, "right") - 1])


def _is_second_half(found: Preambles) -> Mask:
    """Pb does not tell the data type, but a Pd of just the size of a Dolby E frame does."""
    words, odd_bits = np.divmod(found.words[PREAMBLE_WORDS - 1], found.depth)
    fits: Mask = found.has_pb & (odd_bits == 0) & is_among(words, USUAL_PAYLOADS)
    pb_at = found.at + found.step
    of_other_types = pb_at[fits & found.has_pa & (found.data_type != DATA_TYPE)]
    return fits & ~is_among(pb_at, np.sort(of_other_types))


def _is_cut_down(found: Preambles) -> Mask:
    depth = found.depth

    def is_near(word: Ints, wanted: Ints) -> Mask:
        return np.asarray(np.abs(top(word, depth) - top(wanted, depth)) <= ROUNDING)

    marked = (depth > st337.TOP_BITS) & ~found.has_pa & is_near(found.words[0], st337.PA[depth])
    marked &= is_near(found.words[PREAMBLE_WORDS], SYNC[0, depth])
    for each in distinct(depth[marked]).tolist():
        pc = np.full(len(depth), st337.preamble_words(each, DATA_TYPE)[2])
        marked &= (depth != each) | is_near(found.words[2], pc)
    return np.asarray(marked)


def _kept_bits(found: Preambles, row: int) -> int:
    """The widest PCM in which both Pa and the sync word are still right, but for rounding."""
    depth = int(found.depth[row])
    errors = found.words[[0, PREAMBLE_WORDS], row] - ints([st337.PA[depth], SYNC[0, depth]])
    for bits in sorted(st337.DEPTHS, reverse=True):
        lost = depth - bits
        if lost > 0 and (np.abs(errors) <= ROUNDING << lost).all():
            return bits
    return st337.TOP_BITS
