"""One field of a grammar: where it is, and what its values mean."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Generic, NamedTuple, TypeVar

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Column, Ints
from mlpkit.core.grammar.codes import Code, Codes
from mlpkit.core.kernels.checksums import Crc

Table = TypeVar("Table", bound=Codes[Code], covariant=True)


class Check(NamedTuple):
    """A grammar's `-check`: a CRC, a parity byte with its seed, or what all nibbles XOR to."""

    polynomial: int = 0
    initial: int = 0
    plain: bool = False
    parity: int = 0
    nibbles: int = 0
    # It covers the sum of these shares of its frame's words, each a divisor, and each rounded down.
    shares: tuple[int, ...] = ()


NO_CHECK = Check()


@dataclass(frozen=True, eq=False)
class Field(Generic[Table]):
    # `structure.name`, which is the same wherever the structure is placed.
    id: str
    name: str
    doc: str
    clause: str
    bits: int
    # In bits, for a field that never moves.
    position: int | None
    # Its value can move other fields.
    shapes: bool
    structure: str | None = None
    codes: Table | None = None
    # The field that decides its width, and the widths by that field's value.
    switch: tuple[str, Mapping[str, int]] | None = None
    constant: int | None = None
    aligned: bool = False
    sized: bool = False
    little_endian: bool = False
    repeated: bool = False
    conditional: bool = False
    # The grammar's own keys, which ksy/README.md explains.
    applies_if: str | None = None
    bcd: bool = False
    bit_table: Table | None = None
    check: Check = NO_CHECK
    codes_unless: str | None = None
    flag: str | None = None
    gain_word: int = 0
    offset: float = 0
    scale: float = 1
    segments: tuple[str, ...] = ()
    signed: bool = False
    special: Mapping[int, int | str] = field(default_factory=dict)
    unit: str = ""
    varies: bool = False

    @property
    def at(self) -> int:
        """Bits from the start of the structure, for a field that never moves."""
        assert self.position is not None, f"{self.name} has no fixed place"
        return self.position

    @property
    def widest(self) -> int:
        """In bits, also where another field decides."""
        return max(self.switch[1].values()) if self.switch else self.bits

    @property
    def modulus(self) -> int:
        return 1 << self.bits

    @property
    def fixed(self) -> int:
        """The one value that the grammar allows."""
        assert self.constant is not None, f"{self.name} is no constant"
        return self.constant

    @property
    def magic(self) -> bytes:
        return self.stored(self.fixed)

    def stored(self, raw: int) -> bytes:
        return raw.to_bytes(self.bits // 8, "little" if self.little_endian else "big")

    @property
    def table(self) -> Table:
        table = self.codes or self.bit_table
        assert table, f"{self.name} has no code table"
        return table

    @cached_property
    def crc(self) -> Crc:
        return Crc(self.check.polynomial, self.check.initial, self.check.plain)

    def of(self, owner: object) -> int:
        """Its raw value in a tree that has it."""
        return int(getattr(owner, self.name))

    def is_in(self, owner: object) -> bool:
        return getattr(owner, self.name, None) is not None

    def read(self, data: Bytes, starts: Ints, unit: int = 8) -> Ints:
        column: Ints = kernels.read_bits(data, starts, [self.at], [self.bits], unit)[0]
        return column

    def write(self, data: Bytes, starts: Ints, values: Column | int) -> None:
        kernels.write_bits(data, 8 * starts + self.at, self.bits, values)

    def lookup(self, raw: Ints) -> Column:
        """The code table's `-value` for each code, or 0."""
        return self.table.values.lookup(raw)

    def scaled(self, raw: Any) -> Any:
        """Applies the grammar's `-scale` and `-offset` to a number or a column."""
        raw = raw if self.scale == 1 else raw * self.scale
        return raw + self.offset if self.offset else raw

    def unscaled(self, value: Any) -> Any:
        return (value - self.offset) // self.scale

    def value(self, raw: int) -> Any:
        """What a raw value stands for, in the field's unit."""
        raw = int(raw)
        if self.codes:
            return self.codes.values.get(raw)
        if raw in self.special:
            return self.special[raw]
        if self.bcd:
            return int(f"{raw:x}") if f"{raw:x}".isdigit() else None
        return self.scaled(self.with_sign(raw) if self.signed else raw)

    def with_sign(self, raw: int) -> int:
        """Its bits as two's complement."""
        return raw - self.modulus if raw >= self.modulus // 2 else raw

    @property
    def values(self) -> range:
        """What the ordinary codes of a field without a code table stand for."""
        ordinary = [raw for raw in range(self.modulus) if raw not in self.special]
        least, greatest = sorted(self.scaled(raw) for raw in (ordinary[0], ordinary[-1]))
        return range(least, greatest + 1, abs(int(self.scale)))

    def gain_factor(self, raw: int) -> float:
        """A gain coded as a signed power of two and a fraction, split as `-gain-word` says."""
        steps = 1 << self.bits - self.gain_word
        exponent, fraction = divmod(self.with_sign(raw), steps)
        return 2.0**exponent * (1 + fraction / steps)

    def gain(self, raw: int) -> str:
        return f"gain {20 * math.log10(self.gain_factor(raw)):+.2f} dB"

    def meaning(self, raw: int) -> str:
        if self.codes:
            if raw not in self.table:
                return "reserved"
            row = self.table[raw]
            detail = row.doc or " ".join(self.table.channel_names.get(raw, ()))
            return f"{row.name} ({detail})" if detail not in ("", row.name) else row.name
        if self.bit_table:
            return " ".join(self.table.channels(raw))
        if not (self.scale != 1 or self.offset or self.unit or self.signed or self.bcd or self.special):
            return ""
        value = self.value(raw)
        if value is None or isinstance(value, str):
            return value or "invalid"
        number = f"{value:.2f}" if isinstance(value, float) and math.isfinite(value) else str(value)
        return f"{number} {self.unit}".strip()


AnyField = Field[Codes[Code]]


def read_fields(data: Bytes, starts: Ints, *fields: AnyField, unit: int = 8) -> Ints:
    """A column for each of some fields that never move, in structures that begin at `starts`."""
    return kernels.read_bits(data, starts, [each.at for each in fields], [each.bits for each in fields], unit)
