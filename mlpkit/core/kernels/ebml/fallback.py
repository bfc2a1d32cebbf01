"""The walk of `walk.h` without a compiler, step for step."""

import zlib

from mlpkit.core.arrays import Bytes, Ints
from mlpkit.core.grammar import ksy
from mlpkit.core.kernels.ebml.numbers import LENGTHS, LONGEST, all_ones
from mlpkit.core.kernels.ebml.terms import (
    ANYWHERE,
    DEEPEST,
    LOOK_AHEAD,
    ROOT,
    Action,
    Kind,
    Level,
    State,
    Status,
)
from mlpkit.core.kernels.reading import FileAccess

LONGEST_ID, CRC_SIZE = ksy.matroska_element.longest_id, ksy.matroska_element.len_crc
SKIP, ENTER, KEEP, KEYED, SUM, STOP = Action


class _Walk:
    def __init__(
        self,
        window: Bytes,
        state: State,
        kinds: Ints,
        keys: Ints,
        rows: Ints,
        sums: Ints,
        kept: Bytes,
    ) -> None:
        self.data, self.state = window.data, state
        self.base, self.end = state.window_at, state.window_at + state.window_size
        self.kinds = list(map(Kind._make, kinds.tolist()))
        self.indexes = {kind.id: index for index, kind in enumerate(self.kinds)}
        self.keys, self.rows, self.sums, self.kept = set(keys.tolist()), rows, sums, kept.data

    def number(self, at: int, length: int) -> int:
        return int.from_bytes(self.data[at - self.base : at - self.base + length], "big")

    def sum_up(self, level: Level) -> None:
        to = min(self.state.position, self.end)
        if level.sum_at and self.base <= level.summed_to < to:
            level.sum = zlib.crc32(self.data[level.summed_to - self.base : to - self.base], level.sum)
            level.summed_to = to

    def leave(self) -> Status | None:
        state = self.state
        level = state.levels[state.depth]
        if level.sum_at:
            self.sum_up(level)
            if level.summed_to < state.position:
                return Status.NEEDS_DATA
            if state.sums == self.sums.shape[1]:
                return Status.FULL
            place = level.kind, level.start, level.sum_at, state.position
            self.sums[:, state.sums] = *place, level.sum, level.stored_sum
            state.sums += 1
        state.depth -= 1
        return None

    def closes_open_level(self, kind: Kind) -> bool:
        levels, depth = self.state.levels, self.state.depth
        while depth and levels[depth].is_open:
            depth -= 1
            if levels[depth].kind == kind.parent:
                return True
        return False

    def step(self) -> Status | None:
        state = self.state
        top, at = state.levels[state.depth], state.position
        left = state.file_end - at
        state.needed, state.kind = LOOK_AHEAD, ROOT
        if state.depth and (at == top.end or (not left and top.is_open)):
            return self.leave()
        if left <= 0:
            return Status.CUT if state.depth else Status.ENDED
        if at >= state.pause_at:
            return Status.PAUSED
        if at < self.base or at + min(LOOK_AHEAD, left) > self.end:
            return Status.NEEDS_DATA
        if not 0 < (id_length := LENGTHS[self.data[at - self.base]]) <= LONGEST_ID:
            return Status.BAD_ID
        if id_length >= left:
            return Status.CUT
        if not (size_length := LENGTHS[self.data[at - self.base + id_length]]):
            return Status.BAD_SIZE
        if id_length + size_length > left:
            return Status.CUT
        ones = all_ones(size_length)
        body, size = at + id_length + size_length, self.number(at + id_length, size_length) & ones
        index = state.kind = self.indexes.get(self.number(at, id_length), ROOT)
        kind = None if index == ROOT else self.kinds[index]
        if kind and kind.parent not in (top.kind, ANYWHERE):
            if self.closes_open_level(kind):
                return self.leave()
            kind = None
        if not kind and (not state.depth or self.kinds[top.kind].is_strict):
            return Status.STRANGER
        action, is_open = kind.action if kind else SKIP, size == ones
        if action == STOP:
            return Status.STOPPED
        if is_open and not (kind and kind.may_be_open and action == ENTER):
            return Status.BAD_SIZE
        if not is_open and kind and size > kind.longest:
            return Status.BAD_SIZE
        if body + (0 if is_open else size) > top.end:
            return Status.OVERRUN
        if action != ENTER and body + size > state.file_end:
            return Status.CUT
        return self.act(action, top, body, size, is_open)

    def act(self, action: Action, top: Level, body: int, size: int, is_open: bool) -> Status | None:
        state = self.state
        at, following, key, kept = state.position, body + size, 0, 0
        if action == SUM and size == CRC_SIZE and state.depth and at == top.body:
            top.sum_at, top.summed_to, top.sum = body, following, 0
            top.stored_sum = int.from_bytes(self.data[body - self.base : following - self.base], "little")
        elif action == KEYED:
            length = LENGTHS[self.data[body - self.base]] if size else 0
            if not length or length + state.glimpse > size:
                return Status.BAD_KEY
            key = self.number(body, length) & all_ones(length)
            body, size = body + length, size - length
            kept = size if key in self.keys else state.glimpse
        elif action == KEEP:
            kept, key = (
                size,
                (self.number(body, size) + (1 << 63)) % (1 << 64) - (1 << 63) if size <= LONGEST else 0,
            )
        if action in (ENTER, KEEP, KEYED):
            state.needed, first = body + kept - at, state.kept
            if state.rows == self.rows.shape[1] or kept > len(self.kept) - first:
                return Status.FULL
            if body + kept > self.end:
                return Status.NEEDS_DATA
            if action == ENTER and state.depth + 1 == DEEPEST:
                return Status.STRANGER
            self.rows[:, state.rows] = state.kind, at, body, size, first, key
            self.kept[first : first + kept] = self.data[body - self.base : body - self.base + kept]
            state.rows += 1
            state.kept += kept
        if action == ENTER:
            state.depth += 1
            state.levels[state.depth] = Level(
                state.kind, at, body, top.end if is_open else following, is_open
            )
        state.position = body if action == ENTER else following
        return None

    def settle(self) -> int:
        """Adds the window to the open checksums, and gives the first byte that is still needed."""
        start = int(self.state.position)
        for level in self.state.levels[1 : self.state.depth + 1]:
            self.sum_up(level)
            if level.sum_at:
                start = min(start, level.summed_to)
        return start

    def move_window(self, file: FileAccess, start: int) -> None:
        state, held = self.state, self.end - start
        has_jumped = held < -state.shortest_read
        state.read_size = state.shortest_read if has_jumped else min(2 * state.read_size, state.longest_read)
        size = min(max(state.read_size, state.needed), len(self.data), state.file_end - start)
        held = held if 0 < held <= min(size, state.window_size) else 0
        self.data[:held] = self.data[state.window_size - held : state.window_size]
        self.data[held:size] = file.read(start + held, size - held)
        state.window_at, state.window_size = start, size
        self.base, self.end = start, start + size


def walk_ebml(
    file: FileAccess,
    window: Bytes,
    state: State,
    kinds: Ints,
    keys: Ints,
    rows: Ints,
    sums: Ints,
    kept: Bytes,
) -> Status:
    walk = _Walk(window, state, kinds, keys, rows, sums, kept)
    while True:
        while (status := walk.step()) is None:
            pass
        start = walk.settle()
        if status != Status.NEEDS_DATA or state.needed > len(window):
            return status
        walk.move_window(file, start)
