"""Finds bare frames, which have only their sync word and their metadata CRC to show for themselves."""

import numpy as np

from mlpkit.carriers.st337 import DEPTHS, PREAMBLE_WORDS, SHORTEST_BURST, TOP_BITS, check_crowding, top
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, following, is_among, latest, preceding, rows_of
from mlpkit.dolby_e import segments
from mlpkit.dolby_e.search.places import Places, packed_size, payloads
from mlpkit.dolby_e.segments import LONGEST_FRAME, OPENING_WORDS, Outline, Segments
from mlpkit.dolby_e.syntax import RATE, SYNC_WORDS, WIDEST_WORD

PATTERNS = {top(row.code, row.bit_depth).to_bytes(TOP_BITS // 8, "big") for row in SYNC_WORDS}
# What stands in for one sample of a pair, where sizes are given in samples.
PAIR_BYTES = 2 * WIDEST_WORD // 8
# Sync words that may occur by chance in one metadata segment. The limit bounds the cost of a flood of them.
FALSE_SYNCS = 4


def find(data: Bytes, grid: tuple[int, int] | None) -> Places:
    """`grid` is the start and size of the last sound frame before the data, or (0, 0) at a file's start.

    A frame with damaged metadata is taken if it starts where one was due, and given the size of the last.
    """
    at, depth = _sync_words(data)
    outline = _outline(data, at, depth)
    sound = outline.readable & RATE.table.defines(outline.rate)
    size = packed_size(outline.frame_words, depth)
    rows = rows_of(sound)
    vouched = (at + size)[rows] * is_among((at + size)[rows], np.append(at[rows], len(data)))
    sound[rows[at[rows] < preceding(np.maximum.accumulate(vouched), 0)]] = False

    last, (grid_at, grid_size) = latest(sound), grid or (-1, 0)
    distance, pitch = at - np.where(last < 0, grid_at, at[last]), np.where(last < 0, grid_size, size[last])
    kept = rows_of(np.where(pitch > 0, distance % np.maximum(pitch, 1), distance) == 0)

    at, depth, sound, pitch = at[kept], depth[kept], sound[kept], pitch[kept]
    needed = np.where(
        sound, outline.frame_words[kept], np.where(pitch > 0, 8 * pitch // depth, LONGEST_FRAME)
    )
    limit = following(at, len(data))
    words = np.minimum(needed, 8 * (limit - at) // depth)
    partial = (limit == len(data)) & (words < needed)
    none = np.zeros((PREAMBLE_WORDS, len(at)), np.int64)
    end = np.where(words < needed, limit, at + packed_size(words, depth))
    return Places(at, none[0], depth, words, end, partial, sound, none)


def first_sure(data: Bytes) -> int | None:
    """Where the first frame is that another follows, or whose CRCs all hold."""
    places = find(data, None)
    places = places[places.certain & ~places.partial]
    sure = is_among(places.end, places.at)
    if len(places) and not sure.any():
        packed, start = payloads(data, None, places.at, places.step, places.depth, places.words)
        checked = Segments(packed, start, places.depth, places.words)
        sure = (checked.intact == checked.present).all(axis=0)
    return int(places.at[sure][0]) if sure.any() else None


def _sync_words(data: Bytes) -> tuple[Ints, Ints]:
    at = np.sort(
        np.concatenate([kernels.find(data, pattern, SHORTEST_BURST * len(pattern)) for pattern in PATTERNS])
    )
    check_crowding(len(at), len(data) // PAIR_BYTES)
    depth = np.zeros(len(at), np.int64)
    for each in DEPTHS:
        depth[segments.is_sync(segments.read_words(data, 8 * at, each), each)] = each
    return at[depth > 0], depth[depth > 0]


def _outline(data: Bytes, at: Ints, depth: Ints) -> Outline:
    opening = segments.read_words(data, 8 * at + depth * np.arange(OPENING_WORDS)[:, None], depth)
    limit = np.append(at, len(data))[np.minimum(np.arange(len(at)) + FALSE_SYNCS + 1, len(at))]
    words = np.minimum(segments.metadata_end(opening, depth), 8 * (limit - at) // depth)
    return Outline(*payloads(data, None, at, at, depth, words), depth, words)
