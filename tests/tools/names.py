"""Follows the names in a grammar's expressions, such as `header.id`, to the fields that they mean."""

import re

from tools.grammars.idioms import (
    expressions_of,
    members_of,
    named_structures,
    plain_type,
    primitive_bits,
    qualified,
)


class Names:
    def __init__(self, grammars):
        self.structures = {name: spec for name, _, spec in named_structures(grammars)}
        self.grammars = {grammar["meta"]["id"]: grammar for grammar in grammars.values()}

    def members(self, structure):
        spec = self.structures[structure]
        return {param["id"]: param for param in spec.get("params", [])} | members_of(spec)

    def follow(self, structure, path):
        """The structure and the name of each member on the way, as far as there are any."""
        for name in path:
            if structure is None or (name not in self.members(structure) and name not in ("first", "last")):
                return
            if name in self.members(structure):
                yield structure, name
                structure = self._held_by(structure, self.members(structure)[name])

    def _held_by(self, structure, member):
        if alias := list(self.follow(structure, str(member.get("value")).split("."))):
            return self._held_by(alias[-1][0], self.members(alias[-1][0])[alias[-1][1]])
        kind = str(member.get("type")).partition("(")[0].replace("::", ".")
        return next(
            (each for each in (f"{structure.partition('.')[0]}.{kind}", kind) if each in self.structures),
            None,
        )

    def used_in(self, structure, name):
        """All that the expressions of one member mention."""
        for holder, key in expressions_of(self.members(structure)[name]):
            text = re.sub(r"\w+(::\w+)+|\.as<\w+>|^\w+(?=\()", "", holder[key])
            while text != (flat := re.sub(r"([\w.]+)\[([^][]*)\]", r"\2 \1", text)):
                text = flat
            for chain in re.findall(r"(?<![\w.])[a-z_][\w.]*", text):
                yield from self.follow(
                    structure, [name if step == "_" else step for step in chain.split(".")]
                )

    def can_be_null(self, structure, name):
        """In Java and Lua, that is an enum which has no name for some code that it may be given."""
        member, grammar = self.members(structure)[name], self.grammars[structure.partition(".")[0]]
        if "enum" not in member or "any-of" in str(member.get("valid")):
            return False
        owner, _, enum = qualified(grammar, member["enum"]).partition(".")
        bits = primitive_bits(plain_type(self.members(structure).get(member.get("value"), member)))
        return not bits or len(self.grammars[owner]["enums"][enum]) < 1 << bits
