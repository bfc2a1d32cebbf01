"""`objects`: what the Atmos objects of a stream do."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack
from itertools import chain

from mlpkit.api.reporting import check_page, is_earlier_page
from mlpkit.api.scanning import Scan
from mlpkit.core.arguments import public
from mlpkit.core.errors import UnsupportedError, UsageError
from mlpkit.core.objects.csv_text import HEADING, csv_lines
from mlpkit.core.objects.summary import Objects, Picture, Tally
from mlpkit.core.objects.updates import ObjectReader
from mlpkit.core.omissions import Omissions
from mlpkit.core.stream.batches import Batch
from mlpkit.core.text import counted
from mlpkit.files.lists import SourceLike, name_of
from mlpkit.files.opening import opened
from mlpkit.files.output import OutputLike, atomic_output, check_output
from mlpkit.files.source import Progress
from mlpkit.version import __version__


@public
def objects(
    source: SourceLike,
    *,
    stream: int | None = None,
    table: bool = True,
    csv: OutputLike | None = None,
    html: OutputLike | None = None,
    force: bool = False,
    progress: Progress | None = None,
) -> Objects:
    """Reads the object metadata of a stream, by default the first that has Dolby Atmos.

    With `table=False` the rows are not kept, and memory does not grow with the stream.
    """
    if html is not None:
        check_page(html, [source], force, of_objects=True)
    if csv is not None:
        check_output(csv, [source], force)
    picture = Picture()
    tally = Tally(table, None if html is None else picture)
    with opened(source) as file, ExitStack() as outputs:
        scan = Scan(file, progress=progress)
        batches = scan.batches() if stream is None else scan.of_stream(stream)
        reader, first = _first_with_objects(scan, batches, stream)
        text = None if csv is None else outputs.enter_context(atomic_output(csv, force))
        if text:
            text.write(HEADING)
        state = first.stream
        own = chain(iter([first]), filter(lambda batch: batch.stream is state, batches))
        del first
        losses = _Losses()
        for updates in reader.read(map(losses.note, own)):
            tally.add(updates)
            if text:
                text.write(csv_lines(updates.rows))
        result = tally.result(name_of(source), state.index, state.seconds, tuple(losses.notes()))
        if html is not None:
            from mlpkit.report.objects import render

            picture.end = max(state.bounds.end if state.bounds else 0, picture.end)
            picture.timecode = state.file_timecode() or state.timecode
            outputs.enter_context(atomic_output(html, force or is_earlier_page(html, of_objects=True))).write(
                render(result, picture, __version__).encode()
            )
    return result


class _Losses:
    def __init__(self) -> None:
        self._omissions, self._damaged = Omissions(), 0

    def note(self, batch: Batch) -> Batch:
        self._omissions.add(batch)
        self._omissions.add_end(batch)
        self._damaged += int(batch.damaged.sum())
        return batch

    def notes(self) -> Iterator[str]:
        # A stream that merely starts after its file does has lost nothing.
        lost = (each for each in self._omissions.listed if each.size or each.first)
        yield from (each.words for each in lost)
        yield from self._omissions.more()
        if self._damaged:
            yield f"{counted(self._damaged, 'access unit')} with damage, whose objects may be wrong"


def _first_with_objects(
    scan: Scan, batches: Iterator[Batch], stream: int | None
) -> tuple[ObjectReader, Batch]:
    for batch in filter(len, batches):
        reader = scan.format_of(batch.stream).object_reader()
        if reader and reader.has_objects(batch):
            return reader, batch
    if stream is not None:
        raise UsageError(f"stream {stream} has no Dolby Atmos, and so no objects")
    raise UnsupportedError("has no TrueHD stream with Dolby Atmos, and so no objects")
