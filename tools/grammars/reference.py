"""The reference pages: every structure, field and code table in the grammars, one page a format."""

from collections.abc import Iterator
from dataclasses import dataclass

from tools.grammars.checked_fields import rules_of
from tools.grammars.idioms import Spec, code_widths, fields_of, primitive_bits, without_workarounds
from tools.grammars.meanings import meanings_of
from tools.grammars.pages import markdown, wording
from tools.grammars.pages.code_tables import CodeTable
from tools.grammars.pages.diagrams import diagram
from tools.grammars.pages.markdown import code, prose, table
from tools.grammars.sources import Grammar
from tools.grammars.tables import fixed_fields

# A folder of ksy/ that is not named here gets a page under its own name.
TITLES = {
    "truehd": "TrueHD and MLP",
    "atmos": "Atmos objects",
    "dolby_e": "Dolby E",
    "dts": "DTS",
    "carriers": "Carriers",
    "matroska": "Matroska",
    "mp4": "MP4 and MOV",
    "mxf": "MXF",
}
SHARED_PAGES = {"common": "carriers"}

INTRODUCTION = """\
Fields are in stream order, most significant bit first unless marked little-endian. A field with a condition
is present only when the condition holds. Expressions are in Kaitai Struct's language: `_index` counts
repetitions from 0, and `_io` is the stream being read. [Porting](../porting.md) has the checksums.
"Also as" names a field's [meanings](../porting.md#meanings), which Python and exported parsers have.
"Checked by" leads to the [rules](rules.md) that test a field's value. A checksum's rule is given only beside
the checksum itself, though it guards every field that it covers.

Every field, code and column has one of these sources. Where a specification gives a field's place and
does not say what it means, the source of the meaning follows."""

SOURCES = {
    "specified": "The format's own specification, at the clause given.",
    "standard": "Another standard, which that specification refers to or leaves the matter to.",
    "observed": "No text. It was seen in real streams.",
    "practice": "No text. It is what other implementations or equipment do.",
}


def pages(grammars: dict[str, Grammar]) -> dict[str, str]:
    book = _Book(grammars)
    groups = dict.fromkeys(file.group for file in book.files.values())
    return {_page_name(group): markdown.page(_Page(group, book).blocks()) for group in groups}


def places(grammars: dict[str, Grammar]) -> dict[str, str]:
    """Where each structure is described, as the target of a link."""
    files = [_File(path, grammar) for path, grammar in grammars.items()]
    return {
        name: f"{_page_name(file.group)}#{markdown.anchor(_heading(name, False))}"
        for file in files
        for name in file.structures
    }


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


class _Book:
    """What the pages need to know of all grammars together."""

    def __init__(self, grammars: dict[str, Grammar]) -> None:
        files = [_File(path, grammar) for path, grammar in without_workarounds(grammars).items()]
        self.files = {file.id: file for file in files}
        self.structures = {name: spec for file in files for name, spec in file.structures.items()}
        self.fixed_fields = fixed_fields(grammars)
        self.meanings = meanings_of(grammars)
        self.num_codes = {name: 1 << bits for name, bits in code_widths(grammars).items() if bits}
        # The codes of a mask's table are the numbers of its bits.
        self.num_codes |= {
            file.qualify(field["-bit-table"], "enums"): primitive_bits(field.get("type"))
            for file in files
            for field in fields_of({file.path: file.grammar})
            if "-bit-table" in field
        }


class _Page:
    def __init__(self, group: str, book: _Book) -> None:
        self.group, self.book = group, book
        self.files, self.structures = book.files, book.structures
        self.own = [file for file in book.files.values() if file.group == group]

    def blocks(self) -> Iterator[str]:
        yield from (markdown.notice("ksy/"), f"# {TITLES.get(self.group, self.group)}: field reference")
        yield from (INTRODUCTION, table(("Source", "The fact comes from"), list(SOURCES.items())))
        contents = [(self._link(file.id), prose(file.grammar["meta"].get("title", ""))) for file in self.own]
        yield table(("Grammar", "Describes"), contents)
        yield from ("## How the structures nest", self._nesting())
        yield "A dotted arrow leads to a structure that is not always there, and n marks one that repeats."
        for file in self.own:
            for name, spec in file.structures.items():
                if name == file.id:
                    yield from (f"## {code(name)}", f"From [ksy/{file.path}](../../ksy/{file.path}).")
                    yield wording.references(file.grammar["meta"].get("xref", {}))
                else:
                    yield f"### {code(name)}"
                yield from self._structure(file, name, spec)
            for name in file.grammar.get("enums", {}):
                yield f"### {_heading(f'{file.id}.{name}', True)}"
                num_codes = self.book.num_codes.get(f"{file.id}.{name}", 0)
                yield from CodeTable.of(file.grammar, name).blocks(num_codes)

    def _link(self, name: str, is_codes: bool = False) -> str:
        group = self.files[name.partition(".")[0]].group
        page = "" if group == self.group else _page_name(group)
        return f"[{code(name.rpartition('.')[2])}]({page}#{markdown.anchor(_heading(name, is_codes))})"

    def _nesting(self) -> str:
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

    def _structure(self, file: _File, name: str, spec: Spec) -> Iterator[str]:
        clause = wording.clause(spec)
        yield prose(spec.get("doc", "")) + (f" ({clause})" if clause else "")
        yield from self._bit_diagram(self.book.fixed_fields[name], spec.get("seq", []))
        params = [
            (code(item["id"]), item["type"], prose(item.get("doc", ""))) for item in spec.get("params", [])
        ]
        yield table(("Parameter", "Type", "Meaning"), params)
        source = spec.get("-source") or file.grammar.get("-source", "")

        def row(id: str, field: Spec, content: str) -> tuple[str, ...]:
            condition = code(field["if"]) if "if" in field else ""
            rules = ", ".join(f"[{code(rule)}](rules.md#{rule})" for rule in rules_of(f"{name}.{id}"))
            cited = wording.source(field, source), wording.clause(field)
            readings = ", ".join(code(each.name) for each in self.book.meanings[name] if each.member == id)
            meaning = self._meaning(file, field) + (f" Also as {readings}." if readings else "")
            return wording.name(id, field), content, condition, meaning, *cited, rules

        details = "Condition", "Meaning", "Source", "Clause", "Checked by"
        fields = [row(item.get("id", ""), item, self._bits(file, item)) for item in spec.get("seq", [])]
        yield table(("Field", "Bits", *details), fields)
        instances = [
            row(id, item, self._origin(file, item)) for id, item in spec.get("instances", {}).items()
        ]
        yield table(("Derived", "Value", *details), instances)

    @staticmethod
    def _bit_diagram(fixed: list[tuple[str, int]], fields: list[Spec]) -> Iterator[str]:
        """A structure that varies gets one too, if it opens with several fields that do not."""
        is_whole = len(fixed) == len(fields)
        if len(fixed) > (0 if is_whole else 1):
            yield diagram(fixed)
            if not is_whole:
                yield f"From {code(fields[len(fixed)]['id'])} on, the layout varies."

    def _meaning(self, file: _File, field: Spec) -> str:
        sentences = [prose(field.get("doc", "")), *wording.remarks(field)]
        for key, lead in (("enum", "Codes"), ("-bit-table", "Bits")):
            if key in field:
                sentences.append(f"{lead}: {self._link(file.qualify(field[key], 'enums'), True)}.")
        return " ".join(sentences).strip()

    def _origin(self, file: _File, instance: Spec) -> str:
        if "value" in instance:
            return code(wording.number(instance["value"]))
        return self._bits(file, instance) + (f" at byte {code(instance['pos'])}" if "pos" in instance else "")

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
