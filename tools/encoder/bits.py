"""Bits as text of 0 and 1, which is easy to join at any alignment."""

import numpy as np

from mlpkit.core.arrays import Ints
from mlpkit.core.grammar.fields import AnyField


def number(value: int, width: int) -> str:
    """Unsigned, or in two's complement."""
    if not -(1 << width) // 2 <= value < 1 << width:
        raise ValueError(f"{value} does not fit {width} bits")
    return f"{value % (1 << width):0{width}b}" if width else ""


def fields(*pairs: tuple[AnyField, int]) -> str:
    return "".join(number(value, field.bits) for field, value in pairs)


def numbers(values: Ints, widths: Ints) -> str:
    """Unsigned ones, row by row."""
    places = np.arange(widths.max(initial=0))[::-1]
    digits = (values[..., None] >> places & 1).astype(np.uint8) + ord("0")
    return str(digits[places < widths[..., None]].tobytes().decode())


def as_bytes(bits: str) -> bytes:
    """Zeros fill the last byte."""
    return (int(bits, 2) << -len(bits) % 8).to_bytes((len(bits) + 7) // 8, "big")
