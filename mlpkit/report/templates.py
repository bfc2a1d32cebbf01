"""The templates of all pages, with the filters that they share."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path

import jinja2

from mlpkit.core.audio import Measurement
from mlpkit.report import axes


def loudness_cells(each: Measurement) -> list[tuple[str, str]]:
    """With their headings. A figure that cannot be measured gives the reason."""
    quiet = "silent" if each.true_peak is None else "too quiet or too short"
    figures = (
        ("Loudness", each.integrated, "LUFS"),
        ("Range", each.range, "LU"),
        ("True peak", each.true_peak, "dBTP"),
    )
    cells = [(name, quiet if value is None else f"{value:.1f} {unit}") for name, value, unit in figures]
    return [("Measured", each.name), *cells, ("Dialnorm", str(each.dialnorm or "none"))]


def _under(cells: Sequence[str], headings: Sequence[str]) -> list[tuple[str, str]]:
    return list(zip(headings, cells, strict=True))


def environment(printed: Callable[[object], object] | None = None) -> jinja2.Environment:
    """`printed` is given every value before it is escaped."""
    found = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=printed,
    )
    found.filters.update(
        grouped="{:,}".format, basename=os.path.basename, loudness_cells=loudness_cells, under=_under
    )
    found.globals.update(axes=axes)
    return found
