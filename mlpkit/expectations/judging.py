"""Holds one file to a specification while it is read.

A summary tells of a stream's first or richest format. So each format also says where the values of a stream
change, and those are judged as they come. The summaries are judged last, for the keys that are left.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from mlpkit.core.audio import Measurement
from mlpkit.core.findings.report import Comparison
from mlpkit.core.findings.rules import Rule
from mlpkit.core.format import Format
from mlpkit.core.results import to_json
from mlpkit.core.stream.batches import Batch
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.expectations import rules
from mlpkit.expectations.specification import CODEC, GUARD_BAND, LOUDNESS, STREAMS, Specification
from mlpkit.expectations.wishes import Wish, compare, names_in, words_of

# Is told a rule, the stream or None, and the message.
OnFault = Callable[[Rule, "int | None", str], None]


def _message(row: Comparison) -> str:
    return f"{row.key}: expected {row.expected}, found {row.found}"


class Judge:
    def __init__(self, specification: Specification) -> None:
        self._specification = specification
        self._failed: dict[str, Comparison] = {}
        self.rows: list[Comparison] = []

    def follow(self, batch: Batch, format: Format) -> Iterator[tuple[int, str]]:
        """The rows of a batch at which a value stops holding, each with a message."""
        index, wishes = batch.stream.index, self._specification.streams or ()
        if index >= len(wishes) or not len(batch):
            return
        key, wish = f"{STREAMS}.{index}", wishes[index]
        if f"{key}.{CODEC}" in self._failed:
            return
        names = {name for name, path in names_in(wish, key) if path not in self._failed}
        for row, values in format.expectable().changes(batch, names):
            yield from ((row, _message(each)) for each in self._new_faults(wish, to_json(values), key, True))
            if f"{key}.{CODEC}" in self._failed:
                return

    def _compared(self, wish: dict[str, Wish], found: object, key: str, is_partial: bool) -> list[Comparison]:
        """Of a stream with the wrong codec, nothing else is worth saying."""
        rows = list(compare(wish, found, key, is_partial=is_partial))
        return [row for row in rows if row.key == f"{key}.{CODEC}" and not row.ok] or rows

    def _new_faults(
        self, wish: dict[str, Wish], found: object, key: str, is_partial: bool
    ) -> list[Comparison]:
        rows = self._compared(wish, found, key, is_partial)
        return [row for row in rows if not row.ok and self._failed.setdefault(row.key, row) is row]

    def finish(self, file: Mapping[str, object], streams: Iterable[StreamInfo], on_fault: OnFault) -> None:
        """`file` is the JSON of `info`."""
        self._judge(self._specification.file, file, "", None, on_fault)
        wishes, infos = self._specification.streams, list(streams)
        for index in range(max(len(wishes), len(infos)) if wishes is not None else 0):
            assert wishes is not None
            key = f"{STREAMS}.{index}"
            if index < min(len(wishes), len(infos)):
                self._judge(wishes[index], to_json(infos[index]), key, index, on_fault)
                continue
            if index < len(infos):
                row = Comparison(key, "no such stream", infos[index].headline(), ok=False)
            else:
                codec = f" of {words_of(wishes[index][CODEC])}" if CODEC in wishes[index] else ""
                row = Comparison(key, f"a stream{codec}", "none", ok=False)
            self.rows.append(row)
            on_fault(rules.STREAM, index if index < len(infos) else None, _message(row))

    def _judge(
        self, wish: dict[str, Wish], found: object, key: str, stream: int | None, on_fault: OnFault
    ) -> None:
        for row in self._new_faults(wish, found, key, False):
            on_fault(rules.VALUE, stream, _message(row))
        rows = {row.key: row for row in self._compared(wish, found, key, False)}
        earlier = {path: row for path, row in self._failed.items() if key and path.startswith(f"{key}.")}
        self.rows += (rows | earlier).values()

    def judge_guard_bands(
        self, streams: Iterable[StreamInfo], window: tuple[float, float] | None, on_fault: OnFault
    ) -> None:
        """`window` is the one in force, which an option may have put in the place of the specification's."""
        if not (self._specification.guard_band and window):
            return
        for stream in streams:
            if verdict := stream.guard_band_within(*window):
                key, expected = f"{STREAMS}.{stream.index}.{GUARD_BAND}", f"{window[0]:g} to {window[1]:g} µs"
                self._add(Comparison(key, expected, *verdict), stream.index, on_fault)

    def judge_loudness(self, measurements: Sequence[Measurement], on_fault: OnFault) -> None:
        if not (span := self._specification.loudness):
            return
        for each in measurements:
            # A meter shows tenths, and a specification is read against what it shows.
            level = None if each.integrated is None else round(each.integrated, 1)
            key = f"{LOUDNESS} of stream {each.stream}" + (f", {each.name}" if each.name else "")
            found = "silence" if level is None else f"{level} LUFS"
            self._add(Comparison(key, f"{span.words} LUFS", found, span.allows(level)), each.stream, on_fault)
        if not measurements:
            self._add(
                Comparison(LOUDNESS, f"{span.words} LUFS", "no audio to measure", False), None, on_fault
            )

    def _add(self, row: Comparison, stream: int | None, on_fault: OnFault) -> None:
        self.rows.append(row)
        if not row.ok:
            on_fault(rules.VALUE, stream, _message(row))
