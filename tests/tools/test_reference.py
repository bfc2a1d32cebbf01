"""The pages in docs/reference/. That they are fresh is the business of test_build.py."""

import re

import yaml

import mlpkit
from mlpkit.core.grammar.fields import Check
from mlpkit.core.grammar.tables import structure
from tests.support import ROOT
from tools.grammars import checked_fields, reference, sources
from tools.grammars.idioms import listed_rows
from tools.grammars.pages import diagrams, markdown, rule_reference

GRAMMARS = sources.load()
PAGES = reference.pages(GRAMMARS) | rule_reference.pages(GRAMMARS)
SECTIONS = dict(re.findall(r"^#+ (`.*)\n((?:(?!#).*\n)*)", "".join(PAGES.values()), re.MULTILINE))

SMALL = """
meta: {id: small, title: Small, xref: {iso: 1-2, mime: [a/b, a/c]}, endian: le}
doc: A <small> one.
doc-ref: Text, 1
-source: specified
seq:
  - {id: sync, type: u2, valid: 0x0b77, doc: Marks it., doc-ref: 'Text, 2'}
  - {id: mode, type: {switch-on: 0, cases: {_: b2}}, -enum: kind, doc: How., doc-ref: 'Text, 3'}
  - {id: parts, type: part, repeat: expr, repeat-expr: mode.as<s4>, if: (mode | 1) == 1, doc: Them.,
     -source: observed}
types:
  part:
    -source: standard
    seq:
      - {id: level, -orig-id: Lvl, type: b6, -scale: 0.5, -offset: -3, -unit: dB, -special: {0: mute},
         -meaning-source: practice}
-code-tables:
  kind: {doc-ref: 'Text, Table 1', columns: {channels: {doc: Those fed., -source: practice}}}
enums:
  kind:
    0: plain
    1: {id: wide, -channels: [L, R], doc: Two., -source: observed}
"""


def test_a_small_grammar_in_full():
    lines = reference.pages({"new/small.ksy": yaml.safe_load(SMALL)})["new.md"].splitlines()
    for line in (
        r"A \<small> one. (Text, 1)",
        "| Field | Bits | Condition | Meaning | Source | Clause | Checked by |",
        "| `sync` | 16 little-endian |  | Marks it. Always `2935`. | specified | Text, 2 |  |",
        "| `mode` | 2 |  | How. Codes: [`kind`](#smallkind-codes). "
        "Also as `mode_channels`. | specified | Text, 3 |  |",
        r"| `parts` | [`part`](#smallpart), `mode` times | `(mode \| 1) == 1` | Them. | observed |  |  |",
        "| `level` (`Lvl`) | 6 |  | Value: n \N{MULTIPLICATION SIGN} 0.5 - 3, in dB. 0 means mute. "
        "Also as `level_value`. "
        "| standard; meaning: practice |  |  |",
        "From `parts` on, the layout varies.",
        "Clause: Text, Table 1.",
        "References: ISO 1-2; media type a/b, a/c.",
        "| Channels | Those fed. | practice |",
        "| Code | Name | Channels | Meaning | Source |",
        "| 0 | `plain` |  |  | specified |",
        "| 1 | `wide` | L, R | Two. | observed |",
        "| 2 to 3 |  |  | *Reserved* |  |",
        "  small -.->|n| small__part",
    ):
        assert line in lines


def test_every_field_and_code_has_a_row():
    assert PAGES.keys() >= {"truehd.md", "dolby-e.md", "dts.md", "carriers.md", "rules.md"}
    for grammar in GRAMMARS.values():
        id = grammar["meta"]["id"]
        for name, spec in {"": grammar, **grammar.get("types", {})}.items():
            rows = re.findall(r"^\| `(\w+)`", SECTIONS[f"`{id}.{name}`" if name else f"`{id}`"], re.MULTILINE)
            listed = [field["id"] for field in (*spec.get("params", []), *spec.get("seq", []))]
            assert rows == [*listed, *spec.get("instances", {})]
        for name, codes in grammar.get("enums", {}).items():
            rows = re.findall(r"^\| (\d\w*) \| `", SECTIONS[f"`{id}.{name}` codes"], re.MULTILINE)
            assert [int(row, 0) for row in rows] == sorted(listed_rows(codes))


def test_every_rule_has_a_row():
    rows = re.findall(r"^\| `(\S+)` \| (\w+) \|", PAGES["rules.md"], re.MULTILINE)
    assert sorted(rows) == sorted((rule.id, str(rule.severity)) for rule in mlpkit.rules())


def test_a_bit_diagram():
    drawn = diagrams.diagram([("sync", 8), ("flag", 1), ("length", 25), ("id", 30), ("key", 128), ("end", 4)])
    lines = drawn.splitlines()
    assert lines[1].split() == ["byte", *map(str, range(32))]
    rows = [line.split("|") for line in lines if "|" in line]
    assert [(int(row[0]), [(cell.strip(), (len(cell) + 1) // 3) for cell in row[1:-1]]) for row in rows] == [
        (0, [("sync", 8), ("A", 1), ("length", 23)]),
        (4, [("B", 2), ("id", 30)]),
        (8, [("key (16 bytes)", 32)]),
        (24, [("end", 4)]),
    ]
    assert [line.split() for line in lines[-3:-1]] == [["A", "flag"], ["B", "length"]]


def test_every_fixed_structure_has_a_diagram_of_its_fields():
    for name, section in SECTIONS.items():
        fields = [] if name.endswith("codes") else structure(name.strip("`")).fields
        if fields and all(field.bits and not (field.conditional or field.repeated) for field in fields):
            drawn = re.search(r"```text\n(.*?)```", section, re.DOTALL)[1]
            assert {field.name for field in fields} <= set(re.findall(r"\w+", drawn)), name


def test_the_list_of_checked_fields_is_current():
    listed = checked_fields.fields_by_rule()
    unlike = sorted(listed.keys() ^ {rule.id for rule in mlpkit.rules()})
    assert not unlike, "each rule needs an entry in tools/grammars/checked_fields.yaml; {} if it has no field"
    known = {
        f"{kind.full_name}.{name}"
        for kind in map(structure, reference.places(GRAMMARS))
        for name in (*(field.name for field in kind.fields), *kind.derived, *kind.look_aheads)
    }
    assert [field for fields in listed.values() for field in fields if field not in known] == []


def test_every_checksum_leads_to_a_rule():
    fields = [field for name in reference.places(GRAMMARS) for field in structure(name).fields]
    checksums = [field.id for field in fields if field.check != Check()]
    assert [name for name in checksums if not checked_fields.rules_of(name)] == []
    assert "[`truehd.substream-crc`](rules.md#truehd.substream-crc)" in PAGES["truehd.md"]
    assert "[`substream_crc`](truehd.md#truehd_access_unitsegment_check)" in PAGES["rules.md"]


def test_tables_are_rectangular():
    for text in PAGES.values():
        for table in re.findall(r"(?:^\| .*\n)+", text, re.MULTILINE):
            assert len({len(re.findall(r"(?<!\\)\|", line)) for line in table.splitlines()}) == 1, table


def test_every_link_leads_somewhere():
    anchors = {}
    for name, text in PAGES.items():
        anchors[name] = [markdown.anchor(title) for title in re.findall(r"^#+ (.*)", text, re.MULTILINE)]
        anchors[name] += re.findall(r'<a name="(.*?)">', text)
        assert len(set(anchors[name])) == len(anchors[name])
    for name, text in PAGES.items():
        for page, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
            if page.startswith("../") and anchor:
                headings = re.findall(
                    r"^#+ (.*)", (ROOT / "docs" / page[3:]).read_text("utf-8"), re.MULTILINE
                )
                assert anchor in map(markdown.anchor, headings)
            elif anchor:
                assert anchor in anchors[page or name]
            else:
                assert (ROOT / "docs" / "reference" / page).exists()
