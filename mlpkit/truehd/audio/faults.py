"""The rules that need TrueHD's audio, and the findings that they make of what an engine has met."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray

from mlpkit.core.arrays import Column, Ints, Mask, is_among, rows_of
from mlpkit.core.findings.rules import Hits, Rule, RuleSet
from mlpkit.core.findings.severity import Severity
from mlpkit.core.kernels.truehd.decoder.units import SILENT, DecodedUnits
from mlpkit.core.text import numbered
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.syntax import BLOCK_HEADER, FBA, PRACTICE, RESTART, SPECIFICATION

RULES = RuleSet(SPECIFICATION)
UNDECODABLE = RULES.declare(
    "truehd.undecodable",
    Severity.ERROR,
    "3.3.7",
    """The decoder refuses an access unit whose checksums are right.

    Checked only with `--decode`. The coded audio was damaged before its checksums were made. The
    presentations that use the substream are silent from there to the next major sync.
    """,
)
LOSSLESS_CHECK = RULES.declare(
    "truehd.lossless-check",
    Severity.ERROR,
    "3.3.8",
    """The decoded audio is not the audio that was encoded.

    Checked only with `--decode`. Each restart header holds a checksum, `lossless_check`, of the audio since
    the restart header before it. It is not checked at a join, where it covers audio that was cut away.
    """,
)
BLOCK_SHAPE = RULES.declare(
    "truehd.block-shape",
    Severity.WARNING,
    "2.5, 4.6.1",
    """A segment has too many blocks, or a block's size is no multiple of eight samples.

    Checked only with `--decode`. The audio can be decoded, but a hardware decoder need not keep up with it.
    """,
)
RESTART_PROMISE = RULES.declare(
    "truehd.restart-promise",
    Severity.WARNING,
    "",
    """The audio exceeds the greatest shift, width or sample that its restart header states.

    Checked only with `--decode`. A decoder that sizes its arithmetic by the header would overflow.
    """,
    source=PRACTICE,
)
CODING_LIMIT = RULES.declare(
    "truehd.coding-limit",
    Severity.WARNING,
    "",
    """A block goes beyond what other decoders accept, such as the steps of a matrix or 24 bits in a sample.

    Checked only with `--decode`. mlpkit decodes it, and another decoder may refuse it or give other audio.
    """,
    source=PRACTICE,
)
DISPUTED_CODING = RULES.declare(
    "truehd.disputed-coding",
    Severity.INFO,
    "",
    """A block uses a feature on whose meaning other decoders disagree.

    Checked only with `--decode`. FFmpeg and truehdd give different audio for it, and no real stream was at
    hand to show which is right. If the next lossless check holds, mlpkit's reading was the encoder's.
    """,
    source=PRACTICE,
)
DIALNORM = RULES.declare(
    "truehd.dialnorm-loudness",
    Severity.INFO,
    "4.3",
    """A presentation's dialnorm is more than 2 LU from its loudness.

    Checked only with `--decode`. Dialnorm states the level of the dialogue, and the whole programme is
    measured. In a film the two often differ, and many discs state -31 so that players leave the level alone.
    """,
)
# By the `kind` of the grammar's faults. The audio is decoded in spite of these.
LIMIT_RULES = {
    "shape": BLOCK_SHAPE,
    "promise": RESTART_PROMISE,
    "limit": CODING_LIMIT,
    "disputed": DISPUTED_CODING,
}
FAULTS = BLOCK_HEADER.enums.fault
# Beside the grammar's faults, for an engine that gives no reason.
REFUSED = 1 << 1 + max(fault.code for fault in FAULTS)


def _mask_of(kind: str) -> int:
    return sum(1 << fault.code for fault in FAULTS if fault.kind == kind)


class LosslessChecks:
    """Sets the check of the decoded audio against the stored one. Arrays have a row for each substream."""

    def __init__(self) -> None:
        self._before: Ints = np.full(FBA.max_substreams, SILENT)
        # For the batch that starts with this frame.
        self._first, self._stored = -1, np.zeros((0, 0), np.int16)

    def failures(self, batch: AccessUnits, rows: range, found: DecodedUnits) -> Mask:
        """The rows follow on from those of the last call."""
        if self._first != batch.first:
            self._first, self._stored = batch.first, _stored_checks(batch)
        count = len(found.checks)
        stored = self._stored[:count, rows.start : rows.stop]
        before = np.column_stack([self._before[:count], found.checks[:, :-1]])
        self._before[:count] = found.checks[:, -1]
        return np.asarray((stored != SILENT) & (before != SILENT) & (before != stored))

    def forget(self) -> None:
        self._before[:] = SILENT


def _stored_checks(batch: AccessUnits) -> NDArray[np.int16]:
    """SILENT where there is none, or where it covers audio that is not there."""
    restarts, stored = batch.restarts, np.full((FBA.max_substreams, len(batch)), SILENT, np.int16)
    is_excused = batch.clocks.join | batch.clocks.jumps | batch.damaged | batch.after_loss
    own = rows_of((restarts.substream < len(stored)) & ~is_excused[restarts.row])
    checks = RESTART.lossless_check.read(batch.data, restarts.start[own], unit=1)
    stored[restarts.substream[own], restarts.row[own]] = checks
    return stored


class Faults:
    """Gathers what is found in one batch. Arrays have a row for each substream."""

    def __init__(self, batch: AccessUnits) -> None:
        self.batch = batch
        self._faults = np.zeros((FBA.max_substreams, len(batch)), np.int64)
        self._failed = np.zeros(self._faults.shape, bool)

    def add(self, rows: range, found: DecodedUnits, failed: Mask) -> None:
        self._faults[: len(found.faults), rows.start : rows.stop] = found.faults
        self._failed[: len(failed), rows.start : rows.stop] = failed

    def findings(self) -> Iterator[tuple[Rule, Hits]]:
        """Damage breaks limits too, so those are passed over between two major syncs that have an error."""
        fatal, failed = self._faults & (_mask_of("fatal") | REFUSED), self._failed
        refusals, failures = _units_with(fatal), _units_with(failed)
        yield UNDECODABLE, self._hits(refusals, fatal[:, refusals], _fault_words)
        yield LOSSLESS_CHECK, self._hits(failures, failed[:, failures], _failure_words)
        intervals = np.cumsum(self.batch.headers.is_major)
        rows = _units_with(self._faults)
        rows = rows[
            ~is_among(intervals[rows], np.sort(np.append(intervals[refusals], intervals[failures] - 1)))
        ]
        for kind, rule in LIMIT_RULES.items():
            own = self._faults[:, rows] & _mask_of(kind)
            hits = _units_with(own)
            yield rule, self._hits(rows[hits], own[:, hits], _fault_words)

    def _hits(self, rows: Ints, by_substream: Column, words: Callable[[Column, int], str]) -> Hits:
        def describe(hit: int) -> str:
            return words(by_substream, hit) + self.batch.reach_words(
                int(rows[hit]), rows_of(by_substream[:, hit]).tolist()
            )

        return Hits(rows, describe)


def _units_with(found: Column) -> Ints:
    return rows_of(np.asarray(found.any(axis=0)))


def _fault_words(faults: Ints, hit: int) -> str:
    substream = int(rows_of(faults[:, hit])[0])
    texts = [each.doc for each in FAULTS if faults[substream, hit] >> each.code & 1]
    if not texts:
        return "the decoder refuses this access unit"
    clauses = (text[0].lower() + text[1:] if text[1].islower() or text[1] == " " else text for text in texts)
    return f"in substream {substream}, " + "; ".join(each.rstrip(".").replace("`", "") for each in clauses)


def _failure_words(failed: Mask, hit: int) -> str:
    names = numbered("substream", rows_of(failed[:, hit]).tolist())
    return f"the audio since the previous major sync fails the lossless check of {names}"
