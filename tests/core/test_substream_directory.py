"""The loops over TrueHD's substream directory, in C and in NumPy, against plain Python."""

import random
from functools import reduce
from operator import xor

import numpy as np
import pytest

from mlpkit.core import kernels
from mlpkit.core.arrays import as_bytes, ints
from mlpkit.core.kernels import fallback
from mlpkit.core.kernels.truehd.directory import read_directories, segment_checks


@pytest.fixture(autouse=True, params=["chosen", "fallback"])
def backend(request, monkeypatch):
    if request.param == "fallback":
        monkeypatch.setattr(kernels, "backend", fallback)


def test_directories_anywhere_in_random_bytes_and_past_their_end():
    chance = random.Random(1)
    data, starts = chance.randbytes(300), list(range(305))
    counts, padded = [chance.randrange(5) for _ in starts], data + bytes(64)
    found = read_directories(as_bytes(data), ints(starts), ints(starts) + 6, ints(counts))
    for start, count in zip(starts, counts, strict=True):
        at, entries = start + 6, []
        for _ in range(count):
            entries.append(int.from_bytes(padded[at : at + 2], "big"))
            at += 4 if entries[-1] & 0x8000 else 2
        bounds = [at, *(at + 2 * (entry & 0xFFF) for entry in entries)]
        assert found.entries[:, start].tolist() == entries + [0] * (4 - count)
        assert found.bounds[:, start].tolist() == bounds + bounds[-1:] * (4 - count)
        assert found.parity[start] == reduce(xor, padded[start : start + 4] + padded[start + 6 : at])
        sizes = [bounds[n + 1] - bounds[n] - 2 * bool(entry & 0x2000) for n, entry in enumerate(entries)]
        assert found.is_ordered[start] == all(size > 0 for size in sizes)


def test_the_checks_of_parts_of_every_length():
    chance = random.Random(2)
    data = chance.randbytes(400)
    bounds = ints([[start, start + 2 + start % 70, start + 90] for start in range(311)]).T
    chosen = np.array([[chance.random() < 0.9 for _ in range(311)] for _ in range(2)])
    found = segment_checks(as_bytes(data), bounds, chosen)
    for place in np.ndindex(chosen.shape):
        part, crc = data[bounds[place] : bounds[1:][place]], 0xA2
        for bit in np.unpackbits(as_bytes(part[:-2])).tolist():
            crc = (crc << 1 | bit) ^ 0x163 * (crc >> 7)
        checks = [crc, reduce(xor, part[:-2], 0), int.from_bytes(part[-2:], "big")]
        assert [each[place] for each in found] == [part[0], *(checks if chosen[place] else [0, 0, 0])]


@pytest.mark.parametrize("bounds", [(-1, 4), (4, 5), (4, 11), (1 << 62, 3)])
def test_a_chosen_part_outside_the_data_is_refused(bounds):
    with pytest.raises(ValueError, match="out of bounds"):
        segment_checks(as_bytes(bytes(10)), ints(bounds)[:, None], np.ones((1, 1), bool))
