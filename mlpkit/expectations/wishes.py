"""Expected values, checked against the kinds of their keys."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import NoReturn

from mlpkit.core.typed.vocabulary import numbers_in
from mlpkit.expectations.document import Entry, Node
from mlpkit.expectations.kinds import NUMBER, Items, Kind, Level, Plain, Record, Scalar

LEAST, GREATEST, ONE_OF, EACH = "min", "max", "one_of", "each"


@dataclass(frozen=True)
class Span:
    """Values from `least` to `greatest`. A single value is a span of one."""

    kind: Scalar
    least: Plain | None
    greatest: Plain | None
    words: str
    # The two ends as they were typed.
    typed: tuple[str | None, str | None] = None, None

    def allows(self, found: object) -> bool:
        value = None if found is None or isinstance(found, (list, dict)) else self.kind.read(str(found))
        if value is None:
            return False
        return self._in_order(self.least, value) and self._in_order(value, self.greatest)

    def _in_order(self, first: Plain | None, second: Plain | None) -> bool:
        if isinstance(first, Fraction) and isinstance(second, Fraction):
            return first <= second + self.kind.precision
        return first is None or second is None or str(first) <= str(second)


@dataclass(frozen=True)
class OneOf:
    choices: tuple[Wish, ...]


@dataclass(frozen=True)
class Each:
    """For every item of a list, of which there must be one."""

    wish: Wish


@dataclass(frozen=True)
class Limit:
    level: Level
    span: Span


@dataclass(frozen=True)
class Keyword:
    word: str


# None expects null.
Wish = Span | OneOf | Each | Limit | Keyword | list["Wish"] | dict[str, "Wish"] | None


def refuse_unknown(word: Node, known: Iterable[str], noun: str = "key") -> NoReturn:
    typed, words = str(word.value), sorted(known)
    close = difflib.get_close_matches(typed.lower(), words, 1, cutoff=0.5)
    hint = f"did you mean {close[0]}?" if close else f"the choices are {', '.join(words)}"
    word.refuse(f"there is no {noun} {typed!r} here; {hint}")


def entries_of(node: Node, name: str) -> dict[str, Entry]:
    if not isinstance(node.value, dict):
        node.refuse(f"{name} takes keys with their values, not {_typed(node)}")
    return node.value


def items_of(node: Node, name: str) -> list[Node]:
    if not isinstance(node.value, list):
        node.refuse(f"{name} takes a list, not {_typed(node)}")
    return node.value


def _typed(node: Node) -> str:
    value = node.value
    return "null" if value is None else repr(value) if isinstance(value, str) else _shape(value)


def _shape(value: object) -> str:
    return "a list" if isinstance(value, list) else "keys with values"


def wish_of(node: Node, kind: Kind, name: str) -> Wish:
    """Refuses all that the kind has no place for, so that nothing is ever ignored."""
    value = node.value
    if isinstance(kind, Level):
        return Limit(kind, span_of(node, NUMBER, name))
    if value is None:
        return None
    if isinstance(value, dict) and ONE_OF in value:
        choices = items_of(value[ONE_OF].node, ONE_OF)
        if len(value) > 1 or not choices:
            node.refuse(f"{ONE_OF} stands alone, and needs at least one value")
        wishes = tuple(wish_of(each, kind, name) for each in choices)
        if any(map(needs_the_file, wishes)):
            node.refuse(f"{ONE_OF} takes plain values, not what is measured or taken from the container")
        return OneOf(wishes)
    if isinstance(kind, Items):
        return _for_items(node, kind, name)
    if isinstance(kind, Record):
        entries = entries_of(node, name)
        for key in entries.keys() - kind.keys.keys():
            refuse_unknown(entries[key].key, kind.keys)
        return {key: wish_of(entry.node, kind.keys[key], key) for key, entry in entries.items()}
    if isinstance(value, dict):
        return span_of(node, kind, name)
    if kind.keyword and str(value).strip().lower() == kind.keyword:
        return Keyword(kind.keyword)
    return Span(
        kind, _plain(node, kind, name), _plain(node, kind, name), str(value), (str(value), str(value))
    )


def each_in(node: Node) -> Node | None:
    """What a list is given for every item, if it is written so."""
    if not isinstance(node.value, dict) or EACH not in node.value:
        return None
    if len(node.value) > 1:
        node.refuse(f"{EACH} stands alone")
    return node.value[EACH].node


def _for_items(node: Node, kind: Items, name: str) -> Wish:
    if every := each_in(node):
        return Each(wish_of(every, kind.item, name))
    # `info` prints such a list on one line, as in "L R C" or "3/4".
    if isinstance(node.value, str) and isinstance(kind.item, Scalar):
        words = numbers_in(node.value) or re.split(r"[\s,/]+", node.value.strip())
        return [wish_of(Node(str(word), node.place), kind.item, name) for word in words]
    return [wish_of(each, kind.item, name) for each in items_of(node, name)]


def inner_wishes(wish: Wish) -> Iterator[Wish]:
    """It, and all that it holds."""
    yield wish
    inner: Iterable[Wish] = (
        wish.values() if isinstance(wish, dict) else wish if isinstance(wish, list) else ()
    )
    for each in [wish.wish] if isinstance(wish, Each) else wish.choices if isinstance(wish, OneOf) else inner:
        yield from inner_wishes(each)


def needs_the_file(wish: Wish) -> bool:
    return any(isinstance(each, (Limit, Keyword)) for each in inner_wishes(wish))


def span_of(node: Node, kind: Scalar, name: str) -> Span:
    entries = node.value
    if not isinstance(entries, dict) or not entries:
        node.refuse(f"{name} takes {{{LEAST}: ..., {GREATEST}: ...}}, not {_typed(node)}")
    for key in entries.keys() - {LEAST, GREATEST}:
        refuse_unknown(entries[key].key, (LEAST, GREATEST, ONE_OF))
    if not kind.is_ordered:
        node.refuse(f"{name} takes {kind.words}, which has no {LEAST} or {GREATEST}; {ONE_OF} lists choices")
    ends = {key: _plain(entry.node, kind, name) for key, entry in entries.items()}
    typed = {key: str(entry.node.value) for key, entry in entries.items()}
    words = f"{typed[LEAST]} to {typed[GREATEST]}" if len(ends) == 2 else ""
    words = words or (f"at least {typed[LEAST]}" if LEAST in ends else f"at most {typed[GREATEST]}")
    span = Span(kind, ends.get(LEAST), ends.get(GREATEST), words, (typed.get(LEAST), typed.get(GREATEST)))
    if not span.allows(next(iter(typed.values()))):
        node.refuse(f"the {LEAST} of {name} is above its {GREATEST}")
    return span


def _plain(node: Node, kind: Scalar, name: str) -> Plain:
    if not isinstance(node.value, str) or (value := kind.read(node.value)) is None:
        node.refuse(f"{name} takes {kind.words}, not {_typed(node)}")
    return value
