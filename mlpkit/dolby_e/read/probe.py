"""Recognises Dolby E."""

from dataclasses import replace
from functools import partial

from mlpkit.carriers.base import RAW
from mlpkit.carriers.st337 import Crowded
from mlpkit.core.arrays import Bytes
from mlpkit.core.stream.packing import SWAPPED
from mlpkit.core.stream.reader import Claim
from mlpkit.core.stream.tracks import Track
from mlpkit.dolby_e.search import recognition


def probe(track: Track, data: Bytes, position: int) -> Claim | None:
    if not track.pcm and track.carrier != RAW:
        return None
    while True:
        try:
            return _probe(track, data, position)
        except Crowded:
            data = data[: len(data) // 2]


def _probe(track: Track, data: Bytes, position: int) -> Claim | None:
    if track.pcm:
        found = recognition.in_pcm(track, track.pcm, data, position)
    else:
        found = recognition.in_bytes(track, data, position)
        if not found and not position and (found := recognition.in_bytes(track, SWAPPED.unpack(data), 0)):
            found = replace(found[0], packing=SWAPPED), found[1]
    if not found:
        return None
    # Imported here, so that the files of other formats do not pay for it.
    from mlpkit.dolby_e.read.reader import DolbyEReader

    return Claim(found[1], partial(DolbyEReader, track, found[0]))
