"""The little Markdown that the reference pages need."""

import re
from collections.abc import Iterable, Sequence


def notice(source: str) -> str:
    return f"<!-- Made from {source} by tools/compile_grammars.py. Do not edit. -->"


def page(blocks: Iterable[str]) -> str:
    return "\n\n".join(filter(None, blocks)) + "\n"


def one_line(value: object) -> str:
    return " ".join(str(value).split())


def code(value: object) -> str:
    """Casts are left out: they are there for typed languages, and change no value."""
    return f"`{re.sub(r'[.]as<[us][1248]>', '', one_line(value))}`"


def prose(text: object) -> str:
    """Text whose only markup is code spans. Elsewhere `<` and `*` stand for themselves."""
    parts = one_line(text).split("`")
    parts[::2] = [re.sub(r"([<*])", r"\\\1", part) for part in parts[::2]]
    return "`".join(parts)


def anchor(heading: str) -> str:
    """The name that GitHub gives a heading."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Nothing if there are no rows."""
    lines = [headings, ["---"] * len(headings), *rows] if rows else []
    return "\n".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |" for line in lines)
