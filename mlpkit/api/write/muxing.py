"""`mux`: streams in a new container."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack

from mlpkit.api.formats import MUX_OPTIONS
from mlpkit.api.scanning import Scan
from mlpkit.api.write.jobs import (
    PREVIEW,
    Written,
    checked,
    input_of,
    named_kind,
    texts,
    written_by,
)
from mlpkit.core.arguments import public
from mlpkit.core.errors import UnsupportedError, UsageError
from mlpkit.core.format import Format
from mlpkit.core.jobs import Input, Job
from mlpkit.core.settings import Settings
from mlpkit.files.lists import OpenFiles, SourceLike, name_of
from mlpkit.files.opening import each_source, rewindable
from mlpkit.files.output import OutputLike, atomic_output, check_output
from mlpkit.files.source import Progress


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
    settings = texts(settings or {})
    check_output(output, every, force)
    with ExitStack() as stack:
        found = [_mux_input(each, stack.enter_context(rewindable(each)), progress) for each in every]
        found.sort(key=lambda each: not isinstance(each[1], Format))
        if not isinstance(format := found[0][1], Format):
            raise format
        chosen, _ = checked(format, format.multiplexer(), "mux", settings)
        with atomic_output(output, force) as file:
            job = Job([each for each, _ in found], file, *named_kind(output, suffix), chosen, options)
            format.multiplexer().run(job)
    return written_by(output, job)


def _mux_input(
    source: SourceLike, rewound: Callable[[], OpenFiles], progress: Progress | None
) -> tuple[Input, Format | UnsupportedError]:
    """The input with its format, or with the reason why it has none."""
    try:
        look = Scan(rewound()).look(0, PREVIEW)
    except UnsupportedError as error:
        return Input(name_of(source), None, lambda: iter(()), lambda: rewound().only()), error
    found = input_of(source, rewound, look, look.stream(0), progress)
    if (count := sum(type(each) is type(found.stream) for each in look.streams)) > 1:
        note = f"took stream 0 of {count} in {found.name}; `mlpkit extract --stream` gives the others"
        found.notes[note] = None
    return found, look.format_of(look.stream(0))
