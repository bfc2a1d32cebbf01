"""Printing. Text from a stream or a file name passes through `safe` on its way to the terminal."""

import json
import os
import sys
import textwrap
from collections.abc import Iterable, Sequence
from typing import Any, TextIO

import click

from mlpkit.core.text import safe

COLOURS = {"error": "red", "warning": "yellow", "info": "cyan"}
# For output that goes to no terminal.
USUAL_WIDTH = 80
NARROWEST_TEXT = 24


def is_terminal(output: TextIO) -> bool:
    """Windows calls NUL a terminal too, but knows no size for it."""
    try:
        return output.isatty() and os.get_terminal_size(output.fileno()) is not None
    except (OSError, ValueError):
        return False


def say(line: str = "", *, err: bool = False, end: str = "\n") -> None:
    """Prints a line whose outside text is already safe. Colour is dropped unless there is a terminal."""
    encoding = getattr(sys.stderr if err else sys.stdout, "encoding", None) or "utf-8"
    line = line.encode(encoding, "backslashreplace").decode(encoding)
    click.echo(line + end, err=err, nl=False, color=False if os.environ.get("NO_COLOR") else None)


def complain(path: str | None, message: object) -> None:
    say(safe(f"mlpkit: {path}: {message}" if path else f"mlpkit: {message}"), err=True)


def say_json(value: Any) -> None:
    say(json.dumps(value))


def coloured(text: str, severity: str) -> str:
    return click.style(text, fg=COLOURS[severity])


def bold(text: str) -> str:
    return click.style(text, bold=True)


def aligned(rows: Iterable[Sequence[str]], indent: int = 0, right: Sequence[int] = ()) -> list[str]:
    """Safe lines in columns. Those numbered in `right` are set flush right."""
    cells = [[safe(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]

    def padded(index: int, cell: str) -> str:
        return cell.rjust(widths[index]) if index in right else cell.ljust(widths[index])

    return [(" " * indent + "  ".join(padded(*each) for each in enumerate(row))).rstrip() for row in cells]


def wrapped(text: str, indent: int, first: str = "") -> list[str]:
    """Safe lines that fit the terminal. The first starts with `first` in place of the indent."""
    import shutil

    columns = max(shutil.get_terminal_size((USUAL_WIDTH, 0)).columns - indent, NARROWEST_TEXT)
    lines = textwrap.wrap(safe(text), columns, break_on_hyphens=False) or [""]
    return [
        ((first if not number else "").ljust(indent) + line).rstrip() for number, line in enumerate(lines)
    ]
