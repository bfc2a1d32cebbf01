"""One pass over the elements of a file, which reads only the bytes that it needs and goes on after damage.

The walk itself is a kernel. It lists a listing of the file as columns, and copies the blocks of the wanted
tracks end to end. Other blocks are jumped over, unless a checksum covers them.
"""

from collections.abc import Callable, Collection
from functools import partial
from typing import NamedTuple

import numpy as np

from mlpkit.carriers.matroska import resync
from mlpkit.carriers.matroska.syntax import BLOCK_HEADER, IDS, KIND_IDS, KIND_OF, LONGEST_HELD, name_of
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_INTS, Bytes, Ints, as_bytes, ints
from mlpkit.core.errors import ReadError
from mlpkit.core.kernels.ebml import fallback
from mlpkit.core.kernels.ebml.terms import NO_END, ROOT, Level, Rows, State, Status, SumRows
from mlpkit.core.kernels.reading import FileAccess
from mlpkit.files.ahead import Ahead
from mlpkit.files.seeking import SeekingFile
from mlpkit.files.source import CHUNK

MOST_ROWS = 1 << 16
MOST_SUMS = 1 << 12
# After a jump little is read, since the next video frame is near. The most still fits in the cache.
SHORTEST_READ, LONGEST_READ = 1 << 14, 1 << 18
MOST_DAMAGED_PLACES = 100_000
# Past the first places, there may be one for so many bytes, since each costs a search.
FREE_DAMAGED_PLACES, BYTES_A_DAMAGED_PLACE = 2000, 1 << 15
# Each search for blocks goes through the rest of the Cluster, so their number and its length are bounded.
MOST_SEARCHES_IN_A_CLUSTER = 8
LONGEST_SEARCHED_CLUSTER = 16 << 20

SEGMENT, CLUSTER = KIND_OF[IDS.segment], KIND_OF[IDS.cluster]


class Break(NamedTuple):
    """A place where the structure is broken or cut short."""

    offset: int
    message: str


class Listing(NamedTuple):
    """Its arrays are valid until the walk goes on."""

    rows: Rows
    sums: SumRows
    kept: Bytes
    # What ended the listing, if it was damage.
    broken: Break | None


class _Buffers(NamedTuple):
    window: Bytes
    rows: Ints
    sums: Ints
    kept: Bytes

    @classmethod
    def new(cls) -> "_Buffers":
        return cls(
            np.empty(LONGEST_READ, np.uint8),
            np.empty((len(Rows._fields), MOST_ROWS), np.int64),
            np.empty((len(SumRows._fields), MOST_SUMS), np.int64),
            np.empty(CHUNK * 3 // 4, np.uint8),
        )

    def fill(self, file: FileAccess, state: State, kinds: Ints, wanted: Ints) -> Status:
        walk = kernels.backend.walk_ebml if kernels.has_extension() else fallback.walk_ebml
        return Status(walk(file, self.window, state, kinds, wanted, self.rows, self.sums, self.kept))


class _Wish(NamedTuple):
    """All that decides a listing."""

    state: bytes
    wanted: tuple[int, ...]


def _lister(kinds: Ints, file: FileAccess, wish: _Wish) -> Callable[[], tuple[Status, State, _Buffers]]:
    state, buffers = State.from_buffer_copy(wish.state), _Buffers.new()
    state.window_at = state.window_size = 0
    return lambda: (buffers.fill(file, state, kinds, ints(wish.wanted)), state, buffers)


class Walk:
    """`start` lies before the Segment, or with `in_segment` at one of its children."""

    def __init__(self, file: SeekingFile, kinds: Ints, start: int, *, in_segment: bool = False) -> None:
        self._file, self._kinds = file, kinds
        self._state = State(position=start, file_end=file.size, glimpse=BLOCK_HEADER.size)
        self._state.read_size = self._state.shortest_read = SHORTEST_READ
        self._state.longest_read = LONGEST_READ
        self._state.levels[0] = Level(kind=ROOT, end=NO_END)
        if in_segment:
            self._open_segment()
        self._buffers = _Buffers.new()
        self._ahead = Ahead(file.access, partial(_lister, kinds))
        self._damaged_places, self._unknown_elements, self._resumed_at = 0, 0, -1
        self._searched_cluster, self._searches = -1, 0
        self._segment_end = NO_END
        # The numbers of the tracks whose blocks are copied, and of all that are declared.
        self.wanted: Ints = NO_INTS
        self.declared: Collection[int] = ()
        # No way back in is looked for past this byte.
        self.horizon = file.size
        self.has_ended = self.is_cut = False
        # The id of the element, which the table says to stop at, that ended the walk.
        self.stopped_at: int | None = None
        # Where bytes start that follow the Segment and belong to no element.
        self.trailer_at: int | None = None

    @property
    def position(self) -> int:
        return int(self._state.position)

    def advance(self, pause_at: int = NO_END) -> Listing:
        """Goes on until the outputs are full, the structure is broken, or an element starts at `pause_at`."""
        wish = self._start_listing(pause_at)
        if begun := self._ahead.take(wish):
            status, self._state, self._buffers = begun
        else:
            status = self._go_on()
        state = self._state
        while True:
            if status == Status.NEEDS_DATA:
                window = np.empty(state.needed, np.uint8)
                window[: state.window_size] = self._buffers.window[: state.window_size]
                self._buffers = self._buffers._replace(window=window)
            elif status == Status.FULL and not (state.rows or state.sums):
                if state.needed > LONGEST_HELD:
                    status = Status.BAD_SIZE
                    break
                self._buffers = self._buffers._replace(kept=np.empty(state.needed, np.uint8))
            elif status != Status.STRANGER or not self._skip_unknown():
                break
            status = self._go_on()
        self.has_ended = status in (Status.ENDED, Status.STOPPED)
        self.stopped_at = KIND_IDS[state.kind] if status == Status.STOPPED else None
        broken = self._recover(status) if status >= Status.CUT else None
        _, rows, sums, kept = self._buffers
        return Listing(
            Rows(*rows[:, : state.rows]), SumRows(*sums[:, : state.sums]), kept[: state.kept], broken
        )

    def expect(self, pause_at: int) -> None:
        """Says how `advance` is likely to be called next, so that the listing can be made meanwhile."""
        # Outsize buffers are not worth a second set.
        if len(self._buffers.kept) <= CHUNK:
            self._ahead.expect(self._start_listing(pause_at))

    def _start_listing(self, pause_at: int) -> _Wish:
        state = self._state
        state.rows = state.sums = state.kept = 0
        state.pause_at = pause_at
        return _Wish(bytes(state), tuple(self.wanted.tolist()))

    def _go_on(self) -> Status:
        return self._buffers.fill(self._file.access, self._state, self._kinds, self.wanted)

    def leap_to(self, offset: int) -> None:
        """Goes on from the first Cluster at or after a byte."""
        self._state.position = offset
        if not self._resume_at_landmark():
            self._state.position = self.horizon

    def _skip_unknown(self) -> bool:
        """A reader must pass over an element that it does not know, if that ends where another starts."""
        state = self._state
        self._unknown_elements += 1
        if state.kind != ROOT or not state.depth or self._unknown_elements > MOST_DAMAGED_PLACES:
            return False
        parent = state.levels[state.depth]
        end = resync.end_of_unknown(
            self._file, self.position, KIND_IDS[parent.kind], min(parent.end, self._file.size)
        )
        if end:
            state.position = end
        return bool(end)

    def _open_segment(self) -> None:
        """Bytes may have been lost or added, so the Segment is no longer held to its size."""
        self._state.depth = 1
        self._state.levels[1] = Level(kind=SEGMENT, end=NO_END, is_open=True)

    def _recover(self, status: Status) -> Break | None:
        """Moves to the next place that can be read, and says what was wrong."""
        state, at, size = self._state, self.position, self._file.size
        self._damaged_places += 1
        most = min(FREE_DAMAGED_PLACES + at // BYTES_A_DAMAGED_PLACE, MOST_DAMAGED_PLACES)
        if self._damaged_places > most:
            raise ReadError(f"has a structure broken in more than {most:,} places up to byte {at:,}")
        cause = self._cause(status)
        if not state.depth and state.levels[1].kind == SEGMENT:
            self._segment_end = min(self._segment_end, at)
        elif state.depth and not state.levels[1].is_open:
            self._segment_end = state.levels[1].end
        found = self._resume_in_cluster() or self._resume_at_landmark()
        if found:
            skipped = f"; {self.position - at:,} bytes were skipped" if self.position > at else ""
            return Break(at, f"the structure is broken: {cause}{skipped}")
        if self.horizon < size:
            state.position = max(at, self.horizon)
            return Break(at, f"the structure is broken: {cause}")
        self.has_ended = True
        if at >= self._segment_end:
            self.trailer_at = at
            return None
        self.is_cut = True
        if status != Status.CUT:
            return Break(at, f"the structure is broken: {cause}; the last {size - at:,} bytes cannot be read")
        missing = f", {self._segment_end - size:,} bytes before the end of its Segment"
        return Break(at, f"the file is cut short{missing if size < self._segment_end < NO_END else ''}")

    def _cause(self, status: Status) -> str:
        state = self._state
        parent = f"the {name_of(state.levels[state.depth].kind)}" if state.depth else "the top of the file"
        element = "an unknown element" if state.kind == ROOT else f"the {name_of(state.kind)}"
        return {
            Status.CUT: f"{element} runs past the end of the file",
            Status.BAD_ID: f"no element starts at this place in {parent}",
            Status.BAD_SIZE: f"{element} has an impossible size",
            Status.STRANGER: f"{element} here does not belong in {parent}",
            Status.OVERRUN: f"{element} runs past the end of {parent}",
            Status.BAD_KEY: f"{element} is too short for its header, or names no track",
        }[status]

    def _resume_in_cluster(self) -> bool:
        """If the Cluster still ends where it says, no bytes have moved, and its later blocks count."""
        state, at = self._state, self.position
        cluster = state.levels[2]
        if state.depth < 2 or cluster.kind != CLUSTER or cluster.is_open:
            return False
        self._searches = self._searches + 1 if self._searched_cluster == cluster.start else 1
        self._searched_cluster = cluster.start
        if self._searches > MOST_SEARCHES_IN_A_CLUSTER or cluster.end - at > LONGEST_SEARCHED_CLUSTER:
            return False
        if cluster.end != self._file.size and not resync.next_landmark(
            self._file, cluster.end, cluster.end + 1
        ):
            return False
        # A size that swallows whole Clusters may end at one too.
        if resync.next_landmark(self._file, at, cluster.end):
            return False
        rest = as_bytes(self._file.read(at + 1, cluster.end - at - 1))
        state.position, state.depth = at + 1 + resync.next_block(rest, self.declared), 2
        # One fault gives one finding, so the checksums over it are dropped.
        state.levels[1].sum_at = cluster.sum_at = 0
        return True

    def _resume_at_landmark(self) -> bool:
        start = self.position + (self.position == self._resumed_at)
        if not (found := resync.next_landmark(self._file, start, self.horizon)):
            return False
        self._state.position = self._resumed_at = found[0]
        if found[1] in (IDS.ebml, IDS.segment):
            self._state.depth = 0
        else:
            self._open_segment()
        return True
