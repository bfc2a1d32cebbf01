"""Changes to the grammars for one target, where its back end cannot be repaired in the text that it makes."""

import copy
import posixpath
import re
from collections.abc import Callable
from functools import partial

from tools.grammars.idioms import (
    UNLISTED,
    WIDEST_FILLED_TABLE,
    Spec,
    code_widths,
    expressions_of,
    fields_of,
    listed_rows,
    members_of,
    plain_type,
    primitive_bits,
    structures_of,
)
from tools.grammars.ports.back_ends import Replacement
from tools.grammars.sources import Grammar, all_imports_of, imports_of


def name_unlisted_codes(grammars: dict[str, Grammar]) -> None:
    """Java and Lua read a code that has no name as null, which loses it and makes `.to_i` throw."""
    widths = code_widths(grammars)
    for grammar in grammars.values():
        for name, rows in grammar.get("enums", {}).items():
            if 0 < (bits := widths.get(f"{grammar['meta']['id']}.{name}", 0)) <= WIDEST_FILLED_TABLE:
                rows.update({code: f"{UNLISTED}{code}" for code in range(1 << bits) if code not in rows})


def _compare_optional_flags(grammars: dict[str, Grammar]) -> None:
    """In C# a flag that may be absent is a `bool?`, which no condition takes as it is."""
    for spec in structures_of(grammars):
        fields: list[Spec] = spec.get("seq", [])
        flags = [field["id"] for field in fields if "if" in field and field.get("type") == "b1"]
        if flags:
            _rewrite_in(spec, rf"(?<![\w.:])({'|'.join(flags)})\b(?!::)", r"(\1 == true)")


def _cast_bit_fields(grammars: dict[str, Grammar]) -> None:
    """C# and Rust hold a bit field in an unsigned 64-bit integer, which they mix with no other."""
    for path, grammar in grammars.items():
        reachable = list(
            structures_of({each: grammars[each] for each in (path, *all_imports_of(path, grammars))})
        )
        # After a dot, a name is known to be a bit field only if it is nothing else anywhere.
        elsewhere = {name for spec in reachable for name in _bit_fields_of(spec)}
        elsewhere -= {name for spec in reachable for name in members_of(spec).keys() - _bit_fields_of(spec)}
        for spec in structures_of({path: grammar}):
            for before, names in (r"(?<![\w.:])", _bit_fields_of(spec)), (r"(?<=\.)", elsewhere):
                if names:
                    whole = rf"{before}({'|'.join(sorted(names))})(\[[^][]*\])?(?![\w.(:[])"
                    _rewrite_in(spec, whole, r"\g<0>.as<s4>")


def _bit_fields_of(structure: Spec) -> set[str]:
    """Those that are numbers, and fit a signed 32-bit integer."""
    found = set()
    for name, member in members_of(structure).items():
        kind = member.get("type")
        cases = kind["cases"].values() if isinstance(kind, dict) else [kind]
        if "enum" not in member and all(
            1 < primitive_bits(case) < 32 and str(case)[0] == "b" for case in cases
        ):
            found.add(name)
    return found


def _copy_in_foreign_types(grammars: dict[str, Grammar]) -> None:
    """Rust panics when it reads a type inside another grammar, since that grammar's root is not there."""
    paths = {grammar["meta"]["id"]: path for path, grammar in grammars.items()}
    for path, grammar in grammars.items():
        for field in list(fields_of({path: grammar})):
            if foreign := re.match(r"(\w+)::(\w+)", str(field.get("type"))):
                owner = grammars[paths[foreign[1]]]
                grammar.setdefault("types", {}).update(copy.deepcopy(_with_inner_types(owner, foreign[2])))
                grammar["meta"]["imports"] += [
                    posixpath.relpath(each.removesuffix(".ksy"), posixpath.dirname(path))
                    for each in imports_of(paths[foreign[1]], owner)
                    if each not in imports_of(path, grammar)
                ]
                field["type"] = field["type"].partition("::")[2]


def _with_inner_types(grammar: Grammar, name: str) -> dict[str, Spec]:
    """One of a grammar's types, and those of the others that it uses."""
    found = {name: grammar["types"][name]}
    for member in members_of(found[name]).values():
        if (inner := str(member.get("type")).partition("(")[0]) in grammar["types"]:
            found |= _with_inner_types(grammar, inner)
    return found


def _rewrite_in(structure: Spec, pattern: str, replacement: Replacement) -> None:
    for member in members_of(structure).values():
        for holder, key in expressions_of(member):
            holder[key] = re.sub(pattern, replacement, holder[key])


def _number_named_codes(grammars: dict[str, Grammar]) -> None:
    """In Go and Rust, `to_i` gives a member of an enum a type that no field can be compared with."""
    for grammar in grammars.values():
        for enum, rows in grammar.get("enums", {}).items():
            codes = {row["id"]: str(code) for code, row in listed_rows(rows).items()}
            for spec in structures_of({enum: grammar}):
                _rewrite_in(spec, rf"\b{enum}::(\w+)\.to_i", partial(_looked_up, codes))


def _looked_up(codes: dict[str, str], match: re.Match[str]) -> str:
    return codes[match[1]]


def _drop_what_crashes_nim(grammars: dict[str, Grammar]) -> None:
    """That is a computed array of bytes, and `valid/expr`. It generates nothing for any other `valid`."""
    for path in [path for path, grammar in grammars.items() if ".as<bytes>" in str(grammar)]:
        del grammars[path]
    for field in fields_of(grammars):
        field.pop("valid", None)


def _undo_switches_of_one_case(grammars: dict[str, Grammar]) -> None:
    """Rust's back end makes an enum of each switch, and cannot use one in an expression."""
    for field in fields_of(grammars):
        if "type" in field:
            field["type"] = plain_type(field)


PREPARATIONS: dict[str, list[Callable[[dict[str, Grammar]], None]]] = {
    "csharp": [_compare_optional_flags, _cast_bit_fields],
    "go": [_number_named_codes],
    "java": [name_unlisted_codes],
    "lua": [name_unlisted_codes],
    "nim": [_drop_what_crashes_nim],
    "rust": [_undo_switches_of_one_case, _copy_in_foreign_types, _number_named_codes, _cast_bit_fields],
}


def prepare(target: str, grammars: dict[str, Grammar]) -> dict[str, Grammar]:
    """What to give the compiler for this target."""
    if target in PREPARATIONS:
        grammars = copy.deepcopy(grammars)
        for change in PREPARATIONS[target]:
            change(grammars)
    return grammars
