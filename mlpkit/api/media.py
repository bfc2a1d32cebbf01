"""`open` and `dump`: a source's frames, one by one or as a table."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from mlpkit.api.scanning import Scan
from mlpkit.api.selection import FrameRange, Time, frame_range
from mlpkit.core.arguments import public
from mlpkit.core.arrays import Column
from mlpkit.core.errors import UsageError, only_mlpkit_errors
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.frames import Frame
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.files.lists import OpenFiles, SourceLike, name_of
from mlpkit.files.opening import opened, rewindable

if TYPE_CHECKING:
    from mlpkit.audio.playing import AudioBlock


class Stream:
    """One stream of an open source, with its `index` and `codec`.

    Each call of a method is a new pass over the source. `info` takes one pass, and is then kept.
    """

    def __init__(self, index: int, codec: str, rewound: Callable[[], OpenFiles]) -> None:
        self.index = index
        self.codec = codec
        self._rewound = rewound

    def __repr__(self) -> str:
        return f"<Stream {self.index}: {self.codec}>"

    @cached_property
    @only_mlpkit_errors()
    def info(self) -> StreamInfo:
        """The summary of the whole stream."""
        (last,) = deque(Scan(self._rewound()).of_stream(self.index), maxlen=1)
        return last.stream.info()

    @public
    def table(self, *, flat: bool = False) -> NDArray[Any]:
        """A NumPy structured array with one row for each frame.

        Some columns have several values in a row, such as Dolby E's `peak` for each channel. With `flat` they
        become `peak_0`, `peak_1` and so on, which is the form that `pandas.DataFrame` takes.
        """
        batches = Scan(self._rewound()).of_stream(self.index)
        tables = (batch.columns() for batch in batches if len(batch))
        return np.concatenate([_rows(_flattened(each) if flat else each) for each in tables])

    @public
    def frames(self, start: int | None = None, stop: int | None = None) -> Iterator[Frame]:
        """The frames from `start` up to but not including `stop`. Each is parsed when first asked."""
        wanted = frame_range((start, stop))
        yield from _frames(Scan(self._rewound()).of_stream(self.index), wanted)

    @public
    def audio(
        self,
        *,
        program: int | None = None,
        presentation: str | None = None,
        start: Time = None,
        end: Time = None,
    ) -> Iterator[AudioBlock]:
        """The audio that `decode` would write, in blocks. A change of format ends it with a `UsageError`."""
        from mlpkit.api.audio.playback import audio_blocks

        yield from audio_blocks(Scan(self._rewound()), self.index, program, presentation, start, end)


def _flattened(columns: dict[str, Column]) -> dict[str, Column]:
    return {
        "_".join([name, *map(str, place)]): np.moveaxis(column, 0, -1)[place]
        for name, column in columns.items()
        for place in np.ndindex(column.shape[1:])
    }


def _rows(columns: dict[str, Column]) -> NDArray[Any]:
    rows = np.empty(
        len(columns["frame"]), [(name, column.dtype, column.shape[1:]) for name, column in columns.items()]
    )
    for name, column in columns.items():
        rows[name] = column
    return rows


def _frames(batches: Iterator[Batch], wanted: range) -> Iterator[Frame]:
    for batch in batches:
        for row in range(max(wanted.start - batch.first, 0), min(wanted.stop - batch.first, len(batch))):
            yield batch.frame(row)
        if batch.first + len(batch) >= wanted.stop:
            return


class Media:
    """An open source, with its `path`, its `carrier` (the kind of file) and its `streams`.

    Use it in a `with` block, or call `close`.
    """

    @public
    def __init__(self, source: SourceLike, scan: bool) -> None:
        self.path = name_of(source)
        self._closed = False
        with ExitStack() as stack:
            self._rewind = stack.enter_context(rewindable(source))
            run = Scan(self._rewound())
            if scan:
                deque(run.batches(), maxlen=0)
            else:
                run.look()
            self.carrier = run.carrier.name
            self.streams = tuple(Stream(each.index, each.info().codec, self._rewound) for each in run.streams)
            self._stack = stack.pop_all()

    def __repr__(self) -> str:
        codecs = ", ".join(stream.codec for stream in self.streams)
        return f"<Media {self.path!r} ({self.carrier}): {codecs}{', closed' if self._closed else ''}>"

    def _rewound(self) -> OpenFiles:
        if self._closed:
            raise UsageError(f"{self.path} has been closed")
        return self._rewind()

    def close(self) -> None:
        """Closes the file, unless the caller opened it. The streams cannot be read afterwards."""
        self._closed = True
        self._stack.close()

    def __enter__(self) -> Media:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


@public
def open(source: SourceLike, *, scan: bool = False) -> Media:
    """Opens a source for reading frame by frame.

    It finds the streams that start in the first 64 MiB, or with `scan` all of them.
    """
    return Media(source, scan)


@public
def dump(source: SourceLike, *, stream: int = 0, frames: FrameRange | None = None) -> Iterator[Frame]:
    """The frames of one stream, in a single pass. `Frame.fields` gives what the command prints."""
    wanted = frame_range(frames)
    with opened(source) as file:
        scan = Scan(file)
        yield from _frames(scan.of_stream(stream), wanted)
        if wanted.start >= (count := scan.stream(stream).frames):
            raise UsageError(f"there is no frame {wanted.start}; the stream has {count:,}")
