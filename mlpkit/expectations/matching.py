"""Which entry of `streams` is meant for which stream."""

from collections.abc import Callable, Sequence
from functools import cache

from mlpkit.expectations.specification import FILE_CHANNELS, Listed

# More than any number of missed values, so that a stream is never left over to save some of those.
LEFT_OVER = 1 << 20


def is_by_order(entries: Sequence[Listed]) -> bool:
    """Whether a stream's number alone tells its entry."""
    return (
        not any(each.is_optional or FILE_CHANNELS in each.wish for each in entries)
        or entries[0].number is None
    )


def matched(
    entries: Sequence[Listed],
    count: int,
    is_placed: Callable[[Listed, int], bool],
    miss_count: Callable[[Listed, int], int],
) -> dict[int, Listed]:
    """By stream. An entry takes the stream on its `file_channels`, and the others are taken in order.

    Of the optional ones, those are left out that leave the fewest values missed.
    """
    found: dict[int, Listed] = {}
    for entry in entries:
        free = (stream for stream in range(count) if stream not in found)
        if (stream := next((each for each in free if is_placed(entry, each)), None)) is not None:
            found[stream] = entry
    left = [entry for entry in entries if not any(entry is each for each in found.values())]
    streams = [stream for stream in range(count) if stream not in found]

    @cache
    def best(entry: int, stream: int) -> tuple[int, tuple[tuple[int, int], ...]]:
        """The cost of matching from these two on, and the pairs."""
        if entry == len(left) or stream == len(streams):
            unmet = sum(not each.is_optional for each in left[entry:])
            return LEFT_OVER * (unmet + len(streams) - stream), ()
        cost, pairs = best(entry + 1, stream + 1)
        taken = cost + miss_count(left[entry], streams[stream]), ((stream, entry), *pairs)
        return (
            min(taken, best(entry + 1, stream), key=lambda each: each[0])
            if left[entry].is_optional
            else taken
        )

    return found | {streams[stream]: left[entry] for stream, entry in best(0, 0)[1]}
