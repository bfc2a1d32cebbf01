"""Whether each frame follows on from the last one whose metadata could be read."""

import math
from collections.abc import Sequence

import numpy as np

from mlpkit.core import timecode
from mlpkit.core.arrays import Column, Ints, Mask, ints, rows_of
from mlpkit.core.stream.history import Carried, History
from mlpkit.core.timecode import Timecode, label_exists
from mlpkit.dolby_e.read.metadata import Metadata
from mlpkit.dolby_e.syntax import FRAME_RATES, METADATA, RATE, TIME_CODE, TIME_LABEL

COUNT = METADATA.frame_count
# The frames field cannot count to 50, so above 30 fps a label lasts two frames.
FRAMES_A_LABEL = ints([1 + RATE.table.column.is_high.get(code, False) for code in range(RATE.modulus)])
LABELS_A_SECOND = ints([math.ceil(rate) for rate in FRAME_RATES]) // FRAMES_A_LABEL
IS_FRACTIONAL: Mask = ints([rate.denominator for rate in FRAME_RATES]) != 1
DROPS_LABELS: Mask = IS_FRACTIONAL & (LABELS_A_SECOND == 30)


INDEX, MISSED, LOSSES, COUNTED, SETUP, SIGNATURE = (Carried(-1) for _ in range(6))
TIMED_INDEX, TIMED_MISSED, TIMED_LOSSES, LABEL, LABEL_RATE = (Carried(-1) for _ in range(5))
# One for each way of counting labels.
LABEL_COUNTS = Carried(-1), Carried(-1)
STOOD, BAD_TIMECODE = Carried(False), Carried(False)


def _from_bcd(code: Ints) -> Ints:
    """A digit past 9 gives a number too large for any field."""
    return np.where(code & 0xF > 9, 100, 10 * (code >> 4) + (code & 0xF))


class Timecodes:
    def __init__(self, metadata: Metadata, rate: Ints) -> None:
        fields = metadata.read(*TIME_LABEL, TIME_CODE.drop_frame, within=METADATA.smpte_time_code.holder.at)
        self.stored, self.drop_frame = fields[:-1], fields[-1]
        self.label = _from_bcd(self.stored)
        hours, minutes, seconds, frames = self.label
        self.given: Mask = metadata.parsed & (self.stored[0] != TIME_CODE.no_timecode)
        nominal, drops = np.where(rate > 0, LABELS_A_SECOND[rate], 100), self.drop_frame * DROPS_LABELS[rate]
        self.valid: Mask = self.given & label_exists((hours, minutes, seconds, frames), nominal, drops)
        self.packed: Ints = ((hours * 100 + minutes) * 100 + seconds) * 200 + 2 * frames + self.drop_frame

    def at(self, row: int) -> Timecode | None:
        return unpack(int(self.packed[row])) if self.valid[row] else None


def unpack(packed: int) -> Timecode:
    label, drop_frame = divmod(packed, 2)
    hours, minutes, seconds, frames = (label // 100**power % 100 for power in (3, 2, 1, 0))
    return Timecode(hours, minutes, seconds, frames, bool(drop_frame))


class _Steps:
    """Compares each of some rows with the one before it among them."""

    def __init__(self, history: History, keys: Sequence[Carried[int]], among: Mask, progress: Ints) -> None:
        self._size, self.rows = len(among), rows_of(among)
        index, missed, losses = now = progress[:, self.rows]
        last_index, last_missed, last_losses = map(history.earlier, keys, now)
        self.follows: Mask = last_index >= 0
        # After lost bytes, nobody knows how many frames went with them.
        self.comparable: Mask = self.follows & (losses == last_losses)
        # An encoder may count on through an interruption, or stand still.
        self.allowed = ints([index - last_index, index - last_index + missed - last_missed])

    def spread(self, values: Column) -> Column:
        column = np.zeros(self._size, values.dtype)
        column[self.rows] = values
        return column


class Continuity:
    """`progress` has three running counts: frames, video frames missed, and losses of sync."""

    def __init__(self, history: History, metadata: Metadata, progress: Ints, setup: Ints, rate: Ints) -> None:
        (self.count,) = metadata.read(COUNT)
        steps = _Steps(history, (INDEX, MISSED, LOSSES), metadata.parsed, progress)
        count, last = self.count[steps.rows], history.earlier(COUNTED, self.count[steps.rows])
        in_step = ((count - last - steps.allowed) % COUNT.modulus == 0).any(axis=0)
        self.count_jumps: Mask = steps.spread(steps.comparable & ~in_step)
        # The frame is known to be of the same encode as the last, by its count or by its timecode.
        self.runs_on: Mask = steps.spread(steps.comparable & in_step)
        self.due_count: Ints = steps.spread((last + steps.allowed[0]) % COUNT.modulus)

        self.last_setup: Ints = steps.spread(history.earlier(SETUP, setup[steps.rows]))
        follows = steps.spread(steps.follows)
        self.changes: Mask = follows & (setup != self.last_setup)
        last_signature = steps.spread(history.earlier(SIGNATURE, metadata.signature[steps.rows]))
        self.metadata_changes: Mask = follows & ~self.changes & (metadata.signature != last_signature)

        self.timecodes = timecodes = Timecodes(metadata, rate)
        self.bad_timecode = history.onsets(BAD_TIMECODE, timecodes.given & ~timecodes.valid, metadata.parsed)
        steps = _Steps(
            history, (TIMED_INDEX, TIMED_MISSED, TIMED_LOSSES), timecodes.valid & (rate > 0), progress
        )
        self._follow_timecode(history, steps, rate)

    def _follow_timecode(self, history: History, steps: _Steps, rates: Ints) -> None:
        timecodes, rows, rate = self.timecodes, steps.rows, rates[steps.rows]
        nominal, flagged = LABELS_A_SECOND[rate], timecodes.drop_frame[rows] != 0
        hours, minutes, seconds, frames = timecodes.label[:, rows]
        in_step = np.zeros(len(rows), bool)
        # At 23.976 fps encoders set the flag, and either way of counting is accepted.
        for key, drops in zip(LABEL_COUNTS, flagged & (DROPS_LABELS[rate], IS_FRACTIONAL[rate]), strict=True):
            count = timecode.frame_count((hours, minutes, seconds, frames), nominal, drops)
            step = (count - history.earlier(key, count)) % timecode.frames_a_day(nominal, drops)
            in_step |= (np.abs(step * FRAMES_A_LABEL[rate] - steps.allowed) < FRAMES_A_LABEL[rate]).any(
                axis=0
            )
        last = history.earlier(LABEL, timecodes.packed[rows])
        jumps = steps.comparable & ~in_step & (rate == history.earlier(LABEL_RATE, rate))
        self.runs_on |= steps.spread(steps.comparable & in_step)
        stands = last == timecodes.packed[rows]
        # A timecode that stands still is reported where it stops.
        stood = history.earlier(STOOD, stands)
        self.timecode_jumps: Mask = steps.spread(jumps & ~(stands & stood))
        self.last_timecode: Ints = steps.spread(last)
