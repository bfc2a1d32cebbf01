"""Keeps the metadata of the frames that are played: its values at the start, and each change after that."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Sequence

from mlpkit.api.audio.decoded import MetadataChange, MixMetadata
from mlpkit.audio.passages import Passage
from mlpkit.core.audio import Mix
from mlpkit.core.metadata.statements import DESCRIPTION, Statement, Value
from mlpkit.core.stream.batches import Batch

CHANGES_LISTED = 10_000
# In seconds. A frame that starts at a cut may miss it by a rounding.
SLACK = 1e-5


class Logbook:
    """It follows `program`, or all if that is None, between two positions."""

    def __init__(self, program: int | None, start: float, end: float) -> None:
        self._program, self._start, self._end = program, start, end
        self._waiting = deque[tuple[int, Statement]]()
        self._first: dict[tuple[int | None, str], Value] = {}
        self._latest: dict[tuple[int | None, str], Value] = {}
        # The first description of each program, wherever it was met.
        self._descriptions: dict[int | None, Value] = {}
        self._has_started = False
        self.changes: list[MetadataChange] = []
        self.change_count = 0

    def read(self, batch: Batch, statements: Iterable[Statement]) -> None:
        """For each batch, before it is played. What earlier ones still had lay before the cut."""
        self._pass(batch.first)
        for each in sorted(statements, key=lambda each: each.row):
            if self._program is None or each.program in (None, self._program):
                self._waiting.append((batch.first + each.row, each))
                if each.name == DESCRIPTION:
                    self._descriptions.setdefault(each.program, each.value)

    def follow(self, passage: Passage, position: float) -> None:
        batch, rows = passage.batch, passage.rows
        self._pass(batch.first + rows.start)
        while self._waiting and self._waiting[0][0] < batch.first + rows.stop:
            frame, statement = self._waiting.popleft()
            place = position + float(batch.time[statement.row] - batch.time[rows.start])
            is_opening = not self._has_started and statement.row == rows.start
            if is_opening or place <= self._start + SLACK:
                self._settle(statement)
            elif place < self._end - SLACK:
                self._change(batch, frame, place, statement)
        self._has_started = True

    def _pass(self, frame: int) -> None:
        while self._waiting and self._waiting[0][0] < frame:
            self._settle(self._waiting.popleft()[1])

    def _settle(self, statement: Statement) -> None:
        if statement.jumps_from is None:
            key = statement.program, statement.name
            self._first[key] = self._latest[key] = statement.value

    def _change(self, batch: Batch, frame: int, position: float, statement: Statement) -> None:
        row, program, name, value, jumps_from = statement
        if jumps_from is None and (program, name) not in self._latest:
            self._settle(statement)
        before = jumps_from or self._latest[program, name]
        self._latest[program, name] = value
        if before == value:
            return
        self.change_count += 1
        if self.change_count <= CHANGES_LISTED:
            of_file, place = batch.stream.file_timecode(), float(batch.position[row])
            timecode = of_file.at(place) if of_file else batch.own_timecode(row, place)
            label = str(timecode) if timecode else None
            self.changes.append(MetadataChange(position, label, frame, program, name, before, value))

    def values_of(self, mix: Mix) -> dict[str, Value]:
        described = {} if mix.program is None else {DESCRIPTION: self._descriptions.get(mix.program)}
        owners = None, mix.program
        return described | {
            name: value for (program, name), value in self._first.items() if program in owners
        }

    def metadata(self, mix: Mix, numbers: Sequence[int]) -> tuple[MixMetadata, ...]:
        """`numbers` are the channels of the output that hold the mix."""
        found, first = [], 0
        for part in mix.parts or (mix,):
            own = numbers[first : first + len(part.channels)]
            found.append(MixMetadata(part.program, tuple(own), self.values_of(part)))
            first += len(own)
        return tuple(found)
