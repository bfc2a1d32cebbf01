"""What `edit`, `extract` and `mux` share: their inputs, their settings and their result."""

from __future__ import annotations

import difflib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from mlpkit.api.losses import watched
from mlpkit.api.naming import KINDS, suffix_of
from mlpkit.api.scanning import Scan
from mlpkit.core.errors import UsageError
from mlpkit.core.file_kinds import FileKind
from mlpkit.core.format import Format, JobKind, Writer
from mlpkit.core.jobs import DAMAGED_LISTED, Input, Job
from mlpkit.core.omissions import Omission
from mlpkit.core.results import SCHEMA, to_json
from mlpkit.core.settings import Setting, Settings, respelled
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.summary import Summary
from mlpkit.files.lists import OpenFiles, SourceLike, name_of
from mlpkit.files.output import OutputLike
from mlpkit.files.source import CHUNK, Progress

# How much is read to learn a source's streams before the work starts.
PREVIEW = 2 * CHUNK


@dataclass(frozen=True)
class Written:
    """What went to the output."""

    # The output, and the stream that went to it.
    path: str
    stream: int
    # How many frames were written, and how many of them were changed.
    frames: int
    changed: int
    # How many frames were copied with their damage, and the numbers of the first 100.
    damaged_count: int
    damaged: tuple[int, ...]
    # In words, all that was lost, moved or left as it was.
    notes: tuple[str, ...]
    # Where `extract` cut, and how many frames it left out as unplayable.
    first_frame: int = 0
    start_time: float = 0.0
    skipped: int = 0
    # The first 20 parts of the input that the output lacks.
    omissions: tuple[Omission, ...] = ()
    # All the streams that were written or edited. `stream` is the first, and the counts are their sums.
    streams: tuple[int, ...] = ()
    # For `edit` with expectations, in words: what it changed, and what still misses them.
    changes: tuple[str, ...] = ()
    unmended: tuple[str, ...] = ()

    @property
    def ok(self) -> bool:
        """False if the output still misses the expectations that it was to meet."""
        return not self.unmended

    def to_json(self) -> dict[str, Any]:
        return {"schema": SCHEMA, "ok": self.ok, **to_json(self)}


def input_of(
    source: SourceLike,
    rewound: Callable[[], OpenFiles],
    look: Scan,
    state: Summary,
    progress: Progress | None,
) -> Input:
    notes: dict[str, None] = {}

    def batches() -> Iterator[Batch]:
        return watched(Scan(rewound(), progress=progress), state.index, notes, look.reading.size)

    return Input(name_of(source), state, batches, lambda: rewound().only(), notes)


def names_of(settings: Iterable[Setting[object]]) -> set[str]:
    return {setting.name for setting in settings}


def takes(declared: Sequence[Setting[object]], settings: Mapping[str, str]) -> bool:
    return respelled(settings, declared).keys() <= names_of(declared)


def checked(
    format: Format, writer: Writer[JobKind], command: str, settings: Mapping[str, str], **options: object
) -> tuple[Settings, Settings]:
    """The settings and the options as the format's own values."""
    settings = respelled(settings, writer.settings)
    for name in sorted(settings.keys() - names_of(writer.settings)):
        takes = ", ".join(sorted(names_of(writer.settings))) or "nothing"
        close = difflib.get_close_matches(name, names_of(writer.settings), 1, cutoff=0.8)
        hint = f"did you mean {close[0]}?" if close else f"{command} can set {takes}"
        raise UsageError(f"{format.title} has no setting {name!r}; {hint}")
    for name in (name for name in options.keys() - names_of(writer.options) if options[name] is not None):
        takes = " and ".join(f"--{each.name.replace('_', '-')}" for each in writer.options)
        instead = f"; it takes {takes}" if takes else ""
        raise UsageError(f"--{name.replace('_', '-')} does not apply to {format.title}{instead}")
    return Settings(writer.settings, settings), Settings(writer.options, options)


def texts(settings: Mapping[str, object]) -> dict[str, str]:
    """Values as the command line would give them."""
    return {
        name: "none" if value is None else str(int(value) if isinstance(value, bool) else value)
        for name, value in settings.items()
    }


def named_kind(output: OutputLike, given: str | None) -> tuple[str, FileKind | None]:
    """The output's suffix, and what it promises."""
    suffix = "." + given.removeprefix(".").lower() if given else suffix_of(name_of(output))
    return suffix, KINDS.get(suffix)


def note_choice(job: Job, look: Scan, asked: int | None) -> None:
    if asked is None and len(look.streams) > 1 and job.input.stream:
        job.note(f"took stream {job.input.stream.index} of {len(look.streams)}; --stream picks another")


def written_by(output: OutputLike, *jobs: Job) -> Written:
    """There is a job for each stream of an edit."""
    streams = tuple(job.input.stream.index for job in jobs if job.input.stream)
    notes: dict[str, None] = {}
    for stream, job in zip(streams, jobs, strict=True):
        prefix = f"stream {stream}: " if len(jobs) > 1 else ""
        notes |= dict.fromkeys(prefix + note for note in (*job.notes, *job.omissions.notes()))
    notes |= dict.fromkeys(note for job in jobs for each in job.inputs for note in each.notes)
    return Written(
        path=name_of(output),
        stream=next(iter(streams), 0),
        frames=sum(job.frames for job in jobs),
        changed=sum(job.changed for job in jobs),
        damaged_count=sum(job.damaged_count for job in jobs),
        damaged=tuple(frame for job in jobs for frame in job.damaged)[:DAMAGED_LISTED],
        notes=tuple(notes),
        omissions=tuple(omission for job in jobs for omission in job.omissions.listed),
        streams=streams,
    )
