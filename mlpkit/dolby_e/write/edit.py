"""Changes metadata where it lies. Every frame keeps its size and its keys."""

from __future__ import annotations

import numpy as np

from mlpkit.carriers import pcm as pcm_words
from mlpkit.carriers.pcm import FULL_BITS
from mlpkit.carriers.st337 import PREAMBLE_WORDS
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_BYTES, NO_INTS, Bytes, Ints, Mask, as_bytes, distinct, ints, rows_of
from mlpkit.core.errors import UsageError
from mlpkit.core.format import Writer
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.layouts import Group
from mlpkit.core.jobs import EditJob
from mlpkit.core.settings import Setting
from mlpkit.core.stream.origins import Flips
from mlpkit.core.text import counted
from mlpkit.dolby_e import segments
from mlpkit.dolby_e.read import programs
from mlpkit.dolby_e.read.continuity import COUNT
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.read.summary import DolbyESummary
from mlpkit.dolby_e.segments import EXTENSION, MAIN
from mlpkit.dolby_e.syntax import AC3, AC3_PREFIX, PROGRAM, PROGRAM_SIZES
from mlpkit.dolby_e.write.guard_band import Mover
from mlpkit.dolby_e.write.settings import (
    AC3_SETTINGS,
    DESCRIPTION,
    FRAME_COUNT,
    GUARD_BAND,
    TIMECODE,
    RunningTimecode,
)

PROGRAM_NUMBER = Setting[int]("program", "a number", int)


def edit(job: EditJob) -> None:
    stream = job.input.summary(DolbyESummary)
    changes = Changes(job, stream)
    wanted = job.settings.get(GUARD_BAND)
    mover = None if wanted is None else Mover(job, stream, wanted)
    for frames in filter(len, job.input.batches(Frames)):
        _edit_batch(job, frames, changes, mover)
        del frames
    changes.finish()
    job.copy.complete()


def _edit_batch(job: EditJob, frames: Frames, changes: Changes, mover: Mover | None) -> None:
    job.count(frames)
    flips, changed = _flips(frames, changes.apply(frames))
    if mover:
        data = frames.data.copy()
        data[flips.at] ^= flips.bits
        parts, moved = mover.move(frames, data)
        changed |= moved
    for part in parts if mover else [flips]:
        job.copy.flip(frames.origin.stored(part))
    job.changed += int(changed.sum())


EDITOR = Writer(
    edit, (DESCRIPTION, TIMECODE, FRAME_COUNT, GUARD_BAND, *AC3_SETTINGS.values()), (PROGRAM_NUMBER,)
)


class Changes:
    """The settings for a stream's metadata, all checked before any is applied."""

    def __init__(self, job: EditJob, stream: DolbyESummary) -> None:
        self._job, given, self._program = job, job.settings, job.options.get(PROGRAM_NUMBER)
        self._missed = 0
        self._ac3 = [value for each in AC3_SETTINGS.values() if (value := given.get(each))]
        self._codes = {value.field: value.code for value in self._ac3}
        self._unused = set(self._codes)
        self._text, self._count = given.get(DESCRIPTION), given.get(FRAME_COUNT)
        self._timecode = None
        if self._program is not None and not self._ac3 and not self._text and job.dialnorms is None:
            raise UsageError("these settings belong to the whole stream, so --program does not apply")
        if metadata := stream.metadata:
            if (timecode := given.get(TIMECODE)) is not None:
                self._timecode = RunningTimecode.parse(timecode, metadata.frame_rate_code)
            self._check_programs(metadata)
        elif len(given) > (GUARD_BAND in given):
            raise UsageError("the stream starts with no frame whose metadata is intact")

    def _check_programs(self, metadata: ksy.DolbyEMetadata) -> None:
        if self._program is not None and self._program >= (count := len(metadata.programs)):
            have = "only program 0" if count == 1 else f"programs 0 to {count - 1}"
            raise UsageError(f"there is no program {self._program}; the stream has {have}")
        for index, program in enumerate(programs.ac3_settings(metadata)):
            if self._program in (None, index):
                size = int(PROGRAM_SIZES[index, metadata.program_config])
                self._check_flags(index, size, programs.changed(program, self._codes))

    def _check_flags(self, index: int, size: int, after: ksy.DolbyEMetadata.Ac3Program) -> None:
        """No flag changes unless it is asked for, so say when one makes a new value idle or misread."""
        needed = AC3.ac3_acmod.table[after.ac3_acmod].channel_count + after.ac3_lfeon
        if self._codes.keys() & {AC3.ac3_acmod, AC3.ac3_lfeon} and needed > size:
            self._job.note(
                f"acmod{' with LFE' if after.ac3_lfeon else ''} needs more than program {index}'s "
                f"{counted(size, 'channel')}; --program picks one"
            )
        for field, code, is_named in self._ac3:
            name = field.name.removeprefix(AC3_PREFIX)
            if is_named and field.codes_unless and getattr(after, field.codes_unless):
                raise UsageError(
                    f"program {index} carries gain words, so {name} would be read as "
                    f"{field.gain(code)}; set {field.codes_unless.removeprefix(AC3_PREFIX)}=0 as well"
                )
            if not programs.applies(after, field):
                self._job.note(
                    f"{name} is stored, but program {index}'s flags or coding mode leave it unused"
                )

    def apply(self, frames: Frames) -> Bytes:
        """The batch's descrambled frames with the new values and CRCs. Damaged frames stay as they are."""
        found, metadata, good = frames.segments, frames.metadata, ~frames.damaged
        data, index = found.data.copy(), frames.first + np.arange(len(frames))
        columns: dict[AnyField, Ints | int] = {}
        if self._count is not None:
            columns[COUNT] = (self._count + index) % COUNT.modulus
        if self._timecode:
            # Timecode runs on while the stream is interrupted.
            missed = self._missed + np.cumsum(frames.alignment.missed if frames.alignment else 0 * index)
            self._missed = int(missed[-1])
            columns |= self._timecode.fields(index + missed)
        each_program: dict[AnyField, Ints | int] = {**self._codes}
        if self._text:
            each_program[PROGRAM.description_text] = ints(as_bytes(self._text)[index % len(self._text)])
        for group in (*metadata.groups, *metadata.extension_groups):
            self._write(data, group, good, columns, None)
            self._write(data, group, good, each_program, self._program)
            for program, level in (self._job.dialnorms or {}).items():
                code = AC3.ac3_dialnorm.unscaled(level)
                self._write(data, group, good, {AC3.ac3_dialnorm: code}, int(program))
        for segment in (MAIN, EXTENSION):
            rows = good & found.present[segment]
            segments.sign(data, found.at[segment, rows], found.stop[segment, rows])
        return data

    def _write(
        self, data: Bytes, group: Group, good: Mask, fields: dict[AnyField, Ints | int], program: int | None
    ) -> None:
        chosen = good[group.rows]
        for field, values in fields.items():
            column = np.broadcast_to(values, len(good))[group.rows[chosen]]
            for row in group.layout.rows_of(field):
                leaf = group.layout.leaves[row]
                if program is None or program == leaf.owner_index:
                    kernels.write_bits(data, group.bit_starts[chosen] + leaf.at, leaf.bits, column)
                    self._unused.discard(field)

    def finish(self) -> None:
        job = self._job
        for name in sorted(field.name for field in self._unused):
            raise UsageError(f"no frame has {name.removeprefix(AC3_PREFIX)} in its AC-3 metadata")
        if self._text is not None and job.frames < len(self._text):
            job.note(f"the description needs {len(self._text)} frames, and the stream has only {job.frames}")


def _flips(frames: Frames, new: Bytes) -> tuple[Flips, Mask]:
    """The flips in the batch's window, and the frames that change.

    A key is only XORed on, so the same bits flip in a scrambled frame as in a descrambled one.
    """
    found, places, pcm = frames.segments, frames.places, frames.framing.pcm
    difference, changed = new ^ found.data, np.zeros(len(frames), bool)
    at = rows_of(difference != 0)
    if not len(at):
        return Flips(NO_INTS, NO_BYTES), changed
    order = np.argsort(found.start, kind="stable")
    row = order[np.searchsorted(found.start[order], at, "right") - 1]
    changed[row] = True
    within = at - found.start[row]
    if not pcm:
        return Flips(places.at[row] + within, difference[at]), changed
    touched = [row * segments.LONGEST_FRAME + (8 * within + bit) // found.depth[row] for bit in (0, 7)]
    row, word = np.divmod(distinct(np.concatenate(touched)), segments.LONGEST_FRAME)
    depth = found.depth[row]
    words = segments.read_words(difference, ints(8 * found.start[row] + word * depth), depth)
    flips = pcm_words.stored_form(words << FULL_BITS - depth, pcm)
    sample = pcm_words.place(pcm, places.at[row], places.step[row], PREAMBLE_WORDS + word)
    return Flips((sample[:, None] + np.arange(pcm.sample_bytes))[flips != 0], flips[flips != 0]), changed
