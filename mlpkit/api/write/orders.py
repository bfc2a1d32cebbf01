"""Carries out edits of several streams on one copy of a file."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, BinaryIO

from mlpkit.api.formats import BY_CODEC
from mlpkit.api.naming import kind_named
from mlpkit.api.scanning import Scan
from mlpkit.api.write.jobs import checked, input_of, named_kind, names_of
from mlpkit.carriers.base import Request
from mlpkit.carriers.choosing import carrier_of
from mlpkit.core.errors import UsageError
from mlpkit.core.jobs import EditJob, Part, Result
from mlpkit.core.settings import MEASURED, Settings, respelled
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.tracks import Piece
from mlpkit.files.lists import OpenFiles, SourceLike, name_of
from mlpkit.files.opening import reader_of
from mlpkit.files.output import OutputLike
from mlpkit.files.patching import PatchedCopy
from mlpkit.files.source import Progress

if TYPE_CHECKING:
    from mlpkit.core.typed.period import Period

DIALNORM = "dialnorm"


@dataclass
class Order:
    """What to set in one stream, as the command line would give it."""

    stream: int
    settings: dict[str, str] = field(default_factory=dict)
    # For single programs or presentations.
    parts: dict[Part, dict[str, str]] = field(default_factory=dict)


@dataclass
class Workshop:
    """`look` has met every stream that an order names."""

    source: SourceLike
    rewound: Callable[[], OpenFiles]
    look: Scan
    output: OutputLike
    suffix: str | None
    progress: Progress | None
    period: Period | None = None
    program: int | None = None
    presentation: str | None = None
    # The order that is being carried out, or that failed.
    current: Order | None = None

    def carry_out(self, orders: Sequence[Order], file: BinaryIO) -> list[EditJob]:
        file.seek(0)
        file.truncate()
        copy = PatchedCopy(self.rewound().only(), file)
        jobs = [self._job(order, file, copy) for order in orders]
        for self.current, job in zip(orders, jobs, strict=True):
            self._run(self.current, job)
        if copy.is_complete or not jobs:
            copy.complete()
            if tracks := {self.look.stream(order.stream).track for order in orders}:
                self.look.carrier.finish_edit(tracks, self.rewound().only(), file)
        for self.current, job in zip(orders, jobs, strict=True):
            for step in job.afterwards:
                step()
        if jobs and (kind := kind_named(name_of(self.source))):
            jobs[0].note_kind("the same kind of file as the input", kind)
        return jobs

    def _job(self, order: Order, file: BinaryIO, copy: PatchedCopy) -> EditJob:
        self.current, stream = order, self.look.stream(order.stream)
        format = self.look.format_of(stream)
        editor = format.editor()
        settings = respelled(order.settings, editor.settings)
        if self._is_measured(order):
            del settings[DIALNORM]
        chosen = checked(
            format, editor, "edit", settings, program=self.program, presentation=self.presentation
        )
        if reason := stream.track.edit_refusal:
            raise UsageError(f"{stream.track.carrier} cannot be edited in place: {reason}")
        given = input_of(self.source, self.rewound, self.look, stream, self.progress)
        job = EditJob(
            [given], file, *named_kind(self.output, self.suffix), *chosen, copy, self._result(file, stream)
        )
        job.parts = {part: Settings(editor.settings, each) for part, each in order.parts.items()}
        return job

    def _is_measured(self, order: Order) -> bool:
        declared = self.look.format_of(self.look.stream(order.stream)).editor().settings
        return respelled(order.settings, declared).get(DIALNORM) == MEASURED and DIALNORM in names_of(
            declared
        )

    def _run(self, order: Order, job: EditJob) -> None:
        format = self.look.format_of(self.look.stream(order.stream))
        if self._is_measured(order):
            from mlpkit.api.audio.dialnorms import measured_dialnorms

            levels = measured_dialnorms(format, job, self.program, self.presentation, self.period)
            for part, level in levels.items():
                given = order.parts.get(part, {}) | {DIALNORM: str(level)}
                job.parts[part] = Settings(format.editor().settings, given)
            job.is_measured = True
        format.editor().run(job)

    def _result(self, file: BinaryIO, stream: Summary) -> Result:
        place = self.look.carrier.tracks.index(stream.track)

        def opened() -> OpenFiles:
            return OpenFiles((reader_of(file),))

        def pieces() -> Iterator[Piece]:
            carrier = carrier_of(opened(), Request(BY_CODEC.keys()), None, None)
            for piece in carrier.pieces():
                if carrier.tracks.index(piece.track) == place:
                    yield piece
                else:
                    piece.track.give_up()

        return Result(lambda: reader_of(file), lambda: Scan(opened()).of_stream(stream.index), pieces)
