"""`edit`, `extract` and `mux`. Each picks a stream, and leaves the bytes to its format."""

from __future__ import annotations

import difflib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial

from mlpkit.api.formats import MUX_OPTIONS
from mlpkit.api.losses import watched
from mlpkit.api.naming import KINDS, kind_named, suffix_of
from mlpkit.api.scanning import Scan, check_index
from mlpkit.api.selection import FrameRange, Selection, Time
from mlpkit.core.arguments import public
from mlpkit.core.arrays import Ints
from mlpkit.core.errors import UnsupportedError, UsageError
from mlpkit.core.file_kinds import FileKind
from mlpkit.core.format import Format, JobKind, Writer
from mlpkit.core.jobs import KEEP_TIME, EditJob, ExtractJob, Input, Job
from mlpkit.core.settings import Setting, Settings, respelled
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.summary import Summary
from mlpkit.core.timecode import clock
from mlpkit.files.lists import OpenFiles, SourceLike, name_of
from mlpkit.files.opening import each_source, rewindable
from mlpkit.files.output import OutputLike, atomic_output, check_output
from mlpkit.files.patching import PatchedCopy
from mlpkit.files.source import CHUNK, Progress

# How much is read to learn a source's streams before the work starts.
PREVIEW = 2 * CHUNK


@dataclass(frozen=True)
class Written:
    """What went to the output. `damaged` lists the first 100 frames that were copied with their damage."""

    path: str
    stream: int
    frames: int
    changed: int
    damaged_count: int
    damaged: tuple[int, ...]
    notes: tuple[str, ...]
    # Where `extract` cut, and how many frames it left out as unplayable.
    first_frame: int = 0
    start_time: float = 0.0
    skipped: int = 0


@public
def edit(
    source: SourceLike,
    output: OutputLike,
    settings: Mapping[str, object],
    *,
    stream: int | None = None,
    program: int | None = None,
    presentation: str | None = None,
    force: bool = False,
    suffix: str | None = None,
    progress: Progress | None = None,
) -> Written:
    """Copies the source with metadata changed, in the first stream that has all of these settings."""
    if not (settings := _texts(settings)):
        raise UsageError("there is nothing to set")
    if program is not None:
        check_index(program, "program")
    check_output(output, [source], force)
    with rewindable(source) as rewound:
        look = Scan(rewound()).look(stream or 0, PREVIEW)
        fitting = [each for each in look.streams if _takes(look.format_of(each).editor().settings, settings)]
        state = fitting[0] if fitting and stream is None else look.stream(stream or 0)
        format = look.format_of(state)
        settings = respelled(settings, format.editor().settings)
        is_measured = settings.get("dialnorm") == "measured" and "dialnorm" in _names(
            format.editor().settings
        )
        if is_measured:
            del settings["dialnorm"]
        chosen = _checked(
            format, format.editor(), "edit", settings, program=program, presentation=presentation
        )
        if reason := state.track.edit_refusal:
            raise UsageError(f"{state.track.carrier} cannot be edited in place: {reason}")
        with atomic_output(output, force) as file:
            copy = PatchedCopy(
                rewound().only(), file, partial(look.carrier.finish_edit, state.track, rewound().only(), file)
            )
            job = EditJob(
                [_input(source, rewound, look, state, progress)], file, *_named(output, suffix), *chosen, copy
            )
            _note_choice(job, look, stream)
            if kind := kind_named(name_of(source)):
                job.note_kind("the same kind of file as the input", kind)
            if is_measured:
                from mlpkit.api.audio.measuring import measure_dialnorms

                measure_dialnorms(format, job, program, presentation)
            format.editor().run(job)
    return _written(output, job)


@public
def extract(
    source: SourceLike,
    output: OutputLike,
    *,
    stream: int | None = None,
    frames: FrameRange | None = None,
    start: Time = None,
    end: Time = None,
    skip_damaged: bool = False,
    core: bool = False,
    bare: bool = False,
    keep_time: bool = False,
    force: bool = False,
    suffix: str | None = None,
    progress: Progress | None = None,
) -> Written:
    """Writes one elementary stream. Dolby E becomes a WAV if the output's name or `suffix` says so.

    `start` and `end` are seconds of the stream, or timecodes. The result's notes state every part that was
    left out. With `keep_time`, a WAV of Dolby E has silence there instead.
    """
    selection = Selection(frames, start, end, skip_damaged)
    check_output(output, [source], force)
    with rewindable(source) as rewound:
        look = Scan(rewound()).look(stream or 0, PREVIEW)
        state = look.stream(stream or 0)
        format = look.format_of(state)
        if keep_time and KEEP_TIME not in format.extractor().options:
            raise UsageError(f"{format.title} cannot keep time, because it has no way to store silence")
        flags = {"core": core or None, "bare": bare or None, "keep_time": keep_time or None}
        chosen = _checked(format, format.extractor(), "extract", {}, **flags)
        with atomic_output(output, force) as file:
            job = ExtractJob(
                [_input(source, rewound, look, state, progress)], file, *_named(output, suffix), *chosen
            )
            job.is_cut_at_start, job.is_cut_at_end = selection.is_cut_at_start, selection.is_cut_at_end
            span = _Span()
            job.selection = span.watch(job, selection.rows(job.input.read()))
            format.extractor().run(job)
    if len(look.streams) > job.streams_written:
        _note_choice(job, look, stream)
    if not keep_time:
        job.omissions = selection.omissions
    if selection.is_cut:
        times = f"{clock(span.start_time)} to {clock(span.end_time)}"
        job.note(f"cut from frame {span.first} to frame {span.last} inclusive, {times}")
    written = _written(output, job)
    return replace(written, first_frame=span.first, start_time=span.start_time, skipped=selection.skipped)


class _Span:
    """Counts the frames that pass, and remembers the first and the last."""

    first = last = -1
    start_time = end_time = 0.0

    def watch(self, job: Job, chosen: Iterator[tuple[Batch, Ints]]) -> Iterator[tuple[Batch, Ints]]:
        for batch, rows in chosen:
            if self.first < 0:
                self.first, self.start_time = batch.first + int(rows[0]), batch.time_at(int(rows[0]))
            self.last, self.end_time = batch.first + int(rows[-1]), batch.time_at(int(rows[-1]) + 1)
            job.count(batch, rows)
            yield batch, rows


@public
def mux(
    sources: SourceLike | Sequence[SourceLike],
    output: OutputLike,
    settings: Mapping[str, object] | None = None,
    *,
    system: str = "dvb",
    force: bool = False,
    suffix: str | None = None,
    progress: Progress | None = None,
) -> Written:
    """Puts DTS in a transport stream, Dolby E in a WAV, or TrueHD and AC-3 in a `.thd+ac3`."""
    every = each_source(sources)
    if not every:
        raise UsageError("there is nothing to multiplex")
    options = Settings(MUX_OPTIONS, {"system": system})
    settings = _texts(settings or {})
    check_output(output, every, force)
    with ExitStack() as stack:
        found = [_mux_input(each, stack.enter_context(rewindable(each)), progress) for each in every]
        found.sort(key=lambda each: not isinstance(each[1], Format))
        if not isinstance(format := found[0][1], Format):
            raise format
        chosen, _ = _checked(format, format.multiplexer(), "mux", settings)
        with atomic_output(output, force) as file:
            job = Job([each for each, _ in found], file, *_named(output, suffix), chosen, options)
            format.multiplexer().run(job)
    return _written(output, job)


def _mux_input(
    source: SourceLike, rewound: Callable[[], OpenFiles], progress: Progress | None
) -> tuple[Input, Format | UnsupportedError]:
    """The input with its format, or with the reason why it has none."""
    try:
        look = Scan(rewound()).look(0, PREVIEW)
    except UnsupportedError as error:
        return Input(name_of(source), None, lambda: iter(()), lambda: rewound().only()), error
    found = _input(source, rewound, look, look.stream(0), progress)
    if (count := sum(type(each) is type(found.stream) for each in look.streams)) > 1:
        note = f"took stream 0 of {count} in {found.name}; `mlpkit extract --stream` gives the others"
        found.notes[note] = None
    return found, look.format_of(look.stream(0))


def _input(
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


def _names(settings: Iterable[Setting[object]]) -> set[str]:
    return {setting.name for setting in settings}


def _takes(declared: Sequence[Setting[object]], settings: Mapping[str, str]) -> bool:
    return respelled(settings, declared).keys() <= _names(declared)


def _checked(
    format: Format, writer: Writer[JobKind], command: str, settings: Mapping[str, str], **options: object
) -> tuple[Settings, Settings]:
    """The settings and the options as the format's own values."""
    settings = respelled(settings, writer.settings)
    for name in sorted(settings.keys() - _names(writer.settings)):
        takes = ", ".join(sorted(_names(writer.settings))) or "nothing"
        close = difflib.get_close_matches(name, _names(writer.settings), 1, cutoff=0.8)
        hint = f"did you mean {close[0]}?" if close else f"{command} can set {takes}"
        raise UsageError(f"{format.title} has no setting {name!r}; {hint}")
    for name in (name for name in options.keys() - _names(writer.options) if options[name] is not None):
        takes = " and ".join(f"--{each.name.replace('_', '-')}" for each in writer.options)
        instead = f"; it takes {takes}" if takes else ""
        raise UsageError(f"--{name} does not apply to {format.title}{instead}")
    return Settings(writer.settings, settings), Settings(writer.options, options)


def _texts(settings: Mapping[str, object]) -> dict[str, str]:
    """Values as the command line would give them."""
    return {
        name: "none" if value is None else str(int(value) if isinstance(value, bool) else value)
        for name, value in settings.items()
    }


def _named(output: OutputLike, given: str | None) -> tuple[str, FileKind | None]:
    """The output's suffix, and what it promises."""
    suffix = "." + given.removeprefix(".").lower() if given else suffix_of(name_of(output))
    return suffix, KINDS.get(suffix)


def _note_choice(job: Job, look: Scan, asked: int | None) -> None:
    if asked is None and len(look.streams) > 1 and job.input.stream:
        job.note(f"took stream {job.input.stream.index} of {len(look.streams)}; --stream picks another")


def _written(output: OutputLike, job: Job) -> Written:
    assert job.input.stream
    for note in (*job.omissions.notes(), *(note for each in job.inputs for note in each.notes)):
        job.note(note)
    counts = job.frames, job.changed, job.damaged_count
    return Written(name_of(output), job.input.stream.index, *counts, tuple(job.damaged), tuple(job.notes))
