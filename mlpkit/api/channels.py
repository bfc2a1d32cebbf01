"""What each PCM channel of a file holds."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from mlpkit.core.arrays import Mask
from mlpkit.core.findings.channels import OTHER, PCM, SILENCE, FileChannel
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.tracks import PcmFormat, Piece, Track
from mlpkit.core.text import channel_words

# So many samples of every channel are ORed together at once, as a row of whole words.
ROW_SAMPLES = 256
NAMES = {PCM: "plain PCM", SILENCE: "silence"}


class Signal:
    """Which channels of one track have had a sample that is not zero."""

    def __init__(self, pcm: PcmFormat) -> None:
        self._pcm = pcm
        self.channels: Mask = np.zeros(pcm.channels, bool)

    def add(self, piece: Piece) -> None:
        if self.channels.all():
            return
        size, data = ROW_SAMPLES * self._pcm.frame_bytes, np.ascontiguousarray(piece.data)
        whole = len(data) // size * size
        words = data[:whole].view(np.uint64).reshape(-1, size // np.uint64().itemsize)
        row = np.bitwise_or.reduce(words, axis=0).view(np.uint8)
        row[: len(data) - whole] |= data[whole:]
        in_step = np.roll(row, piece.position % self._pcm.frame_bytes)
        self.channels |= in_step.reshape(ROW_SAMPLES, self._pcm.channels, -1).any(axis=(0, 2))


def contents_of(track: Track, signal: Signal, streams: Iterable[Summary]) -> list[str]:
    """For each channel of a track, a word of `FileChannel.holds`."""
    holds = [PCM if has_signal else SILENCE for has_signal in signal.channels]
    for channel in track.contents.channels:
        holds[channel] = OTHER
    for stream in (each for each in streams if each.track is track):
        for channel in stream.pcm_channels():
            holds[channel] = stream.info().codec
    return holds


def file_channels(signals: Mapping[Track, Signal], streams: Sequence[Summary]) -> tuple[FileChannel, ...]:
    found: dict[int, str] = {}
    for track, signal in signals.items():
        for number, holds in zip(track.file_channels, contents_of(track, signal, streams), strict=True):
            if found.get(number, SILENCE) == SILENCE:
                found[number] = holds
    return tuple(FileChannel(number, found[number]) for number in sorted(found))


def beside_streams(signals: Mapping[Track, Signal], streams: Sequence[Summary]) -> Iterator[str]:
    """The plain channels of the tracks that also hold something else, in words."""
    for track, signal in signals.items():
        holds = contents_of(track, signal, streams)
        if set(holds) <= NAMES.keys():
            continue
        for kind, name in NAMES.items():
            if numbers := [
                number for number, each in zip(track.file_channels, holds, strict=True) if each == kind
            ]:
                yield f"{name} on {channel_words(numbers)}"
