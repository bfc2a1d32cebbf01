"""Drops what an encoder added around its audio, where the container says how much that is."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from mlpkit.audio.playing import Block
from mlpkit.core.stream.tracks import Trim


def trimmed(blocks: Iterable[Block], trim: Trim) -> Iterator[Block]:
    """If more follows the audio than its padding, another file was joined to it, and all of that is kept."""
    held: list[Block] = []
    end = trim.delay + trim.length
    for block in blocks:
        rate, count = block.mix.rate, len(block.samples)
        first, stop = (
            min(max(round((each - block.position) * rate), 0), count) for each in (trim.delay, end)
        )
        if first < stop:
            yield _part(block, first, stop)
        if stop < count:
            held.append(_part(block, stop, count))
        if round((block.position - end - trim.padding) * rate) + count > 0:
            yield from held
            held.clear()


def _part(block: Block, first: int, stop: int) -> Block:
    return replace(block, samples=block.samples[first:stop], position=block.position + first / block.mix.rate)
