"""Handles on the grammars of WAV and Wave64."""

from collections.abc import Iterable

from mlpkit.core.arrays import Bytes
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import AnyField

RIFF = ksy.wav_header.types.riff_header
CHUNK_HEADER = ksy.wav_header.types.chunk_header
BEXT = ksy.wav_header.types.bext_chunk
DS64 = ksy.wav_header.types.ds64_chunk
FILE_IDS, CHUNK_IDS = RIFF.id.table, CHUNK_HEADER.id.table
TAG_MARKS = tuple(row.magic.encode() for row in ksy.wav_header.enums.tag_mark)
ID_SIZE = CHUNK_HEADER.id.bits // 8
UNKNOWN_SIZE = CHUNK_HEADER.len_unknown
HALF_BITS = DS64.data_size_low.bits

WAVE64 = ksy.wave64_header


def is_wav_header(data: Bytes) -> bool:
    tree, problem = RIFF.parse_leniently(data[: RIFF.size].tobytes())
    return not problem and tree.id in FILE_IDS


def is_big_endian(data: Bytes) -> bool:
    return bool(FILE_IDS[RIFF.parse(data[: RIFF.size].tobytes()).id].is_big_endian)


def swapped(data: bytes, fields: Iterable[AnyField], start: int = 0) -> bytes:
    """With the bytes of these numbers reversed, so that the grammar can read what a RIFX file has."""
    result = bytearray(data)
    for each in fields:
        place = slice(start + each.at // 8, start + (each.at + each.bits) // 8)
        result[place] = result[place][::-1]
    return bytes(result)


def is_wave64_header(data: Bytes) -> bool:
    return WAVE64.parse_leniently(data[: WAVE64.size].tobytes())[1] is None
