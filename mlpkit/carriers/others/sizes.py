"""Holds a file that PyAV reads to the sizes that it states, since FFmpeg passes over a cut in silence."""

from typing import NamedTuple

from mlpkit.carriers.signatures import MAGIC, SIGNATURES
from mlpkit.carriers.wav.syntax import CHUNK_HEADER, CHUNK_IDS, FILE_IDS, RIFF, UNKNOWN_SIZE
from mlpkit.core.arrays import as_bytes, ints
from mlpkit.core.grammar import ksy
from mlpkit.files.seeking import SeekingFile

CAF_CHUNK = ksy.caf_chunk
ENDING_REACH = 1 << 16
MOST_CHUNKS = 1 << 12
# Zeros at the end of a file: more than an entry of an index, and more than a writer pads a list with.
BLANK_INDEX, BLANK_LIST = 32, 1 << 18
RIFF_BODY_AT = RIFF.form_type.at // 8


class Ending(NamedTuple):
    # In words, if the file is not whole.
    fault: str | None = None
    # Its writer could not go back to state the size, so the last packet is as short as it happens to be.
    is_open: bool = False


def ending_of(file: SeekingFile, start: int, code: int) -> Ending:
    """`code` is the file's row of the signatures."""
    row = SIGNATURES[code]
    if code == SIGNATURES.named.avi:
        return _of_avi(file, start)
    if code == SIGNATURES.named.caf:
        return _of_caf(file, start)
    if row.states_size:
        head = as_bytes(file.read(start, MAGIC.size).ljust(MAGIC.size, b"\0"))
        stated = int(MAGIC.box_type.read(head, ints([0]))[0])
        return _reaching(start + MAGIC.size + stated, file) if stated else Ending(is_open=True)
    if row.ends_with and bytes.fromhex(row.ends_with) not in file.read(
        max(file.size - ENDING_REACH, 0), ENDING_REACH
    ):
        return Ending("the file is cut short: it lacks the packet that closes it")
    return Ending()


def _reaching(end: int, file: SeekingFile) -> Ending:
    return Ending(f"the file is cut short by {end - file.size:,} bytes" if end > file.size else None)


def _of_avi(file: SeekingFile, start: int) -> Ending:
    """A long AVI file is several RIFF chunks, each with its own size."""
    at = start
    for _ in range(MOST_CHUNKS):
        riff = RIFF.parse_leniently(file.read(at, RIFF.size).ljust(RIFF.size, b"\0"))[0]
        if riff.id != FILE_IDS.named.riff:
            break
        if riff.len_file in (0, UNKNOWN_SIZE):
            return Ending(is_open=True)
        end = at + RIFF_BODY_AT + riff.len_file
        if end > file.size:
            return _reaching(end, file)
        if (zeros := _blank_chunk(file, at + RIFF.size, end)) is not None:
            return Ending(f"the file has zeros in place of its last chunks, from about byte {zeros:,}")
        at = end + end % 2
    return Ending()


def _blank_chunk(file: SeekingFile, at: int, end: int) -> int | None:
    """The index is among the last chunks, so it is what a copy that stopped early lacks."""
    for _ in range(MOST_CHUNKS):
        if at + CHUNK_HEADER.size > end:
            break
        header = CHUNK_HEADER.parse(file.read(at, CHUNK_HEADER.size))
        if not header.id:
            return at
        start, at = at, at + CHUNK_HEADER.size + header.len_body + header.len_body % 2
        reach = BLANK_INDEX if header.id == CHUNK_IDS.named.idx1 else BLANK_LIST
        is_last = at == end == file.size and header.id != CHUNK_IDS.named.junk
        if is_last and header.len_body >= reach and not any(file.read(at - reach, reach)):
            return start
    return None


def _of_caf(file: SeekingFile, start: int) -> Ending:
    at = start + CAF_CHUNK.len_file_header
    for _ in range(MOST_CHUNKS):
        if at + CAF_CHUNK.size > file.size:
            break
        chunk = CAF_CHUNK.parse(file.read(at, CAF_CHUNK.size))
        if chunk.len_body < 0:
            return Ending(is_open=True)
        at += CAF_CHUNK.size + chunk.len_body
    return _reaching(at, file)
