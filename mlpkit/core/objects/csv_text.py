"""Updates as comma-separated text. A film has millions of rows, but few distinct values to spell."""

import numpy as np

from mlpkit.core.arrays import Column

COLUMNS = "time", "object", "x", "y", "z", "gain", "size"
HEADING = (",".join(COLUMNS) + "\n").encode()


def _spelt(values: Column) -> list[str]:
    each, index = np.unique(values, return_inverse=True)
    texts = [f"{value + 0:.6f}".rstrip("0").rstrip(".") for value in each.tolist()]
    spelt: list[str] = np.array(texts, object)[index].tolist()
    return spelt


def csv_lines(rows: Column) -> bytes:
    lines = map(",".join, zip(*(_spelt(rows[name]) for name in COLUMNS), strict=True))
    return "\n".join([*lines, ""]).encode()
