"""Bit diagrams in plain text, for the fields of a structure that never move."""

from collections.abc import Iterator, Sequence
from itertools import count, groupby, product
from string import ascii_uppercase
from typing import NamedTuple

ROW_BITS = 32
# Characters a bit, its border included.
CELL = 3
MARGIN = 6


class _Box(NamedTuple):
    """The part of a field that lies in one row. A field that fills several rows gets one box for them all."""

    name: str
    at: int
    bits: int

    @property
    def room(self) -> int:
        return CELL * min(self.bits, ROW_BITS) - 1


def diagram(fields: Sequence[tuple[str, int]]) -> str:
    """`fields` are names and widths. A name that does not fit its box becomes a letter, explained below."""
    boxes = list(_boxes(fields))
    cramped = dict.fromkeys(box.name for box in boxes if len(box.name) > box.room)
    letters = dict(zip(cramped, _letters(), strict=False))
    widest = min(ROW_BITS, sum(bits for _, bits in fields))
    lines = ["byte".ljust(MARGIN) + "".join(f"{bit:{CELL}}" for bit in range(widest)), _border(widest)]
    for row, grouped in groupby(boxes, lambda box: box.at // ROW_BITS):
        in_row = list(grouped)
        cells = "".join(f"{_label(box, letters).center(box.room)}|" for box in in_row)
        lines += [f"{row * ROW_BITS // 8:4}".ljust(MARGIN) + f"|{cells}", _border(len(cells) // CELL)]
    lines += [f"{letter:>4}  {name}" for name, letter in letters.items()]
    return "```text\n" + "\n".join(lines) + "\n```"


def _boxes(fields: Sequence[tuple[str, int]]) -> Iterator[_Box]:
    at = 0
    for name, bits in fields:
        end = at + bits
        while at < end:
            whole_rows = 0 if at % ROW_BITS else (end - at) // ROW_BITS
            taken = whole_rows * ROW_BITS or min(end - at, ROW_BITS - at % ROW_BITS)
            yield _Box(name, at, taken)
            at += taken


def _letters() -> Iterator[str]:
    return ("".join(letters) for size in count(1) for letters in product(ascii_uppercase, repeat=size))


def _label(box: _Box, letters: dict[str, str]) -> str:
    if len(box.name) > box.room:
        return letters[box.name]
    return f"{box.name} ({box.bits // 8} bytes)" if box.bits > ROW_BITS else box.name


def _border(bits: int) -> str:
    return " " * MARGIN + "+" + ("-" * (CELL - 1) + "+") * bits
