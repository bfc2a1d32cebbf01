"""All that one batch of a stream hands to the next.

Code that looks back declares a `Carried` beside itself, and uses it as a key to its stream's `History`. So
nothing outlives a stream, and no result depends on where its batches end.
"""

from copy import deepcopy
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import numpy as np

from mlpkit.core.arrays import Column, Mask, latest, preceding

Value = TypeVar("Value")


@dataclass(frozen=True, eq=False)
class Carried(Generic[Value]):
    """`first` is its value before the stream starts. Each stream gets a copy."""

    first: Value


class History:
    """The methods that take a column must see each row of the stream once, and only one is used on a key."""

    def __init__(self) -> None:
        self._values: dict[object, Any] = {}

    def __getitem__(self, key: Carried[Value]) -> Value:
        if key not in self._values:
            self[key] = deepcopy(key.first)
        value: Value = self._values[key]
        return value

    def __setitem__(self, key: Carried[Value], value: Value) -> None:
        self._values[key] = value

    def earlier(self, key: Carried[Any], column: Column, rows: int = 1) -> Column:
        """For each row, the value that many rows before it."""
        joined = np.concatenate([np.full(rows, self[key], column.dtype), column])
        self[key] = joined[-1] if rows == 1 else joined[-rows:]
        return np.asarray(joined[:-rows])

    def held(self, key: Carried[Any], column: Column, valid: Mask) -> Column:
        """Each row's value if it is valid, and otherwise the last that was."""
        if not valid.all():
            row = latest(valid)
            column = np.where(row < 0, self[key], column[row])
        if len(column):
            self[key] = column[-1]
        return column

    def running_total(self, key: Carried[int], column: Column) -> Column:
        total: Column = self[key] + np.cumsum(column)
        self[key] += int(column.sum())
        return total

    def onsets(self, key: Carried[bool], mask: Mask, among: Mask | None = None) -> Mask:
        """Where a lasting condition begins. Rows that are not `among` neither begin nor end it."""
        before = self[key]
        state = self.held(key, mask, np.ones(len(mask), bool) if among is None else among)
        return np.asarray(state & ~preceding(state, before))
