"""Writes the outcomes of a run as CSV, each as soon as it is known."""

import os
from collections.abc import Iterable
from contextlib import ExitStack
from typing import IO, cast

from mlpkit.core.findings.report import Report
from mlpkit.core.findings.skipped import Skipped
from mlpkit.files.lists import SourceLike
from mlpkit.files.output import OutputLike, atomic_output, check_output


class Sheet(ExitStack):
    """Without an output it does nothing. A named file appears only when it is whole."""

    def __init__(self, output: OutputLike | None, sources: Iterable[SourceLike], force: bool) -> None:
        super().__init__()
        self._file: IO[bytes] | None = None
        if output is not None:
            from mlpkit.core.findings.spreadsheet import heading

            check_output(output, sources, force)
            is_named = isinstance(output, (str, os.PathLike))
            self._file = (
                self.enter_context(atomic_output(output, force)) if is_named else cast(IO[bytes], output)
            )
            self._file.write(heading())

    def add(self, outcome: Report | Skipped) -> None:
        if self._file:
            from mlpkit.core.findings.spreadsheet import lines_of

            self._file.write(lines_of(outcome))
            self._file.flush()
