import random

import pytest

from mlpkit.core.arrays import as_bytes
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.packing import Packing, Unpacker
from mlpkit.core.stream.tracks import Piece, Track

PACKINGS = [Packing(True), Packing(False, 14), Packing(True, 14)]


@pytest.mark.parametrize(
    ("packing", "stored"), list(zip(PACKINGS, ["fe7f0180", "1fffe800", "ff1f00e8"], strict=True))
)
def test_the_known_forms_of_the_dts_sync_word(packing, stored):
    assert packing.pack(bytes.fromhex("7ffe8001")).hex() == stored


@pytest.mark.parametrize("packing", PACKINGS)
@pytest.mark.parametrize("lead", [0, 1, 6, 11])
@pytest.mark.parametrize("chunk", [1, 3, 7, 64, 1000])
def test_unpacking_does_not_depend_on_pieces(packing, lead, chunk):
    original = random.Random(0).randbytes(140)
    stored, track, repack = bytes(lead) + packing.pack(original), Track("raw"), Unpacker(packing, lead)
    pieces = [
        repack(Piece(track, as_bytes(stored[at : at + chunk]), Runs.at(at), at, at + chunk >= len(stored)))
        for at in range(0, len(stored), chunk)
    ]
    unpacked = b"".join(piece.data.tobytes() for piece in pieces)
    assert unpacked.endswith(original)
    position, start = 0, len(unpacked) - len(original)
    for piece in pieces:
        assert piece.position == position
        if position <= start < position + len(piece.data):
            assert piece.origin.of(start - position) == lead
        position += len(piece.data)
