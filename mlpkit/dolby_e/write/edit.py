"""Changes metadata where it lies. Every frame keeps its size and its keys."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from mlpkit.carriers import pcm as pcm_words
from mlpkit.carriers.pcm import FULL_BITS
from mlpkit.carriers.st337 import PREAMBLE_WORDS
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_BYTES, NO_INTS, Bytes, Floats, Ints, Mask, as_bytes, distinct, ints, rows_of
from mlpkit.core.errors import UsageError
from mlpkit.core.format import Writer
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.layouts import Group
from mlpkit.core.jobs import EditJob
from mlpkit.core.settings import Setting, SettingError, Settings
from mlpkit.core.stream.origins import Flips
from mlpkit.core.text import counted
from mlpkit.dolby_e import segments
from mlpkit.dolby_e.read import programs
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.read.summary import DolbyESummary
from mlpkit.dolby_e.segments import EXTENSION, MAIN
from mlpkit.dolby_e.syntax import AC3, AC3_PREFIX, PROGRAM, PROGRAM_SIZES, SAMPLE_RATE
from mlpkit.dolby_e.write.guard_band import Mover
from mlpkit.dolby_e.write.numbering import Numbering
from mlpkit.dolby_e.write.settings import (
    AC3_SETTINGS,
    DESCRIPTION,
    FRAME_COUNT,
    GUARD_BAND,
    SHIFT,
    TIMECODE,
    Ac3Value,
)
from mlpkit.dolby_e.write.shifting import Shifter

PROGRAM_NUMBER = Setting[int]("program", "a number", int)


def edit(job: EditJob) -> None:
    stream = job.input.summary(DolbyESummary)
    changes = Changes(job, stream)
    guard_band, shift = job.settings.get(GUARD_BAND), job.settings.get(SHIFT)
    with GUARD_BAND.blamed():
        mover = None if guard_band is None else Mover(job, stream, guard_band)
    shifter = None if shift is None else Shifter(job, stream, shift)
    for frames in filter(len, job.input.batches(Frames)):
        _edit_batch(job, frames, changes, mover, shift or 0)
        del frames
    changes.finish()
    if mover:
        mover.finish()
    job.copy.complete()
    if shifter:
        shifter.run()


def _edit_batch(job: EditJob, frames: Frames, changes: Changes, mover: Mover | None, shift: int) -> None:
    job.count(frames)
    seconds = shift * frames.duration + (mover.shift(frames) / SAMPLE_RATE if mover else 0)
    flips, changed = _flips(frames, changes.apply(frames, seconds))
    if mover:
        data = frames.data.copy()
        data[flips.at] ^= flips.bits
        with GUARD_BAND.blamed():
            parts, moved = mover.move(frames, data)
        changed |= moved
    for part in parts if mover else [flips]:
        job.copy.flip(frames.origin.stored(part))
    job.changed += len(frames) if shift else int(changed.sum())


EDITOR = Writer(
    edit, (DESCRIPTION, TIMECODE, FRAME_COUNT, GUARD_BAND, SHIFT, *AC3_SETTINGS.values()), (PROGRAM_NUMBER,)
)


class _ForProgram(NamedTuple):
    """The settings that each program has on its own. A `program` of None stands for all."""

    program: int | None
    ac3: list[Ac3Value]
    text: bytes | None

    @classmethod
    def of(cls, program: int | None, given: Settings) -> _ForProgram:
        ac3 = [value for each in AC3_SETTINGS.values() if (value := given.get(each))]
        return cls(program, ac3, given.get(DESCRIPTION))


class Changes:
    """The settings for a stream's metadata, all checked before any is applied."""

    def __init__(self, job: EditJob, stream: DolbyESummary) -> None:
        self._job, given, program = job, job.settings, job.options.get(PROGRAM_NUMBER)
        shared = _ForProgram.of(program, given)
        self._wanted = [shared, *(_ForProgram.of(int(part), each) for part, each in job.parts.items())]
        self._unused = {value.field for each in self._wanted for value in each.ac3}
        if program is not None and not shared.ac3 and not shared.text and not job.is_measured:
            raise UsageError("these settings belong to the whole stream, so --program does not apply")
        if metadata := stream.metadata:
            self._check_programs(metadata, program)
        elif job.parts or len(given) > len(given.among(GUARD_BAND, SHIFT)):
            raise UsageError("the stream starts with no frame whose metadata is intact")
        self._numbering = Numbering(job, stream, metadata.frame_rate_code if metadata else 0)

    def _check_programs(self, metadata: ksy.DolbyEMetadata, chosen: int | None) -> None:
        if chosen is not None and chosen >= (count := len(metadata.programs)):
            have = "only program 0" if count == 1 else f"programs 0 to {count - 1}"
            raise UsageError(f"there is no program {chosen}; the stream has {have}")
        for index, program in enumerate(programs.ac3_settings(metadata)):
            values = [value for each in self._wanted if each.program in (None, index) for value in each.ac3]
            after = programs.changed(program, {value.field: value.code for value in values})
            self._check_flags(index, int(PROGRAM_SIZES[index, metadata.program_config]), values, after)

    def _check_flags(
        self, index: int, size: int, values: list[Ac3Value], after: ksy.DolbyEMetadata.Ac3Program
    ) -> None:
        """No flag changes unless it is asked for, so say when one makes a new value idle or misread."""
        needed = AC3.ac3_acmod.table[after.ac3_acmod].channel_count + after.ac3_lfeon
        if any(value.field in (AC3.ac3_acmod, AC3.ac3_lfeon) for value in values) and needed > size:
            self._job.note(
                f"acmod{' with LFE' if after.ac3_lfeon else ''} needs more than program {index}'s "
                f"{counted(size, 'channel')}; --program picks one"
            )
        for field, code, is_named in values:
            name = field.name.removeprefix(AC3_PREFIX)
            if is_named and field.codes_unless and getattr(after, field.codes_unless):
                raise SettingError(
                    f"program {index} carries gain words, so {name} would be read as "
                    f"{field.gain(code)}; set {field.codes_unless.removeprefix(AC3_PREFIX)}=0 as well",
                    name,
                )
            if not programs.applies(after, field):
                self._job.note(
                    f"{name} is stored, but program {index}'s flags or coding mode leave it unused"
                )

    def apply(self, frames: Frames, moved: Floats) -> Bytes:
        """The batch's descrambled frames with the new values and CRCs. Damaged frames stay as they are.

        `moved` has the seconds by which each frame is about to move.
        """
        found, metadata, good = frames.segments, frames.metadata, ~frames.damaged
        data, index = found.data.copy(), frames.first + np.arange(len(frames))
        columns: list[tuple[int | None, dict[AnyField, Ints | int]]] = [
            (None, self._numbering.fields(frames, moved))
        ]
        for program, values, text in self._wanted:
            columns.append((program, {value.field: value.code for value in values}))
            if text:
                columns.append((program, {PROGRAM.description_text: ints(as_bytes(text)[index % len(text)])}))
        for group in (*metadata.groups, *metadata.extension_groups):
            for program, fields in columns:
                self._write(data, group, good, fields, program)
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
        for name in sorted(field.name.removeprefix(AC3_PREFIX) for field in self._unused):
            raise SettingError(f"no frame has {name} in its AC-3 metadata", name)
        if job.frames < (longest := max(len(each.text or b"") for each in self._wanted)):
            job.note(f"the description needs {longest} frames, and the stream has only {job.frames}")
        self._numbering.finish()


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
