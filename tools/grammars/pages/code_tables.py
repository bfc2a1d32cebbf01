"""An enum in the reference: its clause, what its columns mean, and its rows, the reserved ones included."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from tools.grammars.idioms import Spec, listed_rows
from tools.grammars.pages import wording
from tools.grammars.pages.markdown import code, prose, table
from tools.grammars.sources import Grammar

# Up to so many codes, those without a name are listed. Beyond that, one row stands for them all.
MOST_CODES = 256


@dataclass(frozen=True)
class CodeTable:
    rows: dict[int, Spec]
    # Its entry in the grammar's `-code-tables`.
    notes: Spec
    source: str

    @classmethod
    def of(cls, grammar: Grammar, name: str) -> "CodeTable":
        rows = grammar["enums"][name]
        notes = grammar.get("-code-tables", {}).get(name) or {}
        return cls(
            listed_rows(rows),
            notes,
            notes.get("-source") or grammar.get("-source", ""),
        )

    @property
    def columns(self) -> dict[str, Spec]:
        """The `doc` and the `-source` of each column, by its key without the dash."""
        keys = [key[1:] for row in self.rows.values() for key in row if key[0] == "-" and key != "-source"]
        entries = {key: self.notes.get("columns", {}).get(key, "") for key in keys}
        return {
            key: {"-source": self.source} | (entry if isinstance(entry, dict) else {"doc": entry})
            for key, entry in entries.items()
        }

    def blocks(self, num_codes: int) -> Iterator[str]:
        """`num_codes` is how many codes its field can hold, or 0 if no field holds it."""
        clause = wording.clause(self.notes)
        yield " ".join(
            filter(None, (prose(self.notes.get("doc", "")), (f"Clause: {clause}." if clause else "")))
        )
        explained = [
            (_heading(key), prose(column.get("doc", "")), column["-source"])
            for key, column in self.columns.items()
        ]
        yield table(("Column", "Meaning", "Source"), explained)
        headings = ["Code", "Name", *map(_heading, self.columns), "Meaning", "Source"]
        lines = [(value, self._row(value, row)) for value, row in self.rows.items()]
        gaps = [(first, self._gap(codes)) for first, codes in self._unlisted(num_codes)]
        yield table(headings, [line for _, line in sorted(lines + gaps, key=lambda line: line[0])])

    def _row(self, value: int, row: Spec) -> list[str]:
        cells = [_cell(row.get(f"-{key}", "")) for key in self.columns]
        source, clause = row.get("-source", self.source), wording.clause(row)
        cited = f"{source} ({clause})" if clause else source
        return [wording.number(value), code(row["id"]), *cells, prose(row.get("doc", "")), cited]

    def _gap(self, codes: str) -> list[str]:
        # A table from any other source may list only the codes that mlpkit needs.
        usual = "Reserved" if self.source == "specified" and codes != "Any other" else "Not named here"
        return [codes, "", *[""] * len(self.columns), f"*{prose(self.notes.get('unlisted', usual))}*", ""]

    def _unlisted(self, num_codes: int) -> Iterator[tuple[int, str]]:
        """Each run of codes without a name: the code by which to sort it, and the run in words."""
        if not 0 < num_codes <= MOST_CODES:
            if num_codes or "unlisted" in self.notes:
                yield max(self.rows) + 1, "Any other"
            return
        like_the_rows = type(next(iter(self.rows)))
        for is_listed, run in groupby(range(num_codes), self.rows.__contains__):
            first, *more = run
            if not is_listed:
                yield first, " to ".join(wording.number(like_the_rows(end)) for end in (first, *more[-1:]))


def _heading(key: str) -> str:
    return key.replace("-", " ").capitalize()


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return ("; " if any(isinstance(item, list) for item in value) else ", ").join(map(_cell, value))
    return prose(wording.number(value))
