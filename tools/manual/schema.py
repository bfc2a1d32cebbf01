"""The JSON Schema of a file of expectations, from the definitions by which mlpkit reads one."""

import json
from collections.abc import Iterable, Mapping

from mlpkit import Info, rules
from mlpkit.api.formats import FORMATS
from mlpkit.core.results import SCHEMA
from mlpkit.expectations import specification as keys
from mlpkit.expectations.kinds import LEVELS, TRUTH, Items, Kind, Level, Record, record_of
from mlpkit.expectations.wishes import EACH, GREATEST, LEAST, ONE_OF

Schema = dict[str, object]
# YAML gives a type to a word that has no quotation marks, and mlpkit reads it as its key needs all the same.
WORD: Schema = {"type": ["string", "number", "boolean"]}


def mapping(properties: Mapping[str, object], **more: object) -> Schema:
    return {"type": "object", "properties": properties, "additionalProperties": False, **more}


def span(description: str) -> Schema:
    return mapping({LEAST: WORD, GREATEST: WORD}, minProperties=1, description=description)


def with_choices(*forms: Schema) -> list[Schema]:
    choices = mapping({ONE_OF: {"type": "array", "minItems": 1}}, required=[ONE_OF])
    return [*forms, choices, {"type": "null"}]


class Definitions(dict[str, Schema]):
    """Equal parts are written once."""

    def refer(self, schema: Schema) -> Schema:
        name = next((name for name, each in self.items() if each == schema), f"value{len(self)}")
        self[name] = schema
        return {"$ref": f"#/definitions/{name}"}

    def of(self, kind: Kind) -> Schema:
        if isinstance(kind, Level):
            return span(f"Measured, in {kind.unit}")
        if isinstance(kind, Record):
            return self.refer({"anyOf": with_choices(mapping(self.keys_of(kind)))})
        if isinstance(kind, Items):
            item = self.of(kind.item)
            forms: list[Schema] = [{"type": "array", "items": item}, mapping({EACH: item}, required=[EACH])]
            one_line = [] if isinstance(kind.item, Record) else [WORD]
            return self.refer({"anyOf": with_choices(*forms, *one_line)})
        words = [
            *kind.choices,
            *filter(None, [kind.keyword]),
            *([True, False] if kind.read == TRUTH.read else []),
        ]
        forms = [WORD, span(kind.words)] if kind.is_ordered else [WORD]
        if words:
            forms.append({"enum": words})
        return self.refer({"description": kind.words, "anyOf": with_choices(*forms)})

    def keys_of(self, record: Record) -> dict[str, Schema]:
        return {key: self.of(kind) for key, kind in record.keys.items()}


def schema() -> Schema:
    definitions, records = Definitions(), keys.stream_records(FORMATS)
    of_streams = {key: kind for record in records.values() for key, kind in record.keys.items()}
    stream = definitions.keys_of(Record(of_streams | {keys.OPTIONAL: TRUTH}))
    stream[keys.CODEC] = {"anyOf": with_choices({"enum": list(records)})}
    entry = definitions.refer(mapping(stream))
    file = definitions.keys_of(record_of(Info))
    group = mapping(definitions.keys_of(keys.group_record(FORMATS)))
    severity = {"enum": list(keys.SEVERITIES)}
    own: dict[str, Schema] = {
        keys.VERSION: {"const": SCHEMA},
        keys.STREAMS: {"anyOf": [{"type": "array", "items": entry}, mapping({EACH: entry}, required=[EACH])]},
        keys.CHANNELS: {"anyOf": [{"type": "object", "additionalProperties": group}, {"type": "array"}]},
        keys.MEASURE: mapping({keys.FROM: WORD, keys.TO: WORD}, minProperties=1),
        keys.GUARD_BAND: span(keys.window_kind(FORMATS).words),
        **{key: definitions.of(level) for key, level in LEVELS.items()},
        keys.SEVERITY: {
            "type": "object",
            "properties": {rule.id: severity for rule in rules()},
            "additionalProperties": severity,
        },
    }
    assert own.keys() == set(keys.OWN_KEYS)
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "mlpkit expectations",
        **mapping(file | own),
        "definitions": definitions,
    }


def text() -> str:
    """A line for each key, which keeps the file short and its changes readable."""

    def lines(items: Iterable[tuple[str, str]], indent: str) -> str:
        return (
            "{\n"
            + ",\n".join(f"{indent}{json.dumps(key)}: {value}" for key, value in items)
            + f"\n{indent[2:]}}}"
        )

    def part(value: object) -> str:
        return (
            lines(((name, json.dumps(each)) for name, each in value.items()), "    ")
            if isinstance(value, dict)
            else json.dumps(value)
        )

    return lines(((key, part(value)) for key, value in schema().items()), "  ") + "\n"
