"""Recognises TrueHD and MLP."""

from functools import partial

from mlpkit.core.arrays import Bytes
from mlpkit.core.stream.packing import PLAIN, SWAPPED, Packing
from mlpkit.core.stream.reader import Claim, Reader
from mlpkit.core.stream.tracks import PcmFormat, Piece, Track
from mlpkit.truehd.read import major_sync
from mlpkit.truehd.syntax import FBA, UNIT, WORD

# More than lies between two bursts of IEC 61937.
BURST_REACH = 1 << 17


def probe(piece: Piece) -> Claim | None:
    track, data, position = piece.track, piece.data, piece.position
    if len(syncs := major_sync.find(data)):
        return Claim(int(syncs[0]), partial(_reader, track, PLAIN, 0))
    if len(SWAPPED.find(data, major_sync.SYNC_PREFIX, FBA.size)):
        for phase in (0, 1):
            if len(syncs := major_sync.find(SWAPPED.unpack(data[phase:]))):
                # As sent over HDMI, which looks like damage here. The search for bursts names it.
                if _has_bursts(data[phase:]):
                    return None
                return Claim(int(syncs[0]), partial(_reader, track, SWAPPED, position + phase))
    if not position and len(opening := major_sync.opening_unit(data)):
        # The signature alone is too often met by chance to fail a folder on.
        is_ruined = bool(major_sync.has_sync_word(data, opening + UNIT.size)[0])
        track.contents.note("what looks like TrueHD, but with no intact major sync", is_ruined=is_ruined)
    return None


def _reader(track: Track, packing: Packing, phase: int) -> Reader:
    # Imported here, so that the files of other formats do not pay for it.
    from mlpkit.truehd.read.reader import TrueHdReader

    return TrueHdReader(track, packing, phase)


def _has_bursts(data: Bytes) -> bool:
    from mlpkit.carriers import st337

    found = st337.find(data[:BURST_REACH], PcmFormat(2, WORD, False, 0), [8 * WORD], 1)
    return bool((found.has_pa & found.has_pb).any())
