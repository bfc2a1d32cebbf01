"""Renews the `MD5 ` chunk with which an archive guards the samples of a WAV file."""

import hashlib
from collections.abc import Iterator
from itertools import islice
from typing import BinaryIO

from mlpkit.carriers.wav.syntax import CHUNK_HEADER, CHUNK_IDS, RIFF
from mlpkit.files.seeking import SeekingFile
from mlpkit.files.source import CHUNK

MOST_CHUNKS = 1 << 10


def _digest(file: SeekingFile, audio: range) -> bytes:
    digest = hashlib.md5(usedforsecurity=False)
    for at in audio[::CHUNK]:
        digest.update(file.read(at, min(CHUNK, audio.stop - at)))
    return digest.digest()


def _chunks(file: SeekingFile, at: int, audio: range) -> Iterator[tuple[int, int, int]]:
    """The id of each, and the offset and the size of its body."""
    while (body := at + CHUNK_HEADER.size) <= file.size:
        header = CHUNK_HEADER.parse(file.read(at, CHUNK_HEADER.size))
        size = len(audio) if body == audio.start else header.len_body
        yield header.id, body, size
        at = body + size + size % 2


def renew(source: BinaryIO, output: BinaryIO, start: int, audio: range) -> None:
    """The file starts at `start`, and `audio` has the offsets of its samples. A wrong sum stays as it was."""
    before = SeekingFile(source)
    for id, at, size in islice(_chunks(before, start + RIFF.size, audio), MOST_CHUNKS):
        if id == CHUNK_IDS.named.md5 and audio.stop <= before.size:
            old, new = _digest(before, audio), _digest(SeekingFile(output), audio)
            # Writers differ in the order of its bytes.
            if renewed := {old: new, old[::-1]: new[::-1]}.get(before.read(at, min(size, len(old)))):
                output.seek(at)
                output.write(renewed)
            return
