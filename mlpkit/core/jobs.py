"""What a format is handed to write a stream, and what it reports back."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import KW_ONLY, dataclass, field
from typing import BinaryIO, NamedTuple, Protocol, TypeVar

from mlpkit.core.arguments import narrowed
from mlpkit.core.arrays import Ints, rows_of
from mlpkit.core.file_kinds import FileKind
from mlpkit.core.omissions import Omissions
from mlpkit.core.settings import Settings, flag
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.origins import Flips
from mlpkit.core.stream.summary import Summary
from mlpkit.core.stream.tracks import Piece

DAMAGED_LISTED = 100
# An option of `extract`, which a format takes if it has a way to write silence.
KEEP_TIME = flag("keep_time")
BatchKind = TypeVar("BatchKind", bound=Batch)
Kind = TypeVar("Kind")
# The number of a program, or the name of a presentation.
Part = int | str


@dataclass(frozen=True)
class Input:
    name: str
    # As a look at the first megabytes left it. None for a file with no stream, such as the AC-3 for `mux`.
    stream: Summary | None
    # Each call starts a new pass over the whole of the stream.
    read: Callable[[], Iterator[Batch]]
    # Each call gives the file's bytes from its start, seekable.
    file: Callable[[], BinaryIO]
    # What the passes have shown that the user should know.
    notes: dict[str, None] = field(default_factory=dict)

    def summary(self, kind: type[Kind]) -> Kind:
        return narrowed(self.stream, kind)

    def batches(self, kind: type[BatchKind]) -> Iterator[BatchKind]:
        # A generator would hold on to each batch while the next is read.
        return map(lambda batch: narrowed(batch, kind), self.read())  # noqa: C417


@dataclass
class Job:
    inputs: list[Input]
    # A seekable temporary file, which becomes the output only if the format returns.
    output: BinaryIO
    # The output's extension in lower case, such as ".wav", or "".
    suffix: str
    # What that promises, if anything.
    named_kind: FileKind | None
    settings: Settings
    options: Settings
    _: KW_ONLY
    frames: int = 0
    changed: int = 0
    damaged_count: int = 0
    damaged: list[int] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    omissions: Omissions = field(default_factory=Omissions)

    @property
    def input(self) -> Input:
        return self.inputs[0]

    def count(self, batch: Batch, rows: Ints | None = None) -> None:
        """Records that frames, by default all of a batch, went to the output with any damage they had."""
        damaged = batch.first + (rows_of(batch.damaged) if rows is None else rows[batch.damaged[rows]])
        self.frames += len(batch if rows is None else rows)
        self.damaged_count += len(damaged)
        self.damaged += damaged[: DAMAGED_LISTED - len(self.damaged)].tolist()

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def note_gaps(self, batch: Batch) -> None:
        """For a writer that puts all frames of a batch end to end."""
        self.omissions.add(batch)
        self.omissions.add_end(batch)

    def note_kind(self, words: str, *kinds: FileKind) -> None:
        """Says what was written, if the output's name promises something else."""
        if self.named_kind not in (None, *kinds):
            self.note(f"the output is {words}, whatever its name")


class Copy(Protocol):
    """The output as a copy of the input in which some bits differ."""

    def flip(self, flips: Flips) -> None: ...

    def complete(self) -> None:
        """Copies the rest. Bits can still be flipped afterwards."""


class Result(NamedTuple):
    """The output as it stands, once the copy is complete. Each call starts a new pass."""

    file: Callable[[], BinaryIO]
    batches: Callable[[], Iterator[Batch]]
    # Those of the stream's track.
    pieces: Callable[[], Iterator[Piece]]


@dataclass
class EditJob(Job):
    copy: Copy
    result: Result
    # Further settings for single programs or presentations.
    parts: dict[Part, Settings] = field(default_factory=dict)
    # Its dialnorms were to be measured. Those that could be are among the `parts`.
    is_measured: bool = False
    # Steps that may change the file's length, and so wait until every stream has been edited.
    afterwards: list[Callable[[], None]] = field(default_factory=list)


@dataclass
class ExtractJob(Job):
    selection: Iterable[tuple[Batch, Ints]] = ()
    # The user asked for a part of the stream that does not start with it, or does not end with it.
    is_cut_at_start: bool = False
    is_cut_at_end: bool = False
    # The stream is made of the clips of a playlist.
    has_clips: bool = False
    # More than one where a companion stream goes into the same output.
    streams_written: int = 1

    def selected(self, kind: type[BatchKind]) -> Iterator[tuple[BatchKind, Ints]]:
        """Each batch, with the rows to write."""
        return ((narrowed(batch, kind), rows) for batch, rows in self.selection)
