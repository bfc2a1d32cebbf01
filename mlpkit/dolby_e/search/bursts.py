"""Finds the bursts that hold Dolby E, on every pair of channels.

Four signs mark a burst: Pa, Pb, the data type and the sync word. Three will do, so that a flipped bit
costs a finding and not a frame, but then the metadata CRC has to rule out chance.
"""

import numpy as np

from mlpkit.carriers import pcm as pcm_words
from mlpkit.carriers.pcm import FULL_BITS
from mlpkit.carriers.st337 import PB, PREAMBLE_WORDS, Preambles
from mlpkit.core.arrays import Bytes, Ints, Mask, distinct, following, ints, is_among, preceding, rows_of
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.dolby_e import segments
from mlpkit.dolby_e.search.places import Places, payloads
from mlpkit.dolby_e.segments import LONGEST_FRAME, Outline
from mlpkit.dolby_e.syntax import DATA_TYPE

ALL_SIGNS = 4
# Candidates on each channel that may fall within one metadata segment. It bounds the cost of a flood of them.
FALSE_STARTS = 4
# How much likelier Pb is on the channel after Pa than on any other.
ORDINARY_WEIGHT = 100
# Words that make a frame even if its metadata claims more, since that size may be what is damaged.
SHORTEST_REMNANT = 64
# Samples by which one channel may be late. With more, a burst would reach into the next.
MOST_SKEW = 64


def signs(found: Preambles) -> Ints:
    has_sync = segments.is_sync(found.words[PREAMBLE_WORDS], found.depth)
    count: Ints = np.sum([found.has_pa, found.has_pb, found.data_type == DATA_TYPE, has_sync], axis=0)
    return count


def by_pair(data: Bytes, pcm: PcmFormat, position: int, found: Preambles) -> dict[int, Places]:
    """The bursts of each pair, by its first channel. `position` is that of the data in its track."""
    candidates = _Candidates(data, pcm, position, _with_skewed(data, pcm, found))
    chosen = candidates.best_readings()
    pair = candidates.pair[chosen]
    pairs = {first: candidates.settle(chosen[pair == first]) for first in distinct(pair).tolist()}
    return {first: places for first, places in pairs.items() if len(places)}


def _with_skewed(data: Bytes, pcm: PcmFormat, found: Preambles) -> Preambles:
    """Adds readings for each sound first channel that has no Pb just after it: the nearest on either side."""
    size = pcm.sample_bytes
    rows = rows_of((found.step == size) & ~found.has_pb & (signs(found) == ALL_SIGNS - 1))
    if not len(rows):
        return found
    skews = ints(sorted(range(-MOST_SKEW, MOST_SKEW + 1), key=abs))
    at, step, depth = [found.at], [found.step], [found.depth]
    for side in (size, -size)[: pcm.channels - 1]:
        steps = side + pcm.frame_bytes * skews
        words = pcm_words.samples(data, pcm, found.at[rows] + steps[:, None])
        is_pb = words >> FULL_BITS - found.depth[rows] == PB[found.depth[rows]]
        nearest = steps[is_pb.argmax(axis=0)]
        is_new = is_pb.any(axis=0) & ~is_among(nearest, np.sort(pcm_words.pair_steps(pcm)))
        at.append(found.at[rows[is_new]])
        step.append(nearest[is_new])
        depth.append(found.depth[rows[is_new]])
    columns = np.concatenate(at), np.concatenate(step), np.concatenate(depth)
    return Preambles(data, pcm, *columns, len(found.words) - PREAMBLE_WORDS)


class _Candidates:
    """The preambles that show enough signs, in order, with what their metadata says."""

    def __init__(self, data: Bytes, pcm: PcmFormat, position: int, found: Preambles) -> None:
        self._size, self._pcm = len(data), pcm
        score = signs(found)
        rows = rows_of((score >= ALL_SIGNS - 1) & (found.depth <= 8 * pcm.sample_bytes))
        if pcm.channels == 2:
            # Three signs are on Pa's channel, so a perfect burst also scores with the wrong partner.
            perfect = np.sort(found.at[score == ALL_SIGNS])
            rows = rows[(score[rows] == ALL_SIGNS) | ~is_among(found.at[rows], perfect)]
        rows = rows[np.argsort(found.at[rows], kind="stable")]
        self.at, self.step, self.depth = found.at[rows], found.step[rows], found.depth[rows]
        self.score, self.words = score[rows], found.words[:, rows]
        self.announced: Mask = (found.has_pa & found.has_pb & (found.data_type == DATA_TYPE))[rows]
        self.pair = pcm_words.first_channel(pcm, position + self.at, self.step)
        self.outline = self._read_metadata(data)

    def _read_metadata(self, data: Bytes) -> Outline:
        pcm, at, step, depth = self._pcm, self.at, self.step, self.depth
        ahead = np.minimum(np.arange(len(at)) + FALSE_STARTS * pcm.channels, len(at))
        available = pcm_words.words_before(pcm, at, step, np.append(at, len(data))[ahead]) - PREAMBLE_WORDS
        words = np.minimum(
            segments.metadata_end(self.words[PREAMBLE_WORDS:], depth), np.maximum(available, 0)
        )
        return Outline(*payloads(data, pcm, at, step, depth, words), depth, words)

    def best_readings(self) -> Ints:
        """One partner channel for each Pa. A neighbouring stream can fit too, so the usual partner wins."""
        rows = rows_of(self.outline.trusted | self.announced)
        is_swapped = self.step[rows] % self._pcm.frame_bytes != self._pcm.sample_bytes

        def winners(votes: Ints) -> Ints:
            merits = is_swapped, -self.score[rows], ~self.outline.trusted[rows], -votes[self.pair[rows]]
            ranked = rows[np.lexsort((*merits, self.at[rows]))]
            return ints(ranked[self.at[ranked] != preceding(self.at[ranked], -1)])

        first_round = winners(np.zeros(self._pcm.channels, np.int64))
        if len(first_round) == len(rows):
            return first_round
        weights = np.where(self.step[first_round] == self._pcm.sample_bytes, ORDINARY_WEIGHT, 1)
        return winners(ints(np.bincount(self.pair[first_round], weights, self._pcm.channels)))

    def settle(self, rows: Ints) -> Places:
        """Drops the candidates of one pair that lie inside a frame, and gives the rest their lengths."""
        pcm, outline = self._pcm, self.outline
        ends = pcm_words.end_of(
            pcm, self.at[rows], self.step[rows], PREAMBLE_WORDS + outline.frame_words[rows]
        )
        inside = self.at[rows] < preceding(np.maximum.accumulate(ends * outline.trusted[rows]), 0)
        rows = rows[outline.trusted[rows] | ~inside]
        # With no room even for its metadata, there is too little of a frame to count.
        limit = following(self.at[rows], self._size)
        available = pcm_words.words_before(pcm, self.at[rows], self.step[rows], limit) - PREAMBLE_WORDS
        rows = rows[
            outline.trusted[rows] | (available > np.minimum(outline.metadata_size[rows], SHORTEST_REMNANT))
        ]

        at, step, depth = self.at[rows], self.step[rows], self.depth[rows]
        preamble = self.words[:PREAMBLE_WORDS, rows]
        declared, odd_bits = np.divmod(np.minimum(preamble[-1], LONGEST_FRAME * depth), depth)
        needed = np.where(outline.readable[rows], outline.frame_words[rows], declared)
        limit = np.maximum(following(at + np.minimum(step, 0), self._size), at)
        available = pcm_words.words_before(pcm, at, step, limit) - PREAMBLE_WORDS
        held = np.clip(np.maximum(needed, declared * (odd_bits == 0)), 0, np.maximum(available, 0))
        end = np.where(available < needed, limit, pcm_words.end_of(pcm, at, step, PREAMBLE_WORDS + held))
        partial: Mask = (limit == self._size) & (available < needed)
        certain = outline.trusted[rows] | (self.score[rows] == ALL_SIGNS)
        return Places(at, step, depth, held, np.minimum(end, limit), partial, certain, preamble)
