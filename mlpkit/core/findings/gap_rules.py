"""The rules about skipped bytes, which every format has under its own prefix."""

from collections.abc import Iterator

import numpy as np

from mlpkit.core.findings.rules import Cause, Checks, Hits, RuleSet
from mlpkit.core.findings.severity import Severity
from mlpkit.core.stream.batches import Batch


def gap_rules(kind: type[Batch], prefix: str, source: str, clause: str) -> RuleSet:
    rule = Checks(kind, source)

    def at_edges(batch: Batch, blank: bool, what: str) -> Iterator[Hits]:
        for edge in batch.gaps.edges:
            if edge.blank == blank and not edge.is_other_audio:
                place = (
                    "before the first frame that can be read"
                    if edge.leading
                    else "after the last whole frame"
                )
                yield Hits(
                    np.array([0 if edge.leading else len(batch)]),
                    f"skipped {edge.size:,} {what} {place}".format,
                    np.array([edge.offset]),
                )

    @rule(f"{prefix}.lost-sync", Severity.ERROR, clause, cause=Cause.IN_STREAM)
    def lost_sync(batch: Batch) -> Iterator[Hits]:
        """Bytes between two frames belong to no frame that can be read.

        Data was lost, overwritten or inserted. Later frame numbers and times count only what was found.
        """
        gaps = batch.gaps
        yield Hits(
            gaps.rows, lambda hit: f"skipped {gaps.sizes[hit]:,} bytes before this frame", gaps.offsets
        )

    @rule(f"{prefix}.partial-frame", Severity.WARNING, clause)
    def partial_frame(batch: Batch) -> Iterator[Hits]:
        """The stream starts or ends with bytes that are not a whole, usable frame.

        That is normal in a capture or a slice. In a delivery it means junk, or a copy that stopped early.
        """
        return at_edges(batch, False, "bytes")

    @rule(f"{prefix}.padding", Severity.INFO)
    def padding(batch: Batch) -> Iterator[Hits]:
        """Zeros come before or after the stream.

        Some tools pad a file to a block size. In PCM, Dolby E stops before its track does.
        """
        return at_edges(batch, True, "zero bytes")

    return rule
