"""Changes how a transport stream signals DTS. The audio is not touched."""

from functools import partial

import numpy as np

from mlpkit.carriers.ts.pes import signalling_of
from mlpkit.carriers.ts.pes_headers import ALIGNMENT
from mlpkit.carriers.ts.psi import Signalling
from mlpkit.carriers.ts.write.rewriting import rewrite_entry
from mlpkit.core.arrays import rows_of
from mlpkit.core.errors import UsageError
from mlpkit.core.format import Writer
from mlpkit.core.jobs import EditJob
from mlpkit.core.stream.origins import Flips
from mlpkit.dts.options import CODEC
from mlpkit.dts.rates import RATES, principal
from mlpkit.dts.read.frames import AccessUnits
from mlpkit.dts.read.summary import DtsSummary
from mlpkit.dts.read.units import PACKING
from mlpkit.dts.transport.signalling import system_of
from mlpkit.dts.write import entries
from mlpkit.dts.write.entries import SIGNALLING

ALIGNMENT_BIT = 0x80 >> ALIGNMENT.at % 8


def edit(job: EditJob) -> None:
    stream, settings = job.input.summary(DtsSummary), job.settings
    old, history = _entry_of(stream), stream.history
    # A first try on what is known so far refuses a bad value before anything is written.
    entries.changed(old, principal(history), settings)

    described: set[Signalling] = set()
    for units in job.input.batches(AccessUnits):
        history = units.history
        if units.packets:
            described |= {
                entry for _, entry, _ in units.packets.pairings(units.stream.options) if _is_other(entry)
            }
        job.count(units)
        if SIGNALLING in settings:
            _set_alignment_flags(job, units)
    if len({entries.changed(old, rates, settings) for rates in history[RATES].values()}) > 1:
        raise UsageError(
            "the format of the audio changes, so no one descriptor fits all of it; "
            "`mlpkit mux` makes a stream whose PMT changes with it"
        )
    change = partial(entries.changed, rates=principal(history), settings=settings)

    def rewrite_tables() -> None:
        # An entry that names another codec is left alone, unless the DTS was sent under it.
        sections = rewrite_entry(
            job,
            old.pid,
            lambda entry: entry if _is_other(entry) and entry not in described else change(entry),
        )
        job.note(f"rewrote {sections:,} PMT sections" if sections else "the PMT said so already")

    job.copy.complete()
    job.afterwards.append(rewrite_tables)
    if (form := settings.get(SIGNALLING)) and (read_as := system_of(change(old))) is not form.system:
        job.note(f"the rest of the file is still {read_as.words}'s; `mlpkit mux` makes a new one")


EDITOR = Writer(edit, (SIGNALLING, *entries.SETTINGS))


def _is_other(entry: Signalling) -> bool:
    return entry.is_foreign_to([CODEC])


def _entry_of(stream: DtsSummary) -> Signalling:
    if stream.track.pid is None:
        raise UsageError("these settings are in the PMT of a transport stream; `mlpkit mux` makes one")
    if packing := stream.history[PACKING]:
        raise UsageError(f"no signalling is right for {packing} words; `mlpkit mux` converts them")
    if not (entry := signalling_of(stream.track)):
        raise UsageError(f"{stream.track.label} is in no PMT; `mlpkit mux` makes a stream that has one")
    return entry


def _set_alignment_flags(job: EditJob, units: AccessUnits) -> None:
    assert units.packets
    pes = units.packets.pes
    wrong = rows_of(pes.aligned != units.packets.opens_frame)
    job.copy.flip(Flips(pes.flags_offset[wrong], np.full(len(wrong), ALIGNMENT_BIT, np.uint8)))
    job.changed += len(set(units.packets.pes_row[wrong].tolist()))
