"""Reports as rows for a spreadsheet."""

import codecs
import csv
import io
from collections.abc import Iterable, Iterator

from mlpkit.core.findings.report import Report
from mlpkit.core.findings.skipped import Skipped
from mlpkit.core.findings.spans import Span
from mlpkit.core.results import json_fields, to_json
from mlpkit.core.text import safe

COLUMNS = ["path", "verdict", *json_fields(Span)]
# A spreadsheet would run a cell that starts with one of these as a formula.
FORMULA_MARKS = "=", "+", "-", "@"


def heading() -> bytes:
    """Without the mark of UTF-8, Excel reads a file in the system's old code page."""
    return codecs.BOM_UTF8 + _lines([dict(zip(COLUMNS, COLUMNS, strict=True))])


def lines_of(outcome: Report | Skipped) -> bytes:
    return _lines(_rows(outcome))


def _rows(outcome: Report | Skipped) -> Iterator[dict[str, object]]:
    if isinstance(outcome, Skipped):
        yield {"path": outcome.path, "verdict": "SKIPPED", "message": outcome.reason}
        return
    file = {
        "path": outcome.path,
        "verdict": "PASS" if outcome.ok else "UNREADABLE" if outcome.error else "FAIL",
    }
    yield from ({**file, **to_json(span)} for span in outcome.spans)
    if not outcome.spans:
        yield {
            **file,
            "message": outcome.error or "; ".join(f"not checked: {each}" for each in outcome.unchecked),
        }


def _cell(value: object) -> object:
    if not isinstance(value, str):
        return value
    text = safe(value)
    return f"'{text}" if text.lstrip().startswith(FORMULA_MARKS) else text


def _lines(rows: Iterable[dict[str, object]]) -> bytes:
    text = io.StringIO()
    csv.DictWriter(text, COLUMNS).writerows({key: _cell(value) for key, value in row.items()} for row in rows)
    return text.getvalue().encode()
