"""What a command that writes must tell of its input, since the output may not show it."""

from collections.abc import Callable, Generator

from mlpkit.api.scanning import Scan
from mlpkit.carriers.common.rules import SECOND_FILE
from mlpkit.carriers.ts.rules import SCRAMBLED
from mlpkit.core.errors import ReadError
from mlpkit.core.findings.rules import Hits, Rule
from mlpkit.core.findings.severity import Severity
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.tracks import Track

# These are no errors, but they cost frames too.
ALSO_LOSSES = SECOND_FILE, SCRAMBLED


def watched(
    scan: Scan, stream: int | Callable[[Batch], bool], notes: dict[str, None], size: int | None = None
) -> Generator[Batch, None, None]:
    """The batches of one stream: that with this number, or the first of which a batch passes this test.

    `size` is that of the source when the command began, if it was read before.
    """
    size = scan.reading.size if size is None else size
    # Whole frames can go missing in a carrier and leave no trace in the stream.
    faults: dict[Track | None, str] = {}

    index = stream if isinstance(stream, int) else None

    def on_fault(rule: Rule, hits: Hits, track: Track | None) -> None:
        if (rule.severity is Severity.ERROR or rule in ALSO_LOSSES) and track not in faults:
            faults[track] = hits.message(0)

    def note_faults() -> None:
        own = scan.streams[index].track if index is not None and index < len(scan.streams) else None
        notes.update(dict.fromkeys(scan.carrier.omissions_of(own) if own else ()))
        if cause := faults.get(None) or faults.get(own):
            notes[
                f"the input's carrier is damaged ({cause}), so frames may be missing; "
                "`mlpkit verify` says where"
            ] = None

    scan.carrier.listen(on_fault)
    try:
        if isinstance(stream, int):
            yield from scan.of_stream(stream)
        else:
            for batch in scan.batches():
                index = batch.stream.index if index is None and stream(batch) else index
                if batch.stream.index == index:
                    yield batch
    finally:
        note_faults()
    now = scan.reading.size_now()
    if size is not None and now is not None and now != size:
        if now < size:
            raise ReadError(f"became shorter while it was being read: it had {size:,} bytes, and has {now:,}")
        notes[
            f"the input grew from {size:,} to {now:,} bytes while it was read, so its end may be missing"
        ] = None
