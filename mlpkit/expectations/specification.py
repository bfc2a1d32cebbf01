"""A whole file of expectations."""

from __future__ import annotations

import os
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from fractions import Fraction
from functools import partial

from mlpkit.core.errors import UsageError
from mlpkit.core.findings.channels import OTHER, PCM, SILENCE
from mlpkit.core.findings.severity import Severity
from mlpkit.core.format import GUARD_BAND_KEY, Format
from mlpkit.core.results import SCHEMA, key_of
from mlpkit.core.settings import MEASURED
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.core.typed.period import Period
from mlpkit.core.typed.vocabulary import numbers_in, plain
from mlpkit.expectations import document
from mlpkit.expectations.document import Node
from mlpkit.expectations.kinds import LEVELS, LOUDNESS, NUMBER, TRUTH, WHOLE_NUMBER, Record, Scalar, record_of
from mlpkit.expectations.wishes import (
    Keyword,
    Limit,
    Span,
    Wish,
    each_in,
    entries_of,
    inner_wishes,
    items_of,
    needs_the_file,
    refuse_unknown,
    span_of,
    wish_of,
)

STREAMS, CODEC = "streams", "codec"
GUARD_BAND, SEVERITY, VERSION = GUARD_BAND_KEY, "severity", "schema"
MEASURE, FROM, TO = "measure", "from", "to"
CHANNELS, HOLDS, OPTIONAL = "channels", "holds", "optional"
FILE_CHANNELS = key_of(StreamInfo, lambda info: info.file_channels)
OWN_KEYS = STREAMS, CHANNELS, MEASURE, GUARD_BAND, *LEVELS, SEVERITY, VERSION
# None ignores a rule. The terminal calls the mildest findings notes.
SEVERITIES: dict[str, Severity | None] = {
    **{str(each): each for each in Severity},
    "note": Severity.INFO,
    "ignore": None,
}
# In microseconds, more than any video frame lasts.
WIDEST_GUARD_BAND = 1e6


@dataclass(frozen=True)
class Listed:
    """An entry of `streams`. It has no `number` if it is for each of them."""

    number: int | None
    wish: dict[str, Wish]
    is_optional: bool = False


@dataclass(frozen=True)
class Group:
    """An entry of `channels`."""

    name: str
    numbers: tuple[int, ...]
    wish: dict[str, Wish]

    @property
    def is_measured(self) -> bool:
        return needs_the_file(self.wish)


@dataclass(frozen=True)
class Specification:
    name: str
    # The keys of the file itself.
    file: dict[str, Wish] = field(default_factory=dict)
    # None if it says nothing of how many there are.
    streams: tuple[Listed, ...] | None = None
    groups: tuple[Group, ...] = ()
    period: Period | None = None
    guard_band: tuple[float, float] | None = None
    # For all coded audio that has no limit of its own.
    limits: Mapping[str, Limit] = field(default_factory=dict)
    severity: Mapping[str, Severity | None] = field(default_factory=dict)

    @property
    def needs_decoding(self) -> bool:
        wishes = (each for entry in self.streams or () for each in inner_wishes(entry.wish))
        return bool(self.limits) or any(
            isinstance(each, Limit) or each == Keyword(MEASURED) for each in wishes
        )

    @property
    def loudness_ends(self) -> dict[str, float]:
        """Those of the range at the top, each under the label of its line in a plot."""
        span = self.limits[LOUDNESS].span if LOUDNESS in self.limits else None
        ends = {"least": span.least, "most": span.greatest} if span else {}
        return {
            f"expected at {name} {float(end):g} overall": float(end)
            for name, end in ends.items()
            if end is not None
        }

    @property
    def required_count(self) -> int:
        return sum(not each.is_optional for each in self.streams or ())


def load(
    given: str | os.PathLike[str] | Mapping[str, object],
    info: type,
    formats: Sequence[Format],
    rule_ids: Collection[str],
) -> Specification:
    """`info` is the class that describes a file, and gives the keys beside `streams`."""
    if isinstance(given, Mapping):
        name, root = "-", document.from_mapping(given)
    else:
        name, root = os.fsdecode(given), document.from_file(given)
    entries, of_file = entries_of(root, "a file of expectations"), record_of(info)
    for key in entries.keys() - {*of_file.keys, *OWN_KEYS}:
        refuse_unknown(entries[key].key, {*of_file.keys, *OWN_KEYS})
    nodes = {key: entry.node for key, entry in entries.items()}
    if not nodes.keys() - {VERSION}:
        root.refuse("nothing is expected")
    if VERSION in nodes and WHOLE_NUMBER.read(str(nodes[VERSION].value)) != SCHEMA:
        nodes[VERSION].refuse(f"this mlpkit reads expectations of schema {SCHEMA}")
    file = {key: node for key, node in nodes.items() if key not in OWN_KEYS}
    # The JSON of `info` lists every channel, and that can be expected as it is.
    if CHANNELS in nodes and isinstance(nodes[CHANNELS].value, list):
        file[CHANNELS] = nodes.pop(CHANNELS)
    return Specification(
        name,
        {key: wish_of(node, of_file.keys[key], key) for key, node in file.items()},
        tuple(_streams(nodes[STREAMS], formats)) if STREAMS in nodes else None,
        tuple(_groups(nodes[CHANNELS], formats)) if CHANNELS in nodes else (),
        _period(nodes[MEASURE]) if MEASURE in nodes else None,
        _window(nodes[GUARD_BAND], formats) if GUARD_BAND in nodes else None,
        {
            key: Limit(level, span_of(nodes[key], NUMBER, key))
            for key, level in LEVELS.items()
            if key in nodes
        },
        dict(_severities(nodes[SEVERITY], rule_ids)) if SEVERITY in nodes else {},
    )


def stream_records(formats: Sequence[Format]) -> dict[str, Record]:
    """By codec."""
    return {
        codec: record_of(kind, format.expectable())
        for format in formats
        for codec, kind in format.expectable().infos.items()
    }


def _streams(node: Node, formats: Sequence[Format]) -> Iterator[Listed]:
    records = stream_records(formats)
    if every := each_in(node):
        yield _stream(None, every, records)
    else:
        yield from (_stream(number, item, records) for number, item in enumerate(items_of(node, STREAMS)))


def _stream(number: int | None, item: Node, records: Mapping[str, Record]) -> Listed:
    """A stream that names its codec may have only the keys of that codec."""
    entries = entries_of(item, "a stream")
    named = list(_words_in(entries[CODEC].node)) if CODEC in entries else []
    for word in (word for word in named if _codec(word) not in records):
        refuse_unknown(word, records, "codec")
    codecs = list(map(_codec, named)) or records
    keys = {key: kind for codec in codecs for key, kind in records[codec].keys.items()} | {OPTIONAL: TRUTH}
    for key in entries.keys() - keys.keys():
        if owners := [codec for codec, record in records.items() if key in record.keys]:
            entries[key].key.refuse(f"{key} is a key of {' and '.join(owners)}, not of {named[0].value}")
    wish = wish_of(item, Record(keys), "a stream")
    if not isinstance(wish, dict):
        item.refuse("a stream takes keys with their values; give choices for each key")
    optional = wish.pop(OPTIONAL, None)
    if OPTIONAL in entries and not isinstance(optional, Span):
        entries[OPTIONAL].node.refuse(f"{OPTIONAL} takes {TRUTH.words}")
    return Listed(number, wish, isinstance(optional, Span) and optional.allows(True))


def _codec(word: Node) -> str:
    return str(word.value).strip().lower()


def _content(choices: Collection[str], text: str) -> str | None:
    return next((each for each in choices if plain(each) == plain(text)), None)


def group_record(formats: Sequence[Format]) -> Record:
    choices = (
        PCM,
        SILENCE,
        *(codec for format in formats for codec in format.codecs if format.can_lie_in_pcm),
        OTHER,
    )
    holds = Scalar(f"one of {', '.join(choices)}", partial(_content, choices), False, choices=choices)
    return Record({HOLDS: holds, **LEVELS})


def _groups(node: Node, formats: Sequence[Format]) -> Iterator[Group]:
    for name, entry in entries_of(node, CHANNELS).items():
        if not (numbers := numbers_in(name)):
            entry.key.refuse(f"channels are counted from 1, and written as 3 or 1-2, not {name!r}")
        wish = wish_of(entry.node, group_record(formats), f"the entry for {name}")
        if not isinstance(wish, dict) or not wish:
            entry.node.refuse(f"the entry for {name} takes keys with their values, such as {HOLDS}")
        yield Group(name, numbers, wish)


def _period(node: Node) -> Period:
    entries = entries_of(node, MEASURE)
    for key in entries.keys() - {FROM, TO}:
        refuse_unknown(entries[key].key, (FROM, TO))
    start, end = (str(entries[key].node.value) if key in entries else None for key in (FROM, TO))
    try:
        period = Period.of(start, end)
    except UsageError as error:
        node.refuse(str(error))
    return period or node.refuse(f"{MEASURE} takes {FROM}, {TO} or both")


def _words_in(node: Node) -> Iterator[Node]:
    if isinstance(node.value, (list, dict)):
        inner = node.value if isinstance(node.value, list) else [each.node for each in node.value.values()]
        yield from (word for each in inner for word in _words_in(each))
    else:
        yield node


def _microseconds(read: Callable[[str], float | None], text: str) -> Fraction | None:
    return None if (found := read(text)) is None else Fraction(found)


def window_kind(formats: Sequence[Format]) -> Scalar:
    (read,) = filter(None, (format.expectable().guard_band for format in formats))
    return Scalar(
        "microseconds, or a number with a unit such as 730us or 35 samples", partial(_microseconds, read)
    )


def _window(node: Node, formats: Sequence[Format]) -> tuple[float, float]:
    span = span_of(node, window_kind(formats), GUARD_BAND)
    least, greatest = (
        float(span.least or 0),
        float(WIDEST_GUARD_BAND if span.greatest is None else span.greatest),
    )
    if not 0 <= least <= greatest:
        node.refuse(f"{GUARD_BAND} counts from the start of a video frame, and cannot be negative")
    return least, greatest


def _severities(node: Node, rule_ids: Collection[str]) -> Iterator[tuple[str, Severity | None]]:
    """Patterns come first, so that a rule's own id wins over them."""
    entries = entries_of(node, SEVERITY)
    for pattern, entry in sorted(entries.items(), key=lambda item: item[0] in rule_ids):
        ids = [id for id in rule_ids if fnmatchcase(id, pattern) or id.startswith(f"{pattern}.")]
        if not ids:
            refuse_unknown(entry.key, rule_ids, "rule")
        word = entry.node.value
        if not isinstance(word, str):
            entry.node.refuse(f"a rule's severity is one of {', '.join(SEVERITIES)}")
        if word.strip().lower() not in SEVERITIES:
            refuse_unknown(entry.node, SEVERITIES, "severity")
        yield from ((id, SEVERITIES[word.strip().lower()]) for id in ids)
