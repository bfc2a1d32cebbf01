"""What a check is asked to do."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from mlpkit.core.findings.report import Options
from mlpkit.core.findings.rules import Finding
from mlpkit.core.settings import Settings
from mlpkit.core.typed.period import Period
from mlpkit.files.lists import SourceLike

if TYPE_CHECKING:
    from mlpkit.expectations.specification import Specification

OnFinding: TypeAlias = Callable[[Finding], object]
ExpectationsLike: TypeAlias = "str | os.PathLike[str] | Mapping[str, object]"


class Choices(NamedTuple):
    options: Options
    # Those of the options that formats declare.
    settings: Settings
    charts: bool
    specification: Specification | None = None
    # How many may decode at once. None means one for each core.
    threads: int | None = None
    # A pipe is checked while it flows.
    live: bool = False

    @property
    def period(self) -> Period | None:
        return Period.of(self.options.measure_from, self.options.measure_to)


def files_among(expect: ExpectationsLike | None) -> list[SourceLike]:
    """The expectations are an input too, which no output may replace."""
    return [expect] if isinstance(expect, (str, os.PathLike)) else []
