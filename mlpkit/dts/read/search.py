"""Recognises DTS in any packing."""

from functools import partial

import numpy as np

from mlpkit.carriers import iec61937
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, ints, rows_of
from mlpkit.core.grammar import ksy
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.packing import WORD_BITS, Packing
from mlpkit.core.stream.reader import Claim
from mlpkit.core.stream.tracks import Piece
from mlpkit.dts.read import chain
from mlpkit.dts.read.chain import Padding
from mlpkit.dts.read.packings import core_starts, packings, unpacker
from mlpkit.dts.syntax import CORE, EXTENSION

MAGIC = ksy.file_magic.magic
UHD_SYNCS = MAGIC.table.named.dts_uhd, MAGIC.table.named.dts_uhd_non_sync


def probe(piece: Piece) -> Claim | None:
    track, data, position = piece.track, piece.data, piece.position
    # A few packets whose PID was damaged must not make a stream of their own.
    is_expected = track.pid is None or track.is_declared
    for packing in packings(track.pcm):
        if (phase := _phase(packing, data)) is not None:
            unpacked = unpacker(packing, phase)(Piece(track, data, Runs.at(0), 0, last=True))
            if found := _first_frame(unpacked.data, packing, is_start=not position, is_expected=is_expected):
                # Imported here, so that the files of other formats do not pay for it.
                from mlpkit.dts.read.reader import DtsReader

                prefix = int(iec61937.prefix_sizes(unpacked.data, ints([found[0]]))[0])
                at = unpacked.origin.of(found[0] - prefix)
                return Claim(at, partial(DtsReader, track, packing, found[1], position + at))
    if not position and _is_uhd(data):
        track.contents.note(MAGIC.table.words(UHD_SYNCS[0]))
    return None


def _phase(packing: Packing, data: Bytes) -> int | None:
    """Where a word starts, or None if no frame is stored in that way."""
    if not packing:
        return 0
    starts = core_starts(packing, data)
    if not len(starts) and packing.bits == WORD_BITS:
        starts = packing.find(data, EXTENSION.sync.magic, chain.SMALLEST_CORE)
    if not len(starts):
        return None
    # Whole words can be unpacked from any of them, which keeps what comes just before the frame.
    return int(starts[0]) % packing.sample_bytes if packing.bits == WORD_BITS else int(starts[0])


def _first_frame(
    data: Bytes, packing: Packing, is_start: bool, is_expected: bool
) -> tuple[int, Padding] | None:
    """The first frame that a CRC or another frame confirms, or that is all there is."""
    bits = packing.bits
    found = chain.candidates(data, Padding(bits), final=False)
    if not len(found):
        return None
    period = np.append(np.diff(found.start), 0) == chain.pcm_periods(data, found.start, bits)
    period &= found.is_core & found.sound & (found.declared < np.append(np.diff(found.start), 0))
    # A frame that lost its sync word leaves such a step too, but not after most frames.
    padded = bool(2 * period.sum() > len(found))
    confirmed = found.sound & (found.linked | (~found.is_core & is_expected) | (period & padded))
    confirmed[0] |= is_start and found.sound[0] and found.declared[0] == len(data)
    rows = rows_of(confirmed)
    return (int(found.start[rows[0]]), Padding(bits, padded)) if len(rows) else None


def _is_uhd(data: Bytes) -> bool:
    """One sync word at the very start will do, but elsewhere it takes a few."""
    hits = [kernels.find(data, MAGIC.stored(code), CORE.size) for code in UHD_SYNCS]
    return any(len(each) > 2 or 0 in each for each in hits)
