"""A grammar's enums, whose rows may have further columns under keys that start with `-`."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from types import SimpleNamespace
from typing import Any, Generic, TypeVar

import numpy as np

from mlpkit.core.arrays import Column, Ints, Mask

Cell = TypeVar("Cell")


class Code:
    """One row. Each column of its table is an attribute, which is None if the row leaves it out."""

    def __init__(self, code: int, name: str, doc: str, cells: Mapping[str, object]) -> None:
        self.code, self.name, self.doc = code, name, doc
        self.cells = {key: cell for key, cell in cells.items() if cell is not None}
        vars(self).update(cells)

    @property
    def words(self) -> str:
        return self.doc or self.name.replace("_", " ")


Row = TypeVar("Row", bound=Code, covariant=True)


class Cells(dict[int, Cell]):
    """One column of a table, by code."""

    def code_for(self, value: object) -> int | None:
        return next((code for code, cell in self.items() if cell == value), None)

    @cached_property
    def _array(self) -> Column:
        return np.array([self.get(code, 0) for code in range(max(self, default=0) + 2)])

    def lookup(self, codes: Ints) -> Column:
        """The cell of each code, or 0."""
        return np.asarray(self._array[np.minimum(codes, len(self._array) - 1)])


class Codes(Generic[Row]):
    """`named` has the code of each row by its name, and `column` the cells of each column."""

    def __init__(self, rows: list[dict[str, Any]]) -> None:
        columns: dict[str, Cells[Any]] = {}
        for row in rows:
            for key, cell in row["extras"].items():
                columns.setdefault(key, Cells())[row["code"]] = cell
        blank = dict.fromkeys(columns)
        self._rows: dict[int, Any] = {
            row["code"]: Code(row["code"], row["name"], row["doc"], blank | row["extras"]) for row in rows
        }
        self._defined = Cells(dict.fromkeys(self._rows, 1))
        self.values: Cells[Any] = columns.get("value", Cells())
        self.channel_names: Cells[list[str]] = columns.get("channels", Cells())
        vars(self).update(
            named=SimpleNamespace(**{row.name: row.code for row in self}), column=SimpleNamespace(**columns)
        )

    def __iter__(self) -> Iterator[Row]:
        return iter(self._rows.values())

    def __contains__(self, code: object) -> bool:
        return code in self._rows

    def __getitem__(self, code: int) -> Row:
        row: Row = self._rows[code]
        return row

    def defines(self, codes: Ints) -> Mask:
        return np.asarray(self._defined.lookup(codes) != 0)

    def words(self, code: int) -> str:
        return self[code].words if code in self else f"reserved ({int(code)})"

    def channels(self, mask: int) -> tuple[str, ...]:
        """For a table whose codes are bit numbers, the channels of the bits that are set."""
        return tuple(name for bit, names in self.channel_names.items() if mask >> bit & 1 for name in names)
