"""The pages in docs/reference/. That they are fresh is the business of test_build.py."""

import re

import yaml

import mlpkit
from tests.support import ROOT
from tools.grammars import markdown, reference, rule_reference, sources

GRAMMARS = sources.load()
PAGES = reference.pages(GRAMMARS) | rule_reference.pages()

SMALL = """
meta: {id: small, title: Small, endian: le}
doc: A <small> one.
doc-ref: Text, 1
seq:
  - {id: sync, type: u2, valid: 0x0b77, doc: Marks it., doc-ref: 'Text, 2'}
  - {id: mode, type: {switch-on: 0, cases: {_: b2}}, -enum: kind, doc: How., doc-ref: 'Text, 3'}
  - {id: parts, type: part, repeat: expr, repeat-expr: mode.as<s4>, if: (mode | 1) == 1, doc: Them.}
types:
  part:
    seq:
      - {id: level, -orig-id: Lvl, type: b6, -scale: 0.5, -offset: -3, -unit: dB, -special: {0: mute}}
enums:
  kind:
    0: plain
    1: {id: wide, -channels: [L, R], doc: Two.}
"""


def test_a_small_grammar_in_full():
    lines = reference.pages({"new/small.ksy": yaml.safe_load(SMALL)})["new.md"].splitlines()
    for line in (
        r"A \<small> one. (Text, 1)",
        "| Field | Bits | Condition | Meaning | Clause |",
        "| `sync` | 16 little-endian |  | Marks it. Always `2935`. | Text, 2 |",
        "| `mode` | 2 |  | How. Codes: [`kind`](#smallkind-codes). | Text, 3 |",
        r"| `parts` | [`part`](#smallpart), `mode` times | `(mode \| 1) == 1` | Them. |  |",
        "| `level` (`Lvl`) | 6 |  | Value: n \N{MULTIPLICATION SIGN} 0.5 - 3, in dB. 0 means mute. |  |",
        "| Code | Name | Channels | Meaning |",
        "| 1 | `wide` | L, R | Two. |",
        "  small -.->|n| small__part",
    ):
        assert line in lines


def test_every_field_and_code_has_a_row():
    assert PAGES.keys() >= {"truehd.md", "dolby-e.md", "dts.md", "carriers.md", "rules.md"}
    sections = dict(re.findall(r"^#+ (`.*)\n((?:(?!#).*\n)*)", "".join(PAGES.values()), re.MULTILINE))
    for grammar in GRAMMARS.values():
        id = grammar["meta"]["id"]
        for name, spec in {"": grammar, **grammar.get("types", {})}.items():
            rows = re.findall(r"^\| `(\w+)`", sections[f"`{id}.{name}`" if name else f"`{id}`"], re.MULTILINE)
            listed = [field["id"] for field in (*spec.get("params", []), *spec.get("seq", []))]
            assert rows == [*listed, *spec.get("instances", {})]
        for name, codes in grammar.get("enums", {}).items():
            rows = re.findall(r"^\| (\d\w*) \|", sections[f"`{id}.{name}` codes"], re.MULTILINE)
            assert [int(row, 0) for row in rows] == list(codes)


def test_every_rule_has_a_row():
    rows = re.findall(r"^\| `(\S+)` \| (\w+) \|", PAGES["rules.md"], re.MULTILINE)
    assert sorted(rows) == sorted((rule.id, str(rule.severity)) for rule in mlpkit.rules())


def test_tables_are_rectangular():
    for text in PAGES.values():
        for table in re.findall(r"(?:^\|.*\n)+", text, re.MULTILINE):
            assert len({len(re.findall(r"(?<!\\)\|", line)) for line in table.splitlines()}) == 1, table


def test_every_link_leads_somewhere():
    anchors = {}
    for name, text in PAGES.items():
        anchors[name] = [markdown.anchor(title) for title in re.findall(r"^#+ (.*)", text, re.MULTILINE)]
        assert len(set(anchors[name])) == len(anchors[name])
    for name, text in PAGES.items():
        for page, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
            if anchor:
                assert anchor in anchors[page or name]
            else:
                assert (ROOT / "docs" / "reference" / page).exists()
