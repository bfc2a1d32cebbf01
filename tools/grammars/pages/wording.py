"""A grammar's keys in words, for the cells of the reference pages."""

import re
from collections.abc import Iterator
from typing import Any

from tools.grammars.idioms import Spec
from tools.grammars.pages.markdown import code, one_line, prose
from tools.grammars.sources import Hex

# The keys of `xref` that are not written in capitals.
NAMES = {
    "apple": "Apple,",
    "dolby": "Dolby,",
    "dts": "DTS,",
    "kaitai": "Kaitai,",
    "microsoft": "Microsoft,",
    "mime": "media type",
    "sony": "Sony,",
}


def number(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return f"0x{value:02X}" if isinstance(value, Hex) else one_line(value)


def name(id: str, field: Spec) -> str:
    return code(id) + (f" ({code(field['-orig-id'])})" if "-orig-id" in field else "")


def clause(spec: Spec) -> str:
    cited = spec.get("doc-ref", "")
    return prose("; ".join(cited) if isinstance(cited, list) else cited)


def references(xref: Spec) -> str:
    """A grammar's `xref`, whose keys are publishers or registers."""
    cited = [
        f"{NAMES.get(key, key.upper())} {', '.join(map(str, value)) if isinstance(value, list) else value}"
        for key, value in xref.items()
    ]
    return f"References: {prose('; '.join(cited))}." if cited else ""


def width(kind: str, default_endian: str) -> str:
    """Nothing unless the type is a number."""
    match = re.fullmatch(r"([busf])(\d+)(be|le)?", kind)
    if not match:
        return ""
    if match[1] == "b":
        return match[2]
    is_little = match[2] != "1" and (match[3] or default_endian) == "le"
    form = {"s": " signed", "f": " floating-point"}.get(match[1], "")
    return f"{8 * int(match[2])}{form}{' little-endian' if is_little else ''}"


def case(value: object) -> str:
    return "otherwise" if value == "_" else f"for {code(number(value))}"


def size(field: Spec) -> str:
    if "contents" in field:
        return str(8 * len(field["contents"]))
    if isinstance(field.get("size"), int):
        return str(8 * field["size"])
    if "size" in field:
        return f"{code(field['size'])} bytes"
    return "all that is left" if field.get("size-eos") else ""


def repetition(field: Spec) -> str:
    if "repeat-expr" in field:
        return f"{code(field['repeat-expr'])} times"
    if "repeat-until" in field:
        return f"repeated until {code(field['repeat-until'])}"
    return "repeated to the end" if "repeat" in field else ""


def remarks(field: Spec) -> Iterator[str]:
    """What a field's keys add to its `doc`."""
    if "valid" in field or "contents" in field:
        yield from _limits(field.get("valid", field.get("contents")))
    if field.keys() & {"-scale", "-offset", "-unit", "-signed", "-bcd"}:
        yield _conversion(field)
    for raw, value in field.get("-special", {}).items():
        yield f"{number(raw)} means {prose(value)}."
    if "-applies-if" in field:
        yield f"Counts only if {code(field['-applies-if'])}."
    if "-codes-unless" in field:
        yield f"No code table applies if {code(field['-codes-unless'])}."
    if "-gain-word" in field:
        yield f"As a gain word, it has {field['-gain-word']} bits of exponent."
    if "-segments" in field:
        yield f"Findings call it {' and '.join(field['-segments'])}."
    if "-check" in field:
        yield f"Check: {check(field['-check'])}."


def check(definition: Spec) -> str:
    if "polynomial" in definition:
        kind = "plain remainder" if definition.get("plain") else "CRC"
        return f"{kind} by 0x{definition['polynomial']:X} from {number(definition.get('initial', 0))}"
    return ", ".join(f"{key} 0x{value:X}" for key, value in definition.items())


def _limits(valid: Any) -> Iterator[str]:
    leads = {"eq": "Always", "min": "At least", "max": "At most", "any-of": "One of", "expr": "Requires"}
    for key, value in valid.items() if isinstance(valid, dict) else [("eq", valid)]:
        values = value if isinstance(value, list) else [value]
        yield f"{leads.get(key, key)} {', '.join(code(number(item)) for item in values)}."


def _conversion(field: Spec) -> str:
    formula = "signed n" if field.get("-signed") else "decimal digits of n" if field.get("-bcd") else "n"
    if "-scale" in field:
        formula += f" \N{MULTIPLICATION SIGN} {field['-scale']:.10g}"
    if offset := field.get("-offset"):
        formula += f" {'+' if offset > 0 else '-'} {abs(offset):.10g}"
    if formula == "n":
        return f"In {field['-unit']}."
    return f"Value: {formula}" + (f", in {field['-unit']}." if "-unit" in field else ".")


def source(field: Spec, inherited: str) -> str:
    own: str = field.get("-source", inherited)
    return f"{own}; meaning: {field['-meaning-source']}" if "-meaning-source" in field else own
