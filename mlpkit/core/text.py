"""Words for people."""

from collections.abc import Sequence
from itertools import groupby

# Spaces and joiners that Python does not call printable, but that ordinary names have.
HARMLESS = "\u00a0\u202f\u3000\u200c\u200d"


def safe(text: str) -> str:
    """Spells out control codes, direction overrides and bytes that are not text."""
    if text.isprintable():
        return text
    return "".join(each if each.isprintable() or each in HARMLESS else ascii(each)[1:-1] for each in text)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def abridged(items: list[str], most: int = 4) -> str:
    return ", ".join(items[:most]) + (", and more" if len(items) > most else "")


def listed(items: Sequence[str]) -> str:
    """Such as "a, b and c"."""
    return " and ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))


def numbered(noun: str, numbers: Sequence[int]) -> str:
    """Such as "track 1" or "tracks 1, 2"."""
    return f"{noun}{'' if len(numbers) == 1 else 's'} {', '.join(map(str, numbers))}"


def channel_words(numbers: Sequence[int]) -> str:
    """Such as "channels 1-2, 5"."""
    runs = [
        [number for _, number in run]
        for _, run in groupby(enumerate(numbers), lambda each: each[1] - each[0])
    ]
    words = ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    return f"channel {words}" if len(numbers) == 1 else f"channels {words}"
