"""Holds the grammars to Kaitai's style guide, and to what keeps them portable.

Three departures are meant. A field keeps the specification's name, where the guide would prefer
`num_` or `len_`. Padding is a field, so that a parsed structure can be written again. Lines are as
wide as the Python's.
"""

import re

import pytest
import yaml

from tests.tools.alignment import bit_width, false_alignments, needless_switches
from tests.tools.names import Names
from tools.grammars import sources
from tools.grammars.idioms import expressions_of
from tools.grammars.pages.code_tables import CodeTable
from tools.grammars.reference import SOURCES

GRAMMARS = sources.load()
NAMES = Names(GRAMMARS)
WIDEST_LINE = 110

# A key that is not listed is refused, which rules out opaque types.
SECTIONS = "meta doc doc-ref params seq instances types enums"
META = "id title application file-extension xref license ks-version imports encoding endian bit-endian"
PARAM = "id type enum doc doc-ref"
FIELD = """id -orig-id io pos value size size-eos process type enum contents pad-right terminator include
consume eos-error encoding repeat repeat-expr repeat-until if doc doc-ref"""

each_grammar = pytest.mark.parametrize("path", GRAMMARS)


def structures(grammar):
    return {"": grammar, **grammar.get("types", {})}.items()


def fields(grammar):
    for name, spec in structures(grammar):
        yield from ((f"{name}.{field.get('id')}", field) for field in spec.get("seq", []))
        yield from ((f"{name}.{id}", field) for id, field in spec.get("instances", {}).items())


def is_in_order(spec, order):
    """The guide gives no place to `valid`, or to custom keys."""
    order = order.split()
    keys = [key for key in spec if key in order or not (key == "valid" or key.startswith("-"))]
    return keys == [key for key in order if key in keys]


def faults_of_order(grammar):
    groups = [("meta", grammar["meta"], META)]
    for name, spec in structures(grammar):
        groups += [(name or "root", spec, SECTIONS)]
        groups += [(f"{name}.{param['id']}", param, PARAM) for param in spec.get("params", [])]
    groups += [(name, field, FIELD) for name, field in fields(grammar)]
    return [name for name, spec, order in groups if not is_in_order(spec, order)]


def undocumented(grammar):
    cited = [*structures(grammar), *fields(grammar)]
    params = [(param["id"], param) for _, spec in structures(grammar) for param in spec.get("params", [])]
    found = [f"{name}: doc" for name, spec in (*cited, *params) if not str(spec.get("doc") or "").strip()]
    return found + [f"{name}: doc-ref" for name, spec in cited if not spec.get("doc-ref")]


def unportable(grammar):
    inner = {*grammar.get("types", {}), *grammar.get("enums", {})}
    for name, field in fields(grammar):
        kind = field.get("type")
        if any(bit_width(case) > 32 for case in cases_of(kind)):
            yield f"{name}: JavaScript cannot read a bit field of more than 32 bits; split it, or use u8"
        if not field.get("process", "xor(").startswith("xor("):
            yield f"{name}: xor is the only process that every runtime has"
        if re.search(r"\b_(parent|root)\b", str({**field, "doc": ""})):
            yield f"{name}: pass a parameter, as typed languages may not know the parent's type"
        if name.startswith(".") and name[1:] in inner:
            yield f"{name}: C# allows no type or enum with the name of a field"
    for name, spec in grammar.get("types", {}).items():
        if spec.keys() & {"meta", "types", "enums"}:
            yield f"{name}: types and enums belong directly under the root"
    for name, rows in grammar.get("enums", {}).items():
        if "unknown" in [row if isinstance(row, str) else row["id"] for row in rows.values()]:
            yield f"{name}: Rust keeps the name unknown for other codes"


def faults_of_sources(grammar):
    """The file has a source, each code table a clause, and each column a meaning."""
    marked = [("file", grammar, None)]
    for name, spec in structures(grammar):
        own = spec.get("-source", grammar.get("-source"))
        members = {field["id"]: field for field in spec.get("seq", [])} | spec.get("instances", {})
        marked += [(name, spec, own), *((f"{name}.{id}", field, own) for id, field in members.items())]
    for name in grammar.get("enums", {}):
        table = CodeTable.of(grammar, name)
        parts = {"": table.notes, **table.rows, **table.columns}
        marked += [(f"{name}.{key}", part, table.source) for key, part in parts.items()]
        if not table.notes.get("doc-ref"):
            yield f"{name}: no doc-ref in -code-tables"
        if table.notes.keys() - {"doc", "doc-ref", "-source", "unlisted", "columns"}:
            yield f"{name}: an unknown key in -code-tables"
        explained = {key for key, column in table.notes.get("columns", {}).items() if column}
        yield from (
            f"{name}: column {key} in -code-tables" for key in sorted(explained ^ table.columns.keys())
        )
    yield from (
        f"{name}: no such enum" for name in grammar.get("-code-tables", {}) if name not in grammar["enums"]
    )
    for name, spec, inherited in marked:
        source = spec.get("-source", inherited)
        if not {source, spec.get("-meaning-source", source)} <= SOURCES.keys():
            yield f"{name}: -source must be one of {', '.join(SOURCES)}"
        elif source == "specified" and str(spec.get("doc-ref")).lower().startswith(("not spec", "observed")):
            yield f"{name}: its doc-ref says that it is not specified"


def nullable_enums_in_expressions(names):
    for structure in names.structures:
        for name in names.members(structure):
            for used in names.used_in(structure, name):
                if names.can_be_null(*used):
                    yield f"{structure}.{name} uses {'.'.join(used)}"


def needless_casts(grammar):
    """Java narrows a bit field by itself except in an argument, and the tool casts for C# and Rust."""
    for name, field in fields(grammar):
        if any(".as<s4>" in holder[key] for holder, key in expressions_of(field) if key != "type"):
            yield name


def faults_of_representations(names):
    """The Web IDE shows one beside each structure. The root of a whole file is never shown as a line."""
    for name, spec in names.structures.items():
        text = spec.get("-webide-representation", "")
        is_root = "." not in name and "seq" in spec and "file-extension" not in spec["meta"]
        if not text and (is_root or name.endswith("_file.entry")):
            yield f"{name} has none"
        for path in re.findall(r"\{([\w.]+)", text):
            if len(list(names.follow(name, path.split(".")))) <= path.count("."):
                yield f"{name} has no {path}"


def cases_of(kind):
    return kind["cases"].values() if isinstance(kind, dict) else [kind]


def faults_of_layout(text):
    """Flow style is for the values of custom keys, `any-of` and the switch of one case."""
    key = None
    for token in yaml.scan(text):
        line = token.start_mark.line + 1
        if isinstance(token, yaml.KeyToken) and not text[token.start_mark.index - 1 :].startswith("{"):
            key = key if key and key[0] == line else (line, text[token.start_mark.index :].partition(":")[0])
        is_flow = isinstance(token, (yaml.FlowMappingStartToken, yaml.FlowSequenceStartToken))
        if is_flow and not (key[1].startswith("-") or key[1] in ("any-of", "type")):
            yield f"line {line}: flow style"
        if isinstance(token, (yaml.DocumentStartToken, yaml.DirectiveToken, yaml.AnchorToken)):
            yield f"line {line}: document header, directive or anchor"
    for match in re.finditer(r"^( *)(- )?[\w-]+:\n( *)(- )?", text, re.MULTILINE):
        if len(match[3]) != len(match[1] + (match[2] or "")) + 2:
            yield f"{match[0].split()[0]} is not followed by an indent of two"
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) > WIDEST_LINE or line != line.rstrip() or "\t" in line or line.strip() == "-":
            yield f"line {number}: too long, or wrong white space"
    if not text.endswith("\n"):
        yield "no newline at the end"


@each_grammar
def test_layout(path):
    assert not list(faults_of_layout((sources.KSY / path).read_bytes().decode("utf-8")))


@each_grammar
def test_meta(path):
    meta = GRAMMARS[path]["meta"]
    assert meta["title"]
    assert meta.get("xref"), "name the grammar's sources under `xref`, as in `iso: 13818-1`"
    assert (meta["license"], meta["ks-version"]) == ("MIT", "0.11")
    extensions = meta.get("file-extension", "")
    assert isinstance(extensions, str) or len(extensions) > 1


@each_grammar
def test_keys_are_in_order(path):
    assert not faults_of_order(GRAMMARS[path])


@each_grammar
def test_everything_has_doc_and_doc_ref(path):
    assert not undocumented(GRAMMARS[path])


@each_grammar
def test_everything_has_a_source(path):
    assert not list(faults_of_sources(GRAMMARS[path]))


@each_grammar
def test_portability(path):
    assert not list(unportable(GRAMMARS[path]))


def test_no_target_aligns_inside_a_byte():
    assert not false_alignments(GRAMMARS), "give these the type {switch-on: 0, cases: {_: bN}}"


def test_every_switch_of_one_case_is_needed():
    assert not sorted(set(needless_switches(sources.load())))


@each_grammar
def test_only_an_argument_is_cast_to_s4(path):
    assert not list(needless_casts(GRAMMARS[path]))


def test_no_expression_depends_on_an_enum_that_can_be_null():
    assert not list(nullable_enums_in_expressions(NAMES)), "use `-enum`, and compare with `enum::name.to_i`"


def test_the_main_types_have_a_representation_for_the_web_ide():
    assert not list(faults_of_representations(NAMES))


NULLS = """
meta: {id: nulls}
-webide-representation: "{parts.kind} {parts.knid}"
seq:
  - {id: flag, type: {switch-on: 0, cases: {_: b1}}}
  - {id: whole, type: b1, enum: two}
  - {id: spare, type: b6}
  - {id: parts, type: part, repeat: until, repeat-until: _.kind == two::a}
instances:
  sound: {value: whole.to_i + parts.last.number}
  indexed: {value: "parts[spare.as<s4>].kind.to_i"}
  named: {value: parts.last.named != two::a}
types:
  part:
    seq: [{id: kind, type: u1, enum: two}, {id: number, type: u1}]
    instances: {named: {value: number, enum: two}}
enums: {two: {0: a, 1: b}}
"""


def test_the_checks_of_workarounds_find_faults():
    grammars = {"nulls.ksy": yaml.safe_load(NULLS)}
    assert list(nullable_enums_in_expressions(Names(grammars))) == [
        "nulls.parts uses nulls.part.kind",
        "nulls.indexed uses nulls.part.kind",
        "nulls.named uses nulls.part.named",
    ]
    assert list(needless_switches(grammars)) == ["nulls.flag"]
    assert list(needless_casts(grammars["nulls.ksy"])) == [".indexed"]
    assert list(faults_of_representations(Names(grammars))) == ["nulls has no parts.knid"]


BAD = """\
meta: {id: bad}
doc: Bad.
doc-ref: Nowhere
seq:
- id: wide
  doc: Out of order.
  type: b33
- id: part
  type: part
  doc-ref: Nowhere
types:
  part:
    doc: A part.
    doc-ref: Nowhere
"""


def test_these_checks_find_faults():
    bad = yaml.safe_load(BAD)
    assert list(faults_of_layout(BAD)) == ["line 1: flow style", "seq: is not followed by an indent of two"]
    assert faults_of_order(bad) == [".wide"]
    assert undocumented(bad) == [".part: doc", ".wide: doc-ref"]
    assert [fault.partition(":")[0] for fault in unportable(bad)] == [".wide", ".part"]
    assert false_alignments({"bad.ksy": bad}) == ["bad.wide"]
    assert next(faults_of_sources(bad)).startswith("file: -source must be")
    bad |= {
        "-source": "specified",
        "doc-ref": "Not specified",
        "enums": {"kind": {0: {"id": "a", "-size": 1}}},
    }
    assert list(faults_of_sources(bad))[:3] == [
        "kind: no doc-ref in -code-tables",
        "kind: column size in -code-tables",
        "file: its doc-ref says that it is not specified",
    ]
