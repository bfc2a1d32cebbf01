"""The rules about the settings that a frame carries for an AC-3 encoder."""

from collections.abc import Iterator
from weakref import WeakKeyDictionary

import numpy as np

from mlpkit.core.arrays import Ints, Mask, distinct, ints, rows_of
from mlpkit.core.findings.rules import Checks, Hits, Reach
from mlpkit.core.findings.severity import Severity
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.layouts import Group, Layout
from mlpkit.core.stream.history import Carried
from mlpkit.core.text import counted
from mlpkit.dolby_e.read import programs, reach
from mlpkit.dolby_e.read.frames import Frames
from mlpkit.dolby_e.rules.content import allowed, in_programs, short_name
from mlpkit.dolby_e.syntax import (
    AC3,
    PROGRAM_SIZES,
    SPECIFICATION,
)

rule = Checks(Frames, SPECIFICATION)

ACMOD, DATA_RATE, DIALNORM = AC3.ac3_acmod, AC3.ac3_datarate, AC3.ac3_dialnorm
# The fields that decide whether another applies.
GATES = ACMOD, AC3.ac3_audprodie, AC3.ac3_xbsi1e, AC3.ac3_xbsi2e, AC3.ac3_compre, AC3.ac3_dynrnge
# Answers that are slow to work out, and the same for every batch.
CODED_LEAVES = Carried[WeakKeyDictionary[Layout, tuple[Ints, Mask]]](WeakKeyDictionary())
READ_AS_CODE = Carried[dict[tuple[AnyField, int], bool]]({})
FEWEST_CHANNELS_WITH_LFE = AC3.min_channels_with_lfe


def _coded_leaves(layout: Layout) -> tuple[Ints, Mask]:
    """The AC-3 leaves that have reserved codes, and for each a row that marks those."""
    fields = [field for field in AC3.fields if field.codes or field is DIALNORM]
    found = [(row, field) for field in fields for row in layout.rows_of(field)]
    reserved = np.zeros((len(found), max(field.modulus for field in fields)), bool)
    for line, (_, field) in zip(reserved, found, strict=True):
        line[: field.modulus] = ~allowed(field)
    return ints([row for row, _ in found]), reserved


def _is_read_as_code(field: AnyField, gates: int) -> bool:
    """Asks the grammar's own conditions. `gates` has a byte for each of `GATES`."""
    values = {gate.name: gates >> 8 * index & 0xFF for index, gate in enumerate(GATES)}
    settings = AC3.make_from(values, True)
    is_word = field.codes_unless and getattr(settings, field.codes_unless)
    return programs.applies(settings, field) and not is_word


def _reserved_ac3_codes(frames: Frames, group: Group) -> Hits:
    coded, answers = frames.history[CODED_LEAVES], frames.history[READ_AS_CODE]
    if group.layout not in coded:
        coded[group.layout] = _coded_leaves(group.layout)
    leaves, reserved = coded[group.layout]
    faults = np.take_along_axis(reserved, group.values[leaves], axis=1)
    for line in rows_of(np.asarray(faults.any(axis=1))):
        leaf = group.layout.leaves[leaves[line]]
        gates = np.zeros(len(group.rows), np.int64)
        for index, gate in enumerate(GATES):
            for row in group.layout.rows_of(gate):
                if group.layout.leaves[row].owner is leaf.owner:
                    gates |= group.values[row] << 8 * index
        for each in distinct(gates).tolist():
            if (leaf.field, each) not in answers:
                answers[leaf.field, each] = _is_read_as_code(leaf.field, each)
            faults[line, gates == each] &= answers[leaf.field, each]
    columns = rows_of(np.asarray(faults.any(axis=0)))

    def describe(hit: int) -> str:
        rows, values = leaves[faults[:, columns[hit]]], group.values[:, columns[hit]]
        return ", ".join(f"{short_name(group.layout.leaves[row].path)} is {values[row]}" for row in rows)

    def reach_of(hit: int) -> Reach:
        owners = (group.layout.leaves[row].owner_index or 0 for row in leaves[faults[:, columns[hit]]])
        return reach.of_programs(frames.config_at(int(group.rows[columns[hit]])), owners)

    return Hits(group.rows[columns], describe, reach=reach_of)


@rule("dolby_e.ac3-value", Severity.WARNING, "4.8")
def ac3_value(frames: Frames) -> Iterator[Hits]:
    """An AC-3 field that is in use has a reserved code.

    The AC-3 encoder downstream will choose a value of its own. `edit --set` can give it a proper one.
    """
    return (_reserved_ac3_codes(frames, group) for group in frames.metadata.groups)


@rule("dolby_e.ac3-combination", Severity.WARNING, "4.8.3 and 4.8.7")
def ac3_combination(frames: Frames) -> Iterator[Hits]:
    """The AC-3 coding mode cannot go with the program, the LFE flag or the data rate.

    It can have no more channels than the program, the LFE channel included. LFE needs three other channels,
    and each mode has a least rate, taken here as that of E-AC-3. Mode 1+1 is not among those allowed.
    """
    for subsegment in frames.metadata.ac3_subsegments:
        yield from _ac3_combinations(frames, subsegment)


def _ac3_combinations(frames: Frames, subsegment: int) -> Iterator[Hits]:
    mode, lfe, rate = (
        frames.metadata.table(field, subsegment) for field in (ACMOD, AC3.ac3_lfeon, DATA_RATE)
    )
    full_range, present = (
        ACMOD.table.column.channel_count.lookup(mode),
        PROGRAM_SIZES[:, frames.segments.config],
    )

    def named(index: int, row: int) -> str:
        return f"program {index}: mode {ACMOD.table.words(mode[index, row])}"

    yield in_programs(
        frames,
        mode == ACMOD.table.named.mode_1_plus_1,
        lambda index, row: f"{named(index, row)} is not allowed",
    )
    is_too_narrow = (lfe > 0) & (full_range < FEWEST_CHANNELS_WITH_LFE)
    yield in_programs(frames, is_too_narrow, lambda index, row: f"{named(index, row)} has LFE switched on")
    with_lfe = (lfe > 0) & ~is_too_narrow
    yield in_programs(
        frames,
        (mode >= 0) & (full_range + with_lfe > present),
        lambda index, row: (
            f"{named(index, row)}{' with LFE' if with_lfe[index, row] else ''} "
            f"for {counted(present[index, row], 'channel')}"
        ),
    )
    kbits = DATA_RATE.lookup(rate) * (rate >= 0)
    yield in_programs(
        frames,
        (kbits > 0) & (kbits < ACMOD.table.column.least_rate.lookup(mode)),
        lambda index, row: f"{named(index, row)} at {kbits[index, row]} kbit/s",
    )
