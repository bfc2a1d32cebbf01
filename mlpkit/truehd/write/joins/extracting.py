"""Mends the joins of a playlist while its units are extracted."""

from collections.abc import Iterator
from tempfile import SpooledTemporaryFile
from typing import NamedTuple

import numpy as np

from mlpkit.core.arrays import Bytes, Ints, rows_of
from mlpkit.core.jobs import ExtractJob
from mlpkit.files.source import CHUNK
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.write.joins.mend import Mender
from mlpkit.truehd.write.joins.schedule import Sizes
from mlpkit.truehd.write.joins.survey import Survey
from mlpkit.truehd.write.seal import may_have_hash, stale_hashes


class Chosen(NamedTuple):
    """Some units of a batch, and what to write for each: a range of `data`."""

    units: AccessUnits
    rows: Ints
    data: Bytes
    start: Ints
    end: Ints

    @classmethod
    def unchanged(cls, units: AccessUnits, rows: Ints) -> "Chosen":
        return cls(units, rows, units.data, units.start[rows], units.start[rows] + units.size[rows])


def mended(job: ExtractJob) -> Iterator[Chosen]:
    with SpooledTemporaryFile(CHUNK) as file:
        survey, hashed = Survey(Sizes(file)), 0
        for units in job.input.batches(AccessUnits):
            survey.add(units)
        mender = Mender(survey)
        for units, rows in job.selected(AccessUnits):
            data = units.data[: units.start[-1] + units.size[-1]].copy()
            mender.mend(units, data)
            cuts = mender.cut(units, data)
            is_changed = np.zeros(len(units), bool)
            is_changed[
                np.searchsorted(units.start, rows_of(data != units.data[: len(data)]), "right") - 1
            ] = True
            job.changed += int(is_changed[rows].sum())
            hashed += int((is_changed & may_have_hash(units))[rows].sum())
            is_kept = np.ones(len(data), bool)
            for start, end in zip(*cuts, strict=True):
                is_kept[max(start, 0) : end] = False
            gone = rows_of(~is_kept)
            bounds = (each - np.searchsorted(gone, each) for each in Chosen.unchanged(units, rows)[-2:])
            yield Chosen(units, rows, data[is_kept] if len(gone) else data, *bounds)
    if job.changed or survey.left:
        for note in mender.notes():
            job.note(note)
    if hashed:
        job.note(f"{stale_hashes(hashed)}; --keep-clocks leaves the units as they are")
