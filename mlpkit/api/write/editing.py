"""`edit`: a copy of a file with the metadata of some streams changed."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TypeAlias

from mlpkit.api.scanning import Scan, check_index
from mlpkit.api.verify.terms import ExpectationsLike, files_among
from mlpkit.api.write.jobs import PREVIEW, Written, checked, note_choice, takes, texts, written_by
from mlpkit.api.write.orders import Order, Workshop
from mlpkit.core.arguments import public
from mlpkit.core.errors import UsageError
from mlpkit.core.settings import Setting
from mlpkit.core.stream.summary import Summary
from mlpkit.core.typed.period import Period, Time
from mlpkit.files.lists import SourceLike
from mlpkit.files.opening import rewindable
from mlpkit.files.output import OutputLike, atomic_output, check_output
from mlpkit.files.source import Progress

ALL = "all"
Streams: TypeAlias = "int | Sequence[int] | str | None"


@public
def edit(
    source: SourceLike,
    output: OutputLike,
    settings: Mapping[str, object] | None = None,
    *,
    stream: Streams = None,
    program: int | None = None,
    presentation: str | None = None,
    expect: ExpectationsLike | None = None,
    measure_from: Time = None,
    measure_to: Time = None,
    force: bool = False,
    suffix: str | None = None,
    progress: Progress | None = None,
) -> Written:
    """Copies the source with metadata changed, by default in the first stream that has all of these settings.

    `stream` may also be several numbers, or "all". With `expect`, every value that misses that delivery
    specification is changed where it can be, and the result's `unmended` names the rest. `measure_from` and
    `measure_to` bound the audio from which a dialnorm is measured.
    """
    given, asked = texts(settings or {}), _numbers(stream)
    if not given and expect is None:
        raise UsageError("there is nothing to set")
    if program is not None:
        check_index(program, "program")
    period, mender = Period.of(measure_from, measure_to), None
    if expect is not None:
        from mlpkit.api.write.mending import Mender

        if (program, presentation) != (None, None):
            raise UsageError("the expectations say which program or presentation is to have what")
        mender = Mender(expect, measure_from, measure_to)
        period = mender.period
    check_output(output, [source, *files_among(expect)], force)
    with rewindable(source) as rewound:
        look = Scan(rewound()).look(max(asked, default=0), PREVIEW)
        is_for_all = stream == ALL or (stream is None and _are_repairs(look, given))
        if is_for_all or mender:
            look = Scan(rewound(), progress=progress)
            deque(look.batches(), maxlen=0)
        notes: list[str] = []
        orders = list(_for_all(look, given, notes) if is_for_all else _for_some(look, given, asked))
        workshop = Workshop(source, rewound, look, output, suffix, progress, period, program, presentation)
        with atomic_output(output, force) as file:
            if mender:
                written = mender.mend(workshop, orders, asked, file)
            else:
                jobs = workshop.carry_out(orders, file)
                if not is_for_all:
                    note_choice(jobs[0], look, next(iter(asked), None))
                written = written_by(output, *jobs)
    return replace(written, notes=(*written.notes, *notes))


def _numbers(stream: Streams) -> list[int]:
    if stream is None or stream == ALL:
        return []
    numbers = [stream] if isinstance(stream, int) else stream
    if isinstance(numbers, str) or not numbers:
        raise UsageError(f'stream is a number, several numbers or "{ALL}", not {stream!r}')
    for number in numbers:
        check_index(number)
    return sorted(set(numbers))


def _declared(look: Scan, stream: Summary) -> Sequence[Setting[object]]:
    editor = look.format_of(stream).editor()
    return editor.companion_settings if stream.is_companion else editor.settings


def _are_repairs(look: Scan, given: Mapping[str, str]) -> bool:
    """A repair changes only what is broken, so it goes to every stream unless one is named."""
    repairs = ([each for each in _declared(look, stream) if each.is_repair] for stream in look.streams)
    return bool(given) and any(takes(each, given) for each in repairs)


def _for_some(look: Scan, given: dict[str, str], asked: Sequence[int]) -> Iterator[Order]:
    fitting = [each.index for each in look.streams if takes(_declared(look, each), given)]
    for number in asked or fitting[:1] or [0]:
        look.stream(number)
        if given:
            yield Order(number, dict(given))


def _for_all(look: Scan, given: dict[str, str], notes: list[str]) -> Iterator[Order]:
    """Each stream gets the settings that it has."""
    unused = dict(given)
    for stream in look.streams:
        own = {name: value for name, value in given.items() if takes(_declared(look, stream), {name: value})}
        if own:
            yield Order(stream.index, own)
        if lacking := given.keys() - own.keys():
            notes.append(
                f"stream {stream.index} is {stream.info().title()}, "
                f"which has no {' or '.join(sorted(lacking))}"
            )
        unused = {name: value for name, value in unused.items() if name not in own}
    if unused:
        # The first stream refuses them, and says what it takes.
        checked(look.format_of(look.stream(0)), look.format_of(look.stream(0)).editor(), "edit", unused)
