"""The reference pages: every structure, field and code table in the grammars, one page a format."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from tools.grammars import markdown, wording
from tools.grammars.idioms import with_plain_bit_fields
from tools.grammars.markdown import code, prose, table
from tools.grammars.sources import Grammar

# A folder of ksy/ that is not named here gets a page under its own name.
TITLES = {"truehd": "TrueHD and MLP", "dolby_e": "Dolby E", "dts": "DTS", "carriers": "Carriers"}
TITLES |= {"matroska": "Matroska", "mp4": "MP4 and MOV", "mxf": "MXF", "atmos": "Atmos objects"}
SHARED_PAGES = {"common": "carriers"}

INTRODUCTION = """\
Fields are in stream order, most significant bit first unless marked little-endian. A field with a condition
is present only when the condition holds. Expressions are in Kaitai Struct's language: `_index` counts
repetitions from 0, and `_io` is the stream being read. [Porting](../porting.md) has the checksums."""

Spec = dict[str, Any]


def pages(grammars: dict[str, Grammar]) -> dict[str, str]:
    grammars = with_plain_bit_fields(grammars)
    files = {grammar["meta"]["id"]: _File(path, grammar) for path, grammar in grammars.items()}
    groups = dict.fromkeys(file.group for file in files.values())
    return {_page_name(group): markdown.page(_Page(group, files).blocks()) for group in groups}


def _page_name(group: str) -> str:
    return f"{group.replace('_', '-')}.md"


@dataclass(frozen=True)
class _File:
    path: str
    grammar: Grammar

    @property
    def id(self) -> str:
        return str(self.grammar["meta"]["id"])

    @property
    def group(self) -> str:
        folder = self.path.partition("/")[0].removesuffix(".ksy")
        return SHARED_PAGES.get(folder, folder)

    @property
    def structures(self) -> dict[str, Spec]:
        nested = {f"{self.id}.{name}": spec for name, spec in self.grammar.get("types", {}).items()}
        return {self.id: self.grammar, **nested}

    def qualify(self, name: str, section: str) -> str:
        return f"{self.id}.{name}" if name in self.grammar.get(section, {}) else name.replace("::", ".")


def _heading(name: str, is_codes: bool) -> str:
    """A type and an enum may share a name."""
    return f"{code(name)} codes" if is_codes else code(name)


def _types_of(field: Spec) -> list[str]:
    kind = field.get("type", "")
    return list(kind["cases"].values()) if isinstance(kind, dict) else [kind]


class _Page:
    def __init__(self, group: str, files: dict[str, _File]) -> None:
        self.group = group
        self.files = files
        self.own = [file for file in files.values() if file.group == group]
        self.structures = {name: spec for file in files.values() for name, spec in file.structures.items()}

    def blocks(self) -> Iterator[str]:
        yield from (markdown.notice("ksy/"), f"# {TITLES.get(self.group, self.group)}: field reference")
        yield INTRODUCTION
        contents = [(self._link(file.id), prose(file.grammar["meta"].get("title", ""))) for file in self.own]
        yield table(("Grammar", "Describes"), contents)
        yield from ("## How the structures nest", self._diagram())
        yield "A dotted arrow leads to a structure that is not always there, and n marks one that repeats."
        for file in self.own:
            for name, spec in file.structures.items():
                if name == file.id:
                    yield from (f"## {code(name)}", f"From [ksy/{file.path}](../../ksy/{file.path}).")
                else:
                    yield f"### {code(name)}"
                yield from self._structure(file, spec)
            for name, rows in file.grammar.get("enums", {}).items():
                yield from (f"### {_heading(f'{file.id}.{name}', True)}", wording.code_table(rows))

    def _link(self, name: str, is_codes: bool = False) -> str:
        group = self.files[name.partition(".")[0]].group
        page = "" if group == self.group else _page_name(group)
        return f"[{code(name.rpartition('.')[2])}]({page}#{markdown.anchor(_heading(name, is_codes))})"

    def _diagram(self) -> str:
        nodes, edges = [], []
        for file in self.own:
            for name, spec in file.structures.items():
                for child, field in self._children(file, spec):
                    arrow = "-.->" if "if" in field or isinstance(field["type"], dict) else "-->"
                    label = "|n|" if "repeat" in field else ""
                    nodes += [name, child]
                    edges.append(f"{name.replace('.', '__')} {arrow}{label} {child.replace('.', '__')}")
        labels = [f'{name.replace(".", "__")}["{name.rpartition(".")[2]}"]' for name in nodes]
        lines = "".join(f"  {line}\n" for line in dict.fromkeys(labels + edges))
        return f"```mermaid\nflowchart LR\n{lines}```"

    def _children(self, file: _File, spec: Spec) -> Iterator[tuple[str, Spec]]:
        for field in (*spec.get("seq", []), *spec.get("instances", {}).values()):
            for kind in _types_of(field):
                name = file.qualify(kind.partition("(")[0].strip(), "types")
                if name in self.structures and not self.structures[name].get("-leaf"):
                    yield name, field

    def _structure(self, file: _File, spec: Spec) -> Iterator[str]:
        clause = wording.clause(spec)
        yield prose(spec.get("doc", "")) + (f" ({clause})" if clause else "")
        params = [
            (code(item["id"]), item["type"], prose(item.get("doc", ""))) for item in spec.get("params", [])
        ]
        yield table(("Parameter", "Type", "Meaning"), params)
        fields = [
            (wording.name(item.get("id", ""), item), self._bits(file, item), *self._details(file, item))
            for item in spec.get("seq", [])
        ]
        yield table(("Field", "Bits", "Condition", "Meaning", "Clause"), fields)
        instances = [
            (wording.name(name, item), self._origin(file, item), *self._details(file, item))
            for name, item in spec.get("instances", {}).items()
        ]
        yield table(("Derived", "Value", "Condition", "Meaning", "Clause"), instances)

    def _details(self, file: _File, field: Spec) -> tuple[str, str, str]:
        sentences = [prose(field.get("doc", "")), *wording.remarks(field)]
        for key, lead in (("enum", "Codes"), ("-bit-table", "Bits")):
            if key in field:
                sentences.append(f"{lead}: {self._link(file.qualify(field[key], 'enums'), True)}.")
        return code(field["if"]) if "if" in field else "", " ".join(sentences).strip(), wording.clause(field)

    def _origin(self, file: _File, instance: Spec) -> str:
        if "value" in instance:
            return code(wording.number(instance["value"]))
        return f"{self._bits(file, instance)} at byte {code(instance.get('pos', 0))}"

    def _bits(self, file: _File, field: Spec) -> str:
        kind = field.get("type", "str")
        if isinstance(kind, dict):
            cases = [f"{self._type(file, target)} {wording.case(on)}" for on, target in kind["cases"].items()]
            content = f"by {code(kind['switch-on'])}: {', '.join(cases)}"
        else:
            content = "" if kind == "str" else self._type(file, kind)
        return ", ".join(filter(None, (wording.size(field), content, wording.repetition(field))))

    def _type(self, file: _File, kind: str) -> str:
        if width := wording.width(kind, file.grammar["meta"].get("endian", "be")):
            return width
        local, _, rest = kind.strip().partition("(")
        name, arguments = file.qualify(local.strip(), "types"), rest[:-1]
        if name not in self.structures:
            return code(kind)
        if self.structures[name].get("-leaf") and arguments:
            return code(arguments)
        return self._link(name) + (f" ({code(arguments)})" if arguments else "")
