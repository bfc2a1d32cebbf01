"""Cuts a track into batches of access units."""

from collections.abc import Iterator

from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.packing import Packing
from mlpkit.core.stream.reader import Reader
from mlpkit.core.stream.tracks import Piece, Track
from mlpkit.dts.read import chain
from mlpkit.dts.read.chain import Padding
from mlpkit.dts.read.frames import AccessUnits
from mlpkit.dts.read.grouping import BEFORE, LONGEST_LACK, Grouping
from mlpkit.dts.read.packings import unpacker
from mlpkit.dts.read.pauses import GapSorter
from mlpkit.dts.read.summary import DtsSummary
from mlpkit.dts.read.units import PACKING
from mlpkit.dts.syntax import LARGEST_EXTENSION

# The last unit in a window may not be whole, and the one before it is judged by what follows.
HELD_BACK = 2
LONGEST_WAIT = LARGEST_EXTENSION + chain.LONGEST_GUESS


class DtsReader(Reader):
    def __init__(self, track: Track, packing: Packing, padding: Padding, phase: int) -> None:
        super().__init__(unpacker(packing, phase))
        self._padding = padding
        self._gaps = GapSorter(track, packing)
        self._stream = DtsSummary(track)
        self._stream.history[PACKING] = packing
        # A sync word at the start of the window needs nothing else to vouch for it.
        self._resumes = True
        self._transport = None
        # Positions in a stream that had to be unpacked are not those of its packets.
        if track.pid is not None and not track.pcm and not packing:
            from mlpkit.dts.transport.packets import Transport

            self._transport = Transport()

    def read(self, added: list[Piece]) -> Iterator[Batch]:
        window, stream = self.window, self._stream
        if self._transport:
            self._transport.receive(added)
        parts = chain.find(window.data, self._padding, window.final, self._resumes)
        grouping = Grouping(window, parts, stream.history)
        count, used = self._ready(grouping)
        if not used and not window.final:
            return
        starts, ends = parts.start[grouping.first[:count]], parts.end[grouping.last[:count]]
        gaps, pauses = self._gaps.find(window, starts, ends, used)
        if count:
            stream.history[BEFORE] = grouping.before(count - 1, window.base)
        if count or stream.frames:
            yield stream.add(AccessUnits(stream, window, grouping, count, gaps, pauses, self._transport))
        self._resumes = count < len(grouping)
        window.drop(used)

    def _ready(self, grouping: Grouping) -> tuple[int, int]:
        """How many units nothing to come can change, and the bytes that are done with."""
        length, parts = len(self.window), grouping.parts
        if self.window.final:
            # A unit whose last substream frame is cut off is a partial frame as a whole.
            is_cut = grouping.ends_early[-1:].any() and parts.end[grouping.last[-1]] < length
            return len(grouping) - int(is_cut), length
        if length - (parts.end[grouping.last[-1]] if len(grouping) else 0) > 2 * LONGEST_WAIT:
            return len(grouping), length - LONGEST_WAIT
        count = len(grouping) - HELD_BACK
        if (
            count > 0
            and grouping.follows_more[count]
            and grouping.run_length[count] <= LONGEST_LACK + HELD_BACK
        ):
            count = int(grouping.run_start[count])
        # A stream's first units may have to take their format from later ones.
        if count <= 0 or (
            not self._stream.history[BEFORE].key
            and not grouping.settled[:count].any()
            and length < LONGEST_WAIT
        ):
            return 0, 0
        return count, int(parts.start[grouping.first[count]])
