"""A whole file of expectations."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

from mlpkit.core.findings.severity import Severity
from mlpkit.core.format import Format
from mlpkit.core.results import SCHEMA
from mlpkit.expectations import document
from mlpkit.expectations.document import Node
from mlpkit.expectations.kinds import NUMBER, WHOLE_NUMBER, Record, record_of
from mlpkit.expectations.wishes import Span, Wish, entries_of, items_of, refuse_unknown, span_of, wish_of

STREAMS, CODEC = "streams", "codec"
GUARD_BAND, LOUDNESS, SEVERITY, VERSION = "guard_band", "loudness", "severity", "schema"
# None ignores a rule. The terminal calls the mildest findings notes.
SEVERITIES: dict[str, Severity | None] = {
    **{str(each): each for each in Severity},
    "note": Severity.INFO,
    "ignore": None,
}
# In microseconds, more than any video frame lasts.
WIDEST_GUARD_BAND = 1e6


@dataclass(frozen=True)
class Specification:
    name: str
    # The keys of the file itself.
    file: dict[str, Wish] = field(default_factory=dict)
    # None if it says nothing of how many there are.
    streams: tuple[dict[str, Wish], ...] | None = None
    guard_band: tuple[float, float] | None = None
    loudness: Span | None = None
    severity: Mapping[str, Severity | None] = field(default_factory=dict)


def load(
    given: str | os.PathLike[str] | Mapping[str, object],
    info: type,
    formats: Iterable[Format],
    rule_ids: Collection[str],
) -> Specification:
    """`info` is the class that describes a file, and gives the keys beside `streams`."""
    if isinstance(given, Mapping):
        name, root = "-", document.from_mapping(given)
    else:
        name, root = os.fsdecode(given), document.from_file(given)
    entries, of_file = entries_of(root, "a file of expectations"), record_of(info)
    own_keys = STREAMS, GUARD_BAND, LOUDNESS, SEVERITY, VERSION
    for key in entries.keys() - {*of_file.keys, *own_keys}:
        refuse_unknown(entries[key].key, {*of_file.keys, *own_keys})
    nodes = {key: entry.node for key, entry in entries.items()}
    if not nodes.keys() - {VERSION}:
        root.refuse("nothing is expected")
    if VERSION in nodes and WHOLE_NUMBER.read(str(nodes[VERSION].value)) != SCHEMA:
        nodes[VERSION].refuse(f"this mlpkit reads expectations of schema {SCHEMA}")
    return Specification(
        name,
        {key: wish_of(node, of_file.keys[key], key) for key, node in nodes.items() if key not in own_keys},
        tuple(_streams(nodes[STREAMS], formats)) if STREAMS in nodes else None,
        _window(nodes[GUARD_BAND]) if GUARD_BAND in nodes else None,
        span_of(nodes[LOUDNESS], NUMBER, LOUDNESS) if LOUDNESS in nodes else None,
        dict(_severities(nodes[SEVERITY], rule_ids)) if SEVERITY in nodes else {},
    )


def _streams(node: Node, formats: Iterable[Format]) -> Iterator[dict[str, Wish]]:
    """A stream that names its codec may have only the keys of that codec."""
    records = {
        codec: record_of(kind, format.expectable().mapping_keys)
        for format in formats
        for codec, kind in format.expectable().infos.items()
    }
    for item in items_of(node, STREAMS):
        entries = entries_of(item, "a stream")
        named = list(_words_in(entries[CODEC].node)) if CODEC in entries else []
        for word in (word for word in named if str(word.value).strip().lower() not in records):
            refuse_unknown(word, records, "codec")
        codecs = [str(word.value).strip().lower() for word in named] or records
        keys = {key: kind for codec in codecs for key, kind in records[codec].keys.items()}
        for key in entries.keys() - keys.keys():
            if owners := [codec for codec, record in records.items() if key in record.keys]:
                entries[key].key.refuse(f"{key} is a key of {' and '.join(owners)}, not of {named[0].value}")
        wish = wish_of(item, Record(keys), "a stream")
        if not isinstance(wish, dict):
            item.refuse("a stream takes keys with their values; give choices for each key")
        yield wish


def _words_in(node: Node) -> Iterator[Node]:
    if isinstance(node.value, (list, dict)):
        inner = node.value if isinstance(node.value, list) else [each.node for each in node.value.values()]
        yield from (word for each in inner for word in _words_in(each))
    else:
        yield node


def _window(node: Node) -> tuple[float, float]:
    span = span_of(node, NUMBER, GUARD_BAND)
    least, greatest = (
        float(span.least or 0),
        float(WIDEST_GUARD_BAND if span.greatest is None else span.greatest),
    )
    if not 0 <= least <= greatest:
        node.refuse(
            f"{GUARD_BAND} is in microseconds from the start of a video frame, and cannot be negative"
        )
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
