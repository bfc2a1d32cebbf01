"""The kit's files."""

import json
from collections.abc import Iterable, Iterator
from pathlib import Path

from tools.conformance.cases import Case
from tools.conformance.expected import Expectations
from tools.grammars import output, sources
from tools.grammars.idioms import members_of, named_structures
from tools.grammars.ports.meaning_instances import with_meanings
from tools.grammars.ports.preparations import name_unlisted_codes
from tools.grammars.sources import Grammar

REFUSED = "refused"
CPP_LISTING = "structures.inc"
CPP_TYPES = {"bool": "truth", "bytes": "bytes"}


class Kit:
    """With `stock`, it is for parsers that the compiler made from `ksy/` as it is, which have no meanings."""

    def __init__(self, *, stock: bool = False) -> None:
        self._grammars = sources.load()
        if not stock:
            self._grammars = with_meanings(self._grammars)
            name_unlisted_codes(self._grammars)

    def write(self, cases: Iterable[Case], folder: Path) -> set[str]:
        """One file a grammar, and another for what it must refuse. Gives the structures that were read."""
        expectations = Expectations(self._grammars)
        lines: dict[str, list[str]] = {}
        for case in dict.fromkeys(cases):
            params = [each.hex() if isinstance(each, bytes) else each for each in case.params]
            entry: dict[str, object] = {
                "structure": case.structure,
                "params": params,
                "data": case.data.hex(),
            }
            name = f"{case.structure.partition('.')[0]}.jsonl"
            if tree := case.parse():
                lines.setdefault(name, []).append(json.dumps(entry | expectations.of(tree)))
            elif reason := case.refusal():
                lines.setdefault(f"{REFUSED}/{name}", []).append(json.dumps(entry | {REFUSED: reason}))
        lines[CPP_LISTING] = list(_cpp_listing(self._grammars))
        output.write({name: "\n".join(each) + "\n" for name, each in lines.items()}, folder)
        return expectations.reached


def _cpp_listing(grammars: dict[str, Grammar]) -> Iterator[str]:
    """C++ cannot look a member up by name, so its checker is compiled with this list of them all."""
    yield "// Made by tools/conformance_kit.py. Define STRUCTURE and its parts before each inclusion."
    yield from (f'#include "{grammar["meta"]["id"]}.h"' for grammar in grammars.values())
    for name, _, spec in named_structures(grammars):
        kinds = [CPP_TYPES.get(param["type"], "integer") for param in spec.get("params", [])]
        params = " ".join(f"PARAM({index}, {kind})" for index, kind in enumerate(kinds))
        members = " ".join(
            f"{'OPTIONAL_MEMBER' if 'if' in member else 'MEMBER'}({id})"
            for id, member in members_of(spec).items()
        )
        yield f'STRUCTURE("{name}", {name.replace(".", "_t::")}_t, {params}, {members})'
