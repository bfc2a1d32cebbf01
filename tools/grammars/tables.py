"""Field tables: what a grammar says about each field, with names resolved and offsets worked out."""

import re
from collections.abc import Iterator
from typing import Any

from tools.grammars.idioms import primitive_bits, without_workarounds
from tools.grammars.meanings import Meaning, meanings_of
from tools.grammars.pages.markdown import one_line
from tools.grammars.sources import Grammar

Table = dict[str, Any]

CONTROL_KEYS = ("if", "size", "repeat-expr", "repeat-until", "type")


def make_tables(grammars: dict[str, Grammar]) -> dict[str, Table]:
    """One table a grammar, by its id."""
    by_id = {grammar["meta"]["id"]: grammar for grammar in without_workarounds(grammars).values()}
    meanings = meanings_of(grammars)
    return {name: _GrammarTable(name, by_id).build(meanings) for name in by_id}


def fixed_fields(grammars: dict[str, Grammar]) -> dict[str, list[tuple[str, int]]]:
    """For each structure, the names and widths of its fields, up to the first that may vary in either."""
    by_id = {grammar["meta"]["id"]: grammar for grammar in without_workarounds(grammars).values()}
    tables = [_GrammarTable(name, by_id) for name in by_id]
    return {
        ".".join(filter(None, (table.name, local))): list(table.fixed_fields(spec))
        for table in tables
        for local, spec in table.types.items()
    }


def _extensions(spec: dict[str, Any]) -> dict[str, Any]:
    """The custom keys that mlpkit acts on. Sources are only for the reference."""
    keys = [key for key in spec if key.startswith("-") and key not in ("-source", "-meaning-source")]
    return {key[1:].replace("-", "_"): spec[key] for key in keys}


def _constant(instance: dict[str, Any]) -> int | None:
    """One that needs all of 32 bits is cast, or Java and C# would keep it in an int."""
    value = instance.get("value")
    if cast := re.fullmatch(r"(0x[0-9a-f]+)\.as<u4>", str(value)):
        return int(cast[1], 16)
    return value if isinstance(value, int) else None


def _names(expression: object) -> set[str]:
    if isinstance(expression, dict):
        return _names(expression["switch-on"]).union(*map(_names, expression["cases"].values()))
    return set(re.findall(r"[a-z][a-z0-9_]*", str(expression)))


class _GrammarTable:
    def __init__(self, name: str, by_id: dict[str, Grammar]) -> None:
        self.name = name
        self.by_id = by_id
        self.grammar = by_id[name]
        self.types = {"": self.grammar, **self.grammar.get("types", {})}

    def build(self, meanings: dict[str, list[Meaning]]) -> Table:
        shaping = self._shaping_names()
        return {
            "structures": {
                local: self._structure(spec, shaping)
                | self._computed(spec, meanings[f"{self.name}.{local}".rstrip(".")])
                for local, spec in self.types.items()
            },
            "codes": {
                name: [self._code(code, entry) for code, entry in entries.items()]
                for name, entries in self.grammar.get("enums", {}).items()
            },
        }

    def fixed_fields(self, spec: dict[str, Any]) -> Iterator[tuple[str, int]]:
        for field in spec.get("seq", []):
            bits, is_fixed = self._extent(field)
            if not is_fixed:
                return
            yield field["id"], bits

    def _shaping_names(self) -> set[str]:
        """Names whose values can move another field: those that control parsing, even through instances."""
        names: set[str] = set()
        instances = []
        for spec in self.types.values():
            instances += spec.get("instances", {}).items()
            for field in spec.get("seq", []):
                for key in CONTROL_KEYS:
                    names |= _names(field.get(key, ""))
        while (
            more := {
                found for name, spec in instances if name in names for found in _names(spec.get("value", ""))
            }
            - names
        ):
            names |= more
        return names

    def _structure(self, spec: dict[str, Any], shaping: set[str]) -> Table:
        fields = []
        offset: int | None = 0
        least = 0
        for source in spec.get("seq", []):
            field = self._field(source)
            field.update(position=offset, shapes=source["id"] in shaping)
            fields.append(field)
            bits, fixed = self._extent(source)
            least += bits
            offset = offset + bits if fixed and offset is not None else None
        instances = spec.get("instances", {})
        return {
            "doc": one_line(spec.get("doc", "")),
            "params": [param["id"] for param in spec.get("params", [])],
            "fields": fields,
            "least_bits": least,
            "leaf": spec.get("-leaf", False),
            "look_aheads": [name for name, item in instances.items() if "value" not in item],
            "derived": [name for name, item in instances.items() if "value" in item],
            "constants": {
                name: value for name, item in instances.items() if (value := _constant(item)) is not None
            },
        }

    def _computed(self, spec: dict[str, Any], meanings: list[Meaning]) -> Table:
        """The meanings with their types, and the types of the instances that are no plain integers."""
        instances = spec.get("instances", {})
        table: Table = {"meanings": {}, "coded_instances": {}, "instance_types": {}}
        for meaning in meanings:
            table["meanings"].setdefault(meaning.member, {})[meaning.reading] = meaning.kind.__name__
            if meaning.member in instances:
                field = self._field(instances[meaning.member] | {"id": meaning.member})
                table["coded_instances"][meaning.member] = field | {"position": None, "shapes": False}
        for name, instance in instances.items():
            field = self._field(instance | {"id": name})
            if "value" in instance:
                field["kind"] = "str" if '"' in str(instance["value"]) else "int"
            if "structure" in field or field["kind"] != "int":
                keys = "kind", "structure", "repeated", "conditional"
                table["instance_types"][name] = {key: field[key] for key in keys if key in field}
        return {key: part for key, part in table.items() if part}

    def _field(self, spec: dict[str, Any]) -> Table:
        kind = spec.get("type")
        field: Table = {
            "name": spec["id"],
            "doc": one_line(spec.get("doc", "")),
            "clause": one_line(spec.get("doc-ref", "")),
            "bits": primitive_bits(kind),
            "kind": _python_type(kind),
            "extras": _extensions(spec),
        }
        if isinstance(kind, dict):
            widths = {str(case): primitive_bits(target) for case, target in kind["cases"].items()}
            if all(widths.values()):
                field["switch"] = kind["switch-on"], widths
        elif kind and not field["bits"] and field["kind"] == "int":
            field["structure"] = self._qualify(kind.partition("(")[0], "types")
        optional = {
            "codes": "enum" in spec and self._qualify(spec["enum"], "enums"),
            "aligned": not re.fullmatch(r"b\d+", str(kind)) and not {"switch", "structure"} & field.keys(),
            "sized": "size" in spec or "size-eos" in spec,
            "little_endian": self.grammar["meta"].get("endian") == "le",
            "repeated": "repeat" in spec,
            "conditional": "if" in spec,
        }
        field.update({key: value for key, value in optional.items() if value})
        if "bit_table" in field["extras"]:
            field["extras"]["bit_table"] = self._qualify(field["extras"]["bit_table"], "enums")
        if isinstance(spec.get("valid"), int):
            field["constant"] = spec["valid"]
        if isinstance(spec.get("size"), int):
            field["bits"] = 8 * spec["size"]
        return field

    def _qualify(self, name: str, section: str) -> str:
        return f"{self.name}.{name}" if name in self.grammar.get(section, {}) else name.replace("::", ".")

    def _extent(self, spec: dict[str, Any]) -> tuple[int, bool]:
        """The fewest bits a field takes, and whether it always takes that many."""
        kind = spec.get("type")
        if "if" in spec or "repeat" in spec or isinstance(kind, dict):
            return 0, False
        if isinstance(spec.get("size"), int):
            return 8 * spec["size"], True
        if kind in (None, "str", "strz") or "size" in spec or "size-eos" in spec:
            return 0, False
        if bits := primitive_bits(kind):
            return bits, True
        owner, _, name = self._qualify(kind.partition("(")[0], "types").partition(".")
        table = _GrammarTable(owner, self.by_id)
        parts = [table._extent(field) for field in table.types[name].get("seq", [])]
        return sum(bits for bits, _ in parts), all(fixed for _, fixed in parts)

    @staticmethod
    def _code(code: int, entry: str | dict[str, Any]) -> Table:
        if isinstance(entry, str):
            entry = {"id": entry}
        doc = one_line(entry.get("doc", ""))
        return {"code": code, "name": entry["id"], "doc": doc, "extras": _extensions(entry)}


def _python_type(kind: object) -> str:
    if isinstance(kind, dict):
        return "float" if set(map(_python_type, kind["cases"].values())) == {"float"} else "int"
    if re.fullmatch(r"f[48](be|le)?", str(kind)):
        return "float"
    return "bytes" if kind is None else "str" if kind in ("str", "strz") else "int"
