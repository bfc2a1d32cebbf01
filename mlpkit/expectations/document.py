"""A typed file of expectations as a tree of text, in which each part knows its line.

YAML would guess the type of each word, and take 10:00:00:00 for a number and `no` for false. Here every value
stays text until its key says what it must be.
"""

from __future__ import annotations

import codecs
import json
import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import NoReturn

import yaml

from mlpkit.core.errors import UsageError, reason

MOST_BYTES = 256 << 10
# With every alias written out.
MOST_NODES = 20_000
DEEPEST = 16
NULL_TAG, MERGE_TAG = "tag:yaml.org,2002:null", "tag:yaml.org,2002:merge"
PLAIN_TAGS = {
    f"tag:yaml.org,2002:{name}"
    for name in ("str", "int", "float", "bool", "null", "timestamp", "value", "seq", "map", "merge")
}
# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


@dataclass(frozen=True)
class Node:
    """`place` is the file and the line, and a mapping's `value` has each key's place beside its node."""

    value: str | list[Node] | dict[str, Entry] | None
    place: str

    def refuse(self, problem: str) -> NoReturn:
        raise UsageError(f"{self.place}: {problem}")


@dataclass(frozen=True)
class Entry:
    key: Node
    node: Node


def from_file(path: str | os.PathLike[str]) -> Node:
    name = os.fsdecode(path)
    try:
        with open(path, "rb") as file:
            data = file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        raise UsageError(f"{name}: the expectations cannot be read: {reason(error)}") from None
    if len(data) > MOST_BYTES:
        raise UsageError(f"{name}: a file of expectations may have at most {MOST_BYTES >> 10} KiB")
    text = _decoded(data, name).replace("\r\n", "\n").replace("\r", "\n")
    # Text that is pasted from a document or a web page has no-break spaces, which look like any other.
    text = text.replace("\u00a0", " ")
    # JSON may be indented with tabs, though YAML may not.
    with suppress(ValueError, RecursionError):
        json.loads(text)
        text = text.replace("\t", " ")
    if (root := _composed(text, name)) is None:
        raise UsageError(f"{name}: the file expects nothing")
    return _Tree(name).of_yaml(root, 0)


def from_mapping(given: Mapping[str, object]) -> Node:
    return _Tree("expect").of_python(given, "expect", 0)


def _decoded(data: bytes, name: str) -> str:
    encodings = [encoding for mark, encoding in MARKS if data.startswith(mark)][:1]
    if not encodings and b"\0" in data[:2]:
        encodings = ["utf-16-le" if data[0] else "utf-16-be"]
    for encoding in encodings or ("utf-8", "cp1252"):
        with suppress(UnicodeDecodeError):
            return data.decode(encoding)
    raise UsageError(f"{name}: this is not text; save the expectations as UTF-8")


def _composed(text: str, name: str) -> yaml.Node | None:
    try:
        root: yaml.Node | None = yaml.compose(text, yaml.SafeLoader)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line if mark else 0
        problem = f"this is not valid YAML: {' '.join(filter(None, (error.context, error.problem)))}"
        if "\t" in text.split("\n")[line].partition("#")[0]:
            problem = "there is a tab here; YAML needs spaces"
        raise UsageError(f"{name}, line {line + 1}: {problem}") from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise UsageError(f"{name}, line {line}: there is a character here that is not text") from None
    except RecursionError:
        raise UsageError(f"{name}: the expectations are nested too deeply") from None
    return root


class _Tree:
    def __init__(self, name: str) -> None:
        self._name, self._count = name, 0

    def _enter(self, place: str, depth: int) -> None:
        self._count += 1
        if self._count > MOST_NODES:
            raise UsageError(f"{place}: with their aliases, the expectations have over {MOST_NODES:,} values")
        if depth > DEEPEST:
            raise UsageError(f"{place}: the expectations are nested too deeply")

    def of_yaml(self, node: yaml.Node, depth: int) -> Node:
        place = f"{self._name}, line {node.start_mark.line + 1}"
        self._enter(place, depth)
        if node.tag not in PLAIN_TAGS:
            raise UsageError(f"{place}: the tag {node.tag} has no meaning here")
        if isinstance(node, yaml.SequenceNode):
            return Node([self.of_yaml(each, depth + 1) for each in node.value], place)
        if isinstance(node, yaml.MappingNode):
            return Node(self._entries_of_yaml(node, depth), place)
        if node.tag == NULL_TAG and not node.value:
            raise UsageError(f"{place}: a value is missing here; write null to expect none")
        return Node(None if node.tag == NULL_TAG else str(node.value), place)

    def _entries_of_yaml(self, node: yaml.MappingNode, depth: int) -> dict[str, Entry]:
        merged: dict[str, Entry] = {}
        pairs = []
        for key, value in node.value:
            item = self.of_yaml(value, depth + 1)
            if key.tag != MERGE_TAG:
                pairs.append(Entry(self.of_yaml(key, depth + 1), item))
                continue
            for each in item.value if isinstance(item.value, list) else [item]:
                if not isinstance(each.value, dict):
                    each.refuse("only keys and their values can be merged with <<")
                merged = each.value | merged
        return merged | _by_key(pairs)

    def of_python(self, value: object, place: str, depth: int) -> Node:
        self._enter(place, depth)
        if isinstance(value, Mapping):
            places = {key: f"{place}[{key!r}]" for key in value}
            entries = [
                Entry(Node(str(key), places[key]), self.of_python(item, places[key], depth + 1))
                for key, item in value.items()
            ]
            return Node(_by_key(entries), place)
        if isinstance(value, Sequence) and not isinstance(value, str):
            items = [self.of_python(item, f"{place}[{at}]", depth + 1) for at, item in enumerate(value)]
            return Node(items, place)
        text = str(value).lower() if isinstance(value, bool) else str(value)
        return Node(None if value is None else text, place)


def _by_key(entries: list[Entry]) -> dict[str, Entry]:
    found: dict[str, Entry] = {}
    for entry in entries:
        if not isinstance(entry.key.value, str):
            entry.key.refuse("a key must be a word")
        if found.setdefault(entry.key.value.lower(), entry) is not entry:
            entry.key.refuse(f"{entry.key.value} is given twice")
    return found
