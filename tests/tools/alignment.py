"""Finds where the compiler would skip to a byte boundary that the format does not have.

For every target but Java and Python, it aligns the stream after a bit field unless another follows,
even when what follows is a structure made of bit fields. A switch does not count as a bit field.
"""

import re
from itertools import combinations

from tools.grammars.idioms import named_structures, plain_type
from tools.grammars.sources import all_imports_of

ALIGNED = frozenset({0})
ANYWHERE = frozenset(range(8))


def bit_width(kind):
    match = re.fullmatch(r"b(\d+)", kind) if isinstance(kind, str) else None
    return int(match[1]) if match else 0


def false_alignments(grammars):
    """The bit fields, as `grammar.type.field`, that may end inside a byte just before a structure."""
    walk = _Walk({grammar["meta"]["id"]: grammar for grammar in grammars.values()})
    for name in walk.grammars:
        walk.structure(name, "", ALIGNED)
    return sorted(walk.found)


def needless_switches(grammars):
    """The switches of one case that could be plain bit fields, each with its neighbours if need be."""
    for name, _, structure in named_structures(grammars):
        fields = structure.get("seq", [])
        is_switch = [plain_type(field) != field.get("type") for field in fields]
        for first, stop in combinations(range(len(fields) + 1), 2):
            if all(is_switch[first:stop]):
                run = fields[first:stop]
                plain = [field | {"type": plain_type(field)} for field in run]
                structure["seq"] = [*fields[:first], *plain, *fields[stop:]]
                is_needless = not false_alignments(_users_of(name.partition(".")[0], grammars))
                structure["seq"] = fields
                if is_needless:
                    yield from (f"{name}.{field['id']}" for field in run)


def _users_of(id, grammars):
    """A grammar with those that import it, and all that they import."""
    path = next(path for path, grammar in grammars.items() if grammar["meta"]["id"] == id)
    reach = [{other, *all_imports_of(other, grammars)} for other in grammars]
    return {other: grammars[other] for paths in reach if path in paths for other in paths}


class _Walk:
    """Follows the set of places, in bits from a byte boundary, that a parser can be at."""

    def __init__(self, grammars):
        self.grammars = grammars
        self.found = set()

    def structure(self, grammar, local, places):
        spec = self.grammars[grammar]["types"][local] if local else self.grammars[grammar]
        if spec.get("-leaf"):
            return ANYWHERE
        for instance in spec.get("instances", {}).values():
            self.type(grammar, instance.get("type"), ALIGNED)
        before, earlier = {}, places
        for field in spec.get("seq", []):
            kind = field.get("type")
            is_bytes = "size" in field or "size-eos" in field or re.fullmatch(r"[usf]\d(be|le)?", str(kind))
            if bit_width(before.get("type")) and not (bit_width(kind) or is_bytes or places == ALIGNED):
                self.found.add(".".join(filter(None, (grammar, local, before["id"]))))
            if is_bytes:
                self.type(grammar, kind, ALIGNED)
                after = ALIGNED
            else:
                after = self.repeated(grammar, field, places)
            if field.get("if") == f"not {before.get('if')}" and before["type"] == kind:
                # Exactly one of the two is there.
                places = self.type(grammar, kind, earlier)
            else:
                earlier, places = places, places | after if "if" in field else after
            before = field
        return places

    def repeated(self, grammar, field, places):
        count = field.get("repeat-expr") if "repeat" in field else 1
        if isinstance(count, int):
            for _ in range(count):
                places = self.type(grammar, field["type"], places)
            return places
        while not (more := self.type(grammar, field["type"], places)) <= places:
            places |= more
        return places

    def type(self, grammar, kind, places):
        if isinstance(kind, dict):
            return frozenset().union(*(self.type(grammar, case, places) for case in kind["cases"].values()))
        if bits := bit_width(kind):
            return frozenset((place + bits) % 8 for place in places)
        owner, _, local = str(kind).partition("(")[0].strip().partition("::")
        if owner in self.grammars[grammar].get("types", {}):
            return self.structure(grammar, owner, places)
        return self.structure(owner, local, places) if owner in self.grammars else ALIGNED
