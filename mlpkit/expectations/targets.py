"""The value that would meet a missed expectation."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from mlpkit.core.findings.report import Comparison
from mlpkit.core.format import KeyPath, Target
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.expectations.comparing import Row, compare
from mlpkit.expectations.wishes import OneOf, Span


class Judgement(NamedTuple):
    """A row, with the stream that it is about. `entry` is the path of that stream in the specification."""

    stream: int | None
    row: Row
    entry: KeyPath = ()
    info: StreamInfo | None = None

    @property
    def key(self) -> str:
        return ".".join(map(str, (*self.entry, *self.row.path)))

    @property
    def subject(self) -> str:
        """Such as "channels 3/4, program 1: dialnorm"."""
        places, path = [self.info.place()] if self.info else [], self.row.path
        if self.info and len(path) > 2 and isinstance(path[1], int):
            places.append(self.info.part_name(str(path[0]), path[1]))
            path = path[2:]
        last = path[-2:] if path and isinstance(path[-1], int) else path[-1:]
        name = " ".join(map(str, last)).replace("_", " ")
        return ": ".join(filter(None, (", ".join(places), name)))

    def comparison(self) -> Comparison:
        return Comparison(self.key, self.row.expected_words, self.row.found_words, self.row.ok, self.subject)


def targets(missed: Judgement) -> Iterator[tuple[Row, Target]]:
    """The nearest value in a range, and the first of several choices."""
    path, wish, found = missed.row[:3]
    if isinstance(wish, OneOf):
        for row in (row for row in compare(wish.choices[0], found, path) if not row.ok):
            yield from targets(missed._replace(row=row))
    elif isinstance(wish, Span):
        value = None if found is None else wish.kind.read(str(found))
        is_above = (
            isinstance(value, Fraction) and isinstance(wish.greatest, Fraction) and value > wish.greatest
        )
        is_above |= isinstance(value, str) and isinstance(wish.greatest, str) and value > wish.greatest
        end = int(is_above or wish.least is None)
        yield missed.row, Target(path, (wish.least, wish.greatest)[end], wish.typed[end])
    elif wish is None:
        yield missed.row, Target(path, None, None)
