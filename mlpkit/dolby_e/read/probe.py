"""Recognises Dolby E."""

from dataclasses import replace
from functools import partial

from mlpkit.carriers.st337 import Crowded
from mlpkit.core.stream.packing import SWAPPED
from mlpkit.core.stream.reader import Claim
from mlpkit.core.stream.tracks import Piece
from mlpkit.dolby_e.search import recognition


def probe(piece: Piece) -> Claim | None:
    while True:
        try:
            return _probe(piece)
        except Crowded:
            piece = replace(piece, data=piece.data[: len(piece.data) // 2])


def _probe(piece: Piece) -> Claim | None:
    track = piece.track
    if track.pcm:
        found = recognition.in_pcm(piece, track.pcm)
    else:
        found = recognition.in_bytes(piece)
        if not found and not piece.position:
            swapped = recognition.in_bytes(replace(piece, data=SWAPPED.unpack(piece.data)))
            found = (replace(swapped[0], packing=SWAPPED), swapped[1]) if swapped else None
    if not found:
        return None
    # Imported here, so that the files of other formats do not pay for it.
    from mlpkit.dolby_e.read.reader import DolbyEReader

    return Claim(found[1], partial(DolbyEReader, track, found[0]))
