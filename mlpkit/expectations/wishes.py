"""Expected values, checked against the kinds of their keys, and what they make of the values found."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NoReturn

from mlpkit.core.findings.report import Comparison
from mlpkit.core.text import counted
from mlpkit.expectations.document import Entry, Node
from mlpkit.expectations.kinds import Items, Kind, Plain, Record, Scalar

LEAST, GREATEST, ONE_OF = "min", "max", "one_of"


@dataclass(frozen=True)
class Span:
    """Values from `least` to `greatest`. A single value is a span of one."""

    kind: Scalar
    least: Plain | None
    greatest: Plain | None
    words: str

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


# None expects null.
Wish = Span | OneOf | list["Wish"] | dict[str, "Wish"] | None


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
    if value is None:
        return None
    if isinstance(value, dict) and ONE_OF in value:
        choices = items_of(value[ONE_OF].node, ONE_OF)
        if len(value) > 1 or not choices:
            node.refuse(f"{ONE_OF} stands alone, and needs at least one value")
        return OneOf(tuple(wish_of(each, kind, name) for each in choices))
    if isinstance(kind, Items):
        return [wish_of(each, kind.item, name) for each in items_of(node, name)]
    if isinstance(kind, Record):
        entries = entries_of(node, name)
        for key in entries.keys() - kind.keys.keys():
            refuse_unknown(entries[key].key, kind.keys)
        return {key: wish_of(entry.node, kind.keys[key], key) for key, entry in entries.items()}
    if isinstance(value, dict):
        return span_of(node, kind, name)
    return Span(kind, _plain(node, kind, name), _plain(node, kind, name), str(value))


def span_of(node: Node, kind: Scalar, name: str) -> Span:
    entries = node.value
    if not isinstance(entries, dict) or not entries:
        node.refuse(f"{name} takes {{{LEAST}: ..., {GREATEST}: ...}}, not {_typed(node)}")
    for key in entries.keys() - {LEAST, GREATEST}:
        refuse_unknown(entries[key].key, (LEAST, GREATEST, ONE_OF))
    if not kind.is_ordered:
        node.refuse(f"{name} takes {kind.words}, which has no {LEAST} or {GREATEST}; {ONE_OF} lists choices")
    ends = {key: _plain(entry.node, kind, name) for key, entry in entries.items()}
    typed = {key: entry.node.value for key, entry in entries.items()}
    words = f"{typed[LEAST]} to {typed[GREATEST]}" if len(ends) == 2 else ""
    words = words or (f"at least {typed[LEAST]}" if LEAST in ends else f"at most {typed[GREATEST]}")
    span = Span(kind, ends.get(LEAST), ends.get(GREATEST), words)
    if not span.allows(next(iter(typed.values()))):
        node.refuse(f"the {LEAST} of {name} is above its {GREATEST}")
    return span


def _plain(node: Node, kind: Scalar, name: str) -> Plain:
    if not isinstance(node.value, str) or (value := kind.read(node.value)) is None:
        node.refuse(f"{name} takes {kind.words}, not {_typed(node)}")
    return value


def compare(wish: Wish, found: object, key: str, *, is_partial: bool = False) -> Iterator[Comparison]:
    """A row for each expected value. What is `partial` leaves out the keys of which it has nothing to say."""
    if isinstance(wish, dict) and isinstance(found, Mapping):
        for name, inner in wish.items():
            if name in found or not is_partial:
                path = f"{key}.{name}" if key else name
                yield from compare(inner, found.get(name), path, is_partial=is_partial)
    elif isinstance(wish, list) and any(isinstance(each, dict) for each in wish) and isinstance(found, list):
        if len(wish) != len(found):
            yield Comparison(key, counted(len(wish), "item"), counted(len(found), "item"), ok=False)
            return
        for index, (inner, item) in enumerate(zip(wish, found, strict=True)):
            yield from compare(inner, item, f"{key}.{index}", is_partial=is_partial)
    else:
        expected = words_of(wish)
        in_hex = expected.lower().startswith("0x") and type(found) is int
        shown = f"{found:#04x}" if in_hex else _found_words(found)
        yield Comparison(key, expected, shown, _holds(wish, found, is_partial))


def _holds(wish: Wish, found: object, is_partial: bool) -> bool:
    if isinstance(wish, Span):
        return wish.allows(found)
    if isinstance(wish, OneOf):
        return any(_holds(each, found, is_partial) for each in wish.choices)
    if isinstance(wish, list):
        if not isinstance(found, list) or len(found) != len(wish):
            return False
        return all(_holds(each, item, is_partial) for each, item in zip(wish, found, strict=True))
    if isinstance(wish, dict):
        rows = compare(wish, found, "", is_partial=is_partial)
        return isinstance(found, Mapping) and all(row.ok for row in rows)
    return found is None


def words_of(wish: Wish) -> str:
    if isinstance(wish, OneOf):
        return " or ".join(map(words_of, wish.choices))
    if isinstance(wish, list):
        return f"[{', '.join(map(words_of, wish))}]"
    if isinstance(wish, dict):
        return "{" + ", ".join(f"{key}: {words_of(each)}" for key, each in wish.items()) + "}"
    return wish.words if wish else "none"


def _found_words(found: object) -> str:
    if isinstance(found, list):
        return f"[{', '.join(map(_found_words, found))}]"
    if isinstance(found, Mapping):
        return "{" + ", ".join(f"{key}: {_found_words(each)}" for key, each in found.items()) + "}"
    return "none" if found is None else str(found).lower() if isinstance(found, bool) else str(found)


def names_in(wish: Wish, key: str) -> Iterator[tuple[str, str]]:
    """The name of every key in a wish, each with the path under which `compare` would report it."""
    if isinstance(wish, dict):
        for name, inner in wish.items():
            yield name, f"{key}.{name}"
            yield from names_in(inner, f"{key}.{name}")
    elif isinstance(wish, list):
        for index, inner in enumerate(wish):
            yield from names_in(inner, f"{key}.{index}")
    elif isinstance(wish, OneOf):
        yield from ((name, key) for choice in wish.choices for name, _ in names_in(choice, key))
