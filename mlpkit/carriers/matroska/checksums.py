"""Renews the CRC-32 elements over blocks that an edit has changed."""

from typing import BinaryIO

import numpy as np

from mlpkit.carriers.matroska.syntax import ELEMENT, IDS, KIND_OF
from mlpkit.carriers.matroska.walking import LONGEST_READ, Walk
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, rows_of
from mlpkit.files.seeking import SeekingFile

CRC_SIZE = ELEMENT.len_crc
AROUND_BLOCKS = [KIND_OF[id] for id in (IDS.block_group, IDS.cluster, IDS.segment)]


def _crc_of(file: SeekingFile, start: int, end: int, buffer: Bytes) -> int:
    crc = 0
    for at in range(start, end, len(buffer)):
        part = buffer[: end - at]
        file.read_into(at, part.data)
        crc = kernels.crc32(part, crc)
    return crc


def renew(walk: Walk, output: BinaryIO) -> None:
    """`walk` is a new one over the input. Each CRC changes by as much as its data's, so a wrong one stays so.

    An outer CRC covers the inner ones, and the walk gives those first.
    """
    edited, buffer = SeekingFile(output), np.empty(LONGEST_READ, np.uint8)
    while not walk.has_ended:
        sums = walk.advance().sums
        rows = rows_of((sums.kind[:, None] == AROUND_BLOCKS).any(axis=1))
        columns = sums.sum_at, sums.end, sums.computed, sums.stored
        for at, end, before, stored in zip(*(column[rows].tolist() for column in columns), strict=True):
            if change := before ^ _crc_of(edited, at + CRC_SIZE, end, buffer):
                output.seek(at)
                output.write((stored ^ change).to_bytes(CRC_SIZE, "little"))
