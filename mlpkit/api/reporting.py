"""Writes reports as an HTML page."""

from __future__ import annotations

import importlib.util
import os
from collections.abc import Sequence

from mlpkit.api import formats
from mlpkit.core.errors import WriteError, only_mlpkit_errors
from mlpkit.core.findings.report import Report
from mlpkit.files.output import OutputLike, atomic_output, check_output
from mlpkit.files.source import SourceLike
from mlpkit.version import __version__

OUR_MARK = b'<meta name="generator" content="mlpkit '


def check_page(output: OutputLike, sources: list[SourceLike], force: bool) -> None:
    """Fails now, rather than after hours of checking. An earlier report is replaced without `force`."""
    if not all(importlib.util.find_spec(name) for name in ("jinja2", "matplotlib")):
        raise WriteError('the HTML report needs Jinja and Matplotlib: pip install "mlpkit[report]"')
    check_output(output, sources, force or _is_report(output))
    if isinstance(output, (str, os.PathLike)) and not os.path.isdir(os.path.dirname(output) or "."):
        raise WriteError(f"cannot write {os.fsdecode(output)}: no such folder")


def _is_report(output: OutputLike) -> bool:
    if not isinstance(output, (str, os.PathLike)) or not os.path.isfile(output):
        return False
    try:
        with open(output, "rb") as file:
            head = file.read(256)
    except OSError:
        return False
    return not head or OUR_MARK in head


@only_mlpkit_errors()
def write_page(reports: Sequence[Report], output: OutputLike) -> None:
    from mlpkit.report import page

    rules = {rule.id: rule for rule in formats.rules()}
    with atomic_output(output) as file:
        file.writelines(part.encode() for part in page.render(reports, rules, __version__))
