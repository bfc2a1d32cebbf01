"""What expected values make of the values found."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from mlpkit.core.format import KeyPath
from mlpkit.core.text import counted
from mlpkit.expectations.wishes import Each, Keyword, Limit, OneOf, Span, Wish


class Row(NamedTuple):
    path: KeyPath
    wish: Wish
    found: object
    ok: bool
    # Where the values are not simply shown as they are.
    words: tuple[str, str] | None = None

    @property
    def expected_words(self) -> str:
        return self.words[0] if self.words else words_of(self.wish)

    @property
    def found_words(self) -> str:
        if self.words:
            return self.words[1]
        if type(self.found) is int and (name := _name_of(self.found, self.wish)):
            return name
        in_hex = self.expected_words.lower().startswith("0x") and type(self.found) is int
        return f"{self.found:#04x}" if in_hex else _found_words(self.found)


# Gives the rows for what `info` cannot tell. It is handed the path, the wish and the value in `info`.
Resolver = Callable[[KeyPath, Limit | Keyword, object], Iterable[Row]]


def compare(
    wish: Wish,
    found: object,
    path: KeyPath = (),
    *,
    resolve: Resolver | None = None,
    is_partial: bool = False,
) -> Iterator[Row]:
    """A row for each expected value. What is `partial` leaves out the keys of which it has nothing to say."""
    if isinstance(wish, (Limit, Keyword)):
        yield from resolve(path, wish, found) if resolve else ()
        return
    if isinstance(wish, Each) and isinstance(found, list) and found:
        wish = [wish.wish] * len(found)
    elif not (
        isinstance(wish, list) and any(isinstance(each, dict) for each in wish) and isinstance(found, list)
    ):
        if isinstance(wish, dict) and isinstance(found, Mapping):
            for name in (name for name in wish if name in found or not is_partial):
                yield from compare(
                    wish[name], found.get(name), (*path, name), resolve=resolve, is_partial=is_partial
                )
        else:
            yield Row(path, wish, found, _holds(wish, found, is_partial))
        return
    if len(wish) != len(found):
        yield Row(path, wish, found, False, (counted(len(wish), "item"), counted(len(found), "item")))
        return
    for index, (inner, item) in enumerate(zip(wish, found, strict=True)):
        yield from compare(inner, item, (*path, index), resolve=resolve, is_partial=is_partial)


def _holds(wish: Wish, found: object, is_partial: bool) -> bool:
    if isinstance(wish, Span):
        return wish.allows(found)
    if isinstance(wish, OneOf):
        return any(_holds(each, found, is_partial) for each in wish.choices)
    if isinstance(wish, Each):
        return isinstance(found, list) and bool(found) and _holds([wish.wish] * len(found), found, is_partial)
    if isinstance(wish, list):
        if not isinstance(found, list) or len(found) != len(wish):
            return False
        return all(_holds(each, item, is_partial) for each, item in zip(wish, found, strict=True))
    if isinstance(wish, dict):
        return isinstance(found, Mapping) and all(
            row.ok for row in compare(wish, found, is_partial=is_partial)
        )
    return wish is None and found is None


def words_of(wish: Wish) -> str:
    if isinstance(wish, OneOf):
        return " or ".join(map(words_of, wish.choices))
    if isinstance(wish, Each):
        return f"each {words_of(wish.wish)}"
    if isinstance(wish, Limit):
        return with_unit(wish.span, wish.level.unit)
    if isinstance(wish, list):
        return f"[{', '.join(map(words_of, wish))}]"
    if isinstance(wish, dict):
        return "{" + ", ".join(f"{key}: {words_of(each)}" for key, each in wish.items()) + "}"
    return wish.word if isinstance(wish, Keyword) else wish.words if wish else "none"


def with_unit(span: Span, unit: str) -> str:
    return span.words if span.words[-1].isalpha() else f"{span.words} {unit}"


def _name_of(code: int, wish: Wish) -> str | None:
    """A code that was asked for by its name, such as "5.1+2", is found by its name."""
    if isinstance(wish, OneOf):
        return next(filter(None, (_name_of(code, each) for each in wish.choices)), None)
    if not isinstance(wish, Span) or wish.words.lstrip("-").isdecimal():
        return None
    return next((each for each in wish.kind.choices if wish.kind.read(each) == code), None)


def _found_words(found: object) -> str:
    if isinstance(found, list):
        return f"[{', '.join(map(_found_words, found))}]"
    if isinstance(found, Mapping):
        return "{" + ", ".join(f"{key}: {_found_words(each)}" for key, each in found.items()) + "}"
    return "none" if found is None else str(found).lower() if isinstance(found, bool) else str(found)


def names_in(wish: Wish, path: KeyPath = ()) -> Iterator[tuple[str, KeyPath | None]]:
    """The name of every key in a wish, each with the path under which `compare` reports it, if just one."""
    if isinstance(wish, dict):
        for name, inner in wish.items():
            yield name, (*path, name)
            yield from names_in(inner, (*path, name))
    elif isinstance(wish, list):
        for index, inner in enumerate(wish):
            yield from names_in(inner, (*path, index))
    elif isinstance(wish, OneOf):
        yield from ((name, path) for choice in wish.choices for name, _ in names_in(choice, path))
    elif isinstance(wish, Each):
        yield from ((name, None) for name, _ in names_in(wish.wish, path))
