"""The meanings of the fields as Kaitai instances, so that a port need not read the custom keys."""

import copy
import json
from itertools import groupby

from tools.grammars.idioms import Spec, named_structures, plain_type, primitive_bits
from tools.grammars.meanings import Meaning, meanings_of
from tools.grammars.sources import Grammar

# A number of more bits may not fit the compiler's usual integer once it is scaled.
WIDEST_NARROW_FIELD = 24
BCD_DIGIT_BITS = 4


def with_meanings(grammars: dict[str, Grammar]) -> dict[str, Grammar]:
    grammars = copy.deepcopy(grammars)
    meanings = meanings_of(grammars)
    for name, grammar, structure in list(named_structures(grammars)):
        for meaning in meanings[name]:
            instance = _for_list(meaning, name, grammar) if "repeat" in meaning.spec else _for_one(meaning)
            structure.setdefault("instances", {})[meaning.name] = instance | {"doc": _doc(meaning)}
    return grammars


def _item_type(structure: str, meaning: Meaning) -> str:
    """The name of the type that holds the meaning of one item of a list."""
    return "_".join(filter(None, (structure.partition(".")[2], meaning.name, "item")))


def _doc(meaning: Meaning) -> str:
    unit = meaning.spec.get("-unit") if meaning.reading == "value" else None
    what = {"signed": "as a signed number", "gain": "as a factor", "value": "as what it stands for"}
    words = what.get(meaning.reading, f"as its {meaning.reading.replace('_', ' ')}")
    return f"`{meaning.member}` {words}" + (f", in {unit}." if unit else ".")


def _for_one(meaning: Meaning) -> Spec:
    value, has_value = _formula(meaning, _number(meaning.member, meaning.spec))
    return _if_all({"value": value}, *_applies(meaning), *has_value)


def _for_list(meaning: Meaning, structure: str, grammar: Grammar) -> Spec:
    """Kaitai cannot map a list, but it can repeat a structure that reads nothing."""
    name = _item_type(structure, meaning)
    value, has_value = _formula(meaning, "stored" if _is_wide(meaning) else "stored.as<s4>")
    grammar.setdefault("types", {})[name] = {
        "-webide-representation": "{value}" if meaning.kind is str else "{value:dec}",
        "params": [{"id": "stored", "type": "s8"}],
        "instances": {"value": _if_all({"value": value}, *has_value)},
    }
    stored = _number(f"{meaning.member}[_index]", meaning.spec)
    items = {"type": f"{name}({stored})", "repeat": "expr", "repeat-expr": f"{meaning.member}.size"}
    return _if_all(items, *_applies(meaning))


def _if_all(instance: Spec, *conditions: str) -> Spec:
    """They are joined with `?:`, since Go evaluates parts of both sides of an `and`."""
    if conditions:
        instance["if"] = conditions[-1]
        for condition in reversed(conditions[:-1]):
            instance["if"] = f"({condition}) ? ({instance['if']}) : false"
    return instance


def _applies(meaning: Meaning) -> list[str]:
    spec = meaning.spec
    conditions = [spec.get("if"), spec.get("-applies-if")]
    if flag := spec.get("-codes-unless"):
        conditions.append(flag if meaning.reading == "gain" else f"not {flag}")
    return [str(each).strip() for each in dict.fromkeys(conditions) if each]


def _bits(spec: Spec) -> int:
    """0 if the width is not fixed."""
    return primitive_bits(plain_type(spec))


def _is_structure(spec: Spec) -> bool:
    """That is a leaf, such as `var_uint`, whose number is its `value`."""
    return isinstance(plain_type(spec), str) and not _bits(spec)


def _is_wide(meaning: Meaning) -> bool:
    is_scaled = meaning.reading == "value" and meaning.kind is int and not meaning.cells
    return is_scaled and (_is_structure(meaning.spec) or _bits(meaning.spec) > WIDEST_NARROW_FIELD)


def _number(name: str, spec: Spec) -> str:
    """A signed integer, since C++ and Rust would otherwise do the sums without a sign."""
    if "enum" in spec:
        return f"{name}.to_i"
    if _is_structure(spec):
        return f"{name}.value.as<s8>"
    if _bits(spec) == 1:
        return f"({name} == true ? 1 : 0)"
    return f"{name}.as<s8>" if _bits(spec) > WIDEST_NARROW_FIELD else f"{name}.as<s4>"


def _formula(meaning: Meaning, number: str) -> tuple[str, list[str]]:
    """The meaning of a number, and the conditions under which it has one."""
    if "-bit-table" in meaning.spec:
        return _names_of_bits(meaning, number), []
    if meaning.cells:
        return _look_up(meaning, number)
    if meaning.reading == "signed":
        return _signed(number, _bits(meaning.spec)), []
    if meaning.reading == "gain":
        return _gain(number, _bits(meaning.spec), meaning.spec["-gain-word"]), []
    return _decimal(number, meaning.spec) if meaning.spec.get("-bcd") else _scaled(meaning, number)


def _literal(meaning: Meaning, value: int | float | str) -> str:
    return json.dumps(meaning.kind(value))


def _look_up(meaning: Meaning, number: str) -> tuple[str, list[str]]:
    codes = sorted(meaning.cells)
    choices = "".join(
        f"{number} == {code} ? {_literal(meaning, meaning.cells[code])} : " for code in codes[:-1]
    )
    runs = [[code for _, code in run] for _, run in groupby(enumerate(codes), lambda pair: pair[1] - pair[0])]
    listed = " or ".join(f"({number} >= {run[0]} and {number} <= {run[-1]})" for run in runs)
    is_total = len(codes) == 1 << (_bits(meaning.spec) or len(codes))
    return choices + _literal(meaning, meaning.cells[codes[-1]]), [] if is_total else [listed]


def _names_of_bits(meaning: Meaning, number: str) -> str:
    parts, lower = [], 0
    for bit, names in sorted(meaning.cells.items()):
        text = f'(({number} & {lower}) != 0 ? " {names}" : "{names}")' if lower else f'"{names}"'
        parts.append(f'((({number} >> {bit}) & 1) != 0 ? {text} : "")')
        lower |= 1 << bit
    return " + ".join(parts)


def _signed(number: str, bits: int) -> str:
    if bits > WIDEST_NARROW_FIELD:
        # In halves, so that no step needs more than 32 bits.
        half = bits // 2
        high = _signed(f"({number} >> {half}).as<s4>", half)
        return f"({high} * {1 << half} + ({number} & {(1 << half) - 1}))"
    return f"({number} >= {1 << bits - 1} ? {number} - {1 << bits} : {number})"


def _gain(number: str, bits: int, exponent_bits: int) -> str:
    """Inverting the exponent's sign bit adds a bias to it, which keeps the shift from being negative."""
    fraction_bits, bias = bits - exponent_bits, 1 << exponent_bits - 1
    steps = 1 << fraction_bits
    whole = f"({steps} + ({number} & {steps - 1})) << (({number} >> {fraction_bits}) ^ {bias})"
    return f"({whole}).as<f8> / {float(steps << bias)}"


def _decimal(number: str, spec: Spec) -> tuple[str, list[str]]:
    digits = [f"(({number} >> {shift}) & 0xf)" for shift in range(0, _bits(spec), BCD_DIGIT_BITS)]
    valid = [f"{digit} <= 9" for digit in digits] + [
        f"{number} != {code}" for code in spec.get("-special", ())
    ]
    return " + ".join(f"{digit} * {10**place}" for place, digit in enumerate(digits)), [" and ".join(valid)]


def _scaled(meaning: Meaning, number: str) -> tuple[str, list[str]]:
    spec, words = meaning.spec, []
    value = _signed(number, _bits(spec)) if spec.get("-signed") else number
    value += ".as<f8>" if meaning.kind is float else ""
    value += f" * {_literal(meaning, spec['-scale'])}" if "-scale" in spec else ""
    if offset := spec.get("-offset"):
        value += f" {'+' if offset > 0 else '-'} {_literal(meaning, abs(offset))}"
    for code, special in spec.get("-special", {}).items():
        if isinstance(special, str):
            words.append(f"{number} != {code}")
        else:
            value = f"{number} == {code} ? {_literal(meaning, special)} : {value}"
    return f"({value}).as<s8>" if _is_wide(meaning) else value, [" and ".join(words)] if words else []
