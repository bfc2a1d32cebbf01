"""ContentEncodings: frames that are stored compressed, without their first bytes, or encrypted."""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mlpkit.carriers.matroska.header import LONGEST_VALUE, Node
from mlpkit.carriers.matroska.syntax import ELEMENT, IDS
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_INTS, Bytes, Ints, as_bytes, ints, rows_of, starts_of
from mlpkit.core.errors import UsageError
from mlpkit.core.stream.origins import Flips, Origin, Runs
from mlpkit.files.source import CHUNK

COMPRESSIONS = ELEMENT.enums.compression
ALGORITHMS = COMPRESSIONS.named
SCOPES = ELEMENT.enums.encoding_scope.named
ENCODING_TYPES = ELEMENT.enums.encoding_type.named
MOST_STEPS = 4
LONGEST_UNPACKED_FRAME = 16 << 20
REMEDY = "store the track in full with `mkvmerge -o plain.mkv --compression -1:none FILE`, and edit that"


@dataclass(frozen=True)
class Stripped(Origin):
    """Frames that each begin with `header` bytes which the file leaves out. Those are placed at the frame."""

    positions: Ints
    offsets: Ints
    header: int

    def _places(self, positions: Ints) -> tuple[Ints, Ints]:
        frame = np.maximum(np.searchsorted(self.positions, positions, "right") - 1, 0)
        return self.offsets[frame], positions - self.positions[frame] - self.header

    def __call__(self, positions: Ints) -> Ints:
        offsets, within = self._places(positions)
        return ints(offsets + np.maximum(within, 0))

    def stored(self, flips: Flips) -> Flips:
        changed = rows_of(flips.bits)
        offsets, within = self._places(flips.at[changed])
        if (within < 0).any():
            raise UsageError(f"the edit changes bytes that Matroska stores once for all frames; {REMEDY}")
        return Flips(offsets + within, flips.bits[changed])


class Unpacked(NamedTuple):
    """Some frames, end to end and as they were before they were stored."""

    frames: slice
    data: Bytes
    positions: Ints
    origin: Origin
    # Those among them that could not be unpacked, and were left out.
    failed: Ints


def _decompressed(algorithm: int, frame: bytes) -> bytes | None:
    import bz2

    unpacker = zlib.decompressobj() if algorithm == ALGORITHMS.zlib else bz2.BZ2Decompressor()
    try:
        frame = unpacker.decompress(frame, LONGEST_UNPACKED_FRAME)
    except (zlib.error, OSError):
        return None
    return frame if unpacker.eof else None


class Encodings:
    """Those of one track, for its frames or for its CodecPrivate."""

    def __init__(self, entry: Node, scope: int = SCOPES.frames) -> None:
        every = entry.all(IDS.content_encodings, IDS.content_encoding)
        own = [each for each in every if each.number(IDS.content_encoding_scope) & scope]
        own.sort(key=lambda each: -each.number(IDS.content_encoding_order))
        compressions = [each.first(IDS.content_compression) for each in own]
        self._steps = [
            (each.number(IDS.content_comp_algo), each.first(IDS.content_comp_settings).body)
            for each in compressions
        ]
        packed = [algorithm for algorithm, _ in self._steps if algorithm != ALGORITHMS.header_stripping]
        unknown = [each for each in packed if each not in (ALGORITHMS.zlib, ALGORITHMS.bzip2)]
        # Why the frames cannot be read, in words that follow "it is".
        self.obstacle: str | None = None
        if any(each.number(IDS.content_encoding_type) != ENCODING_TYPES.compression for each in own):
            self.obstacle = "encrypted"
        elif unknown:
            method = COMPRESSIONS.words(unknown[0]) if unknown[0] in COMPRESSIONS else "an unknown method"
            self.obstacle = f"compressed with {method}"
        elif len(own) > MOST_STEPS or any(len(stripped) == LONGEST_VALUE for _, stripped in self._steps):
            self.obstacle = "compressed in a way that is past mlpkit's limits"
        self.edit_refusal = (
            f"its track is compressed with {COMPRESSIONS.words(packed[0])}; {REMEDY}" if packed else None
        )

    def undo(self, frame: bytes) -> bytes | None:
        for algorithm, header in self._steps:
            if algorithm == ALGORITHMS.header_stripping:
                frame = header + frame
            elif (unpacked := _decompressed(algorithm, frame)) is None:
                return None
            else:
                frame = unpacked
        return frame

    def unpack(self, data: Bytes, at: Ints, sizes: Ints, offsets: Ints) -> Iterator[Unpacked]:
        """The frames at these places in the data and in the file, in parts of a few megabytes."""
        if self.edit_refusal:
            yield from self._decompress(data, at, sizes, offsets)
        elif header := self.undo(b""):
            yield from _restore(as_bytes(header), data, at, sizes, offsets)
        elif len(at):
            positions, joined = starts_of(sizes), kernels.join_ranges(data, at, at + sizes)
            yield Unpacked(slice(None), joined, positions, Runs(positions, offsets), NO_INTS)

    def _decompress(self, data: Bytes, at: Ints, sizes: Ints, offsets: Ints) -> Iterator[Unpacked]:
        frames: list[bytes | None] = []
        held = 0
        for end, (start, size) in enumerate(zip(at.tolist(), sizes.tolist(), strict=True), 1):
            frames.append(self.undo(data[start : start + size].tobytes()))
            held += len(frames[-1] or b"")
            if held >= CHUNK or end == len(at):
                own = slice(end - len(frames), end)
                positions = starts_of(ints([len(frame or b"") for frame in frames]))
                failed = rows_of(np.array([frame is None for frame in frames]))
                joined = as_bytes(bytearray().join(filter(None, frames)))
                yield Unpacked(own, joined, positions, Runs(positions, offsets[own], scale=0), failed)
                frames, held = [], 0


def _restore(header: Bytes, data: Bytes, at: Ints, sizes: Ints, offsets: Ints) -> Iterator[Unpacked]:
    """Joins ranges that alternate between the header, which is put after the data, and a frame."""
    both, step = np.concatenate([data, header]), CHUNK // len(header) + 1
    for first in range(0, len(at), step):
        own = slice(first, first + step)
        starts = np.stack([np.full_like(at[own], len(data)), at[own]], 1).ravel()
        ends = np.stack([np.full_like(at[own], len(both)), at[own] + sizes[own]], 1).ravel()
        positions = starts_of(sizes[own] + len(header))
        origin = Stripped(positions, offsets[own], len(header))
        yield Unpacked(own, kernels.join_ranges(both, starts, ends), positions, origin, NO_INTS)
