"""Repairs for the compiler's back ends, whose faults no readable grammar can avoid."""

import re
from collections.abc import Callable

LUA_KEYWORDS = "break|do|else|elseif|end|for|function|goto|if|in|local|nil|repeat|return|then|until|while"

# Faults that no repair mends, for whoever generates that target.
WARNINGS = {
    "nim": "dolby_e_stored_frame is left out, as the compiler's Nim cannot compute its keys",
    "perl": "the compiler's Perl ignores `params`, so a structure that has any is misread without an error",
}

# In C#. An array of constants starts with a digit or a sign instead.
COMPUTED_BYTES = r"new byte\[\] \{ ([A-Za-z(][^{}]*) \}"

Replacement = str | Callable[[re.Match[str]], str]


def _with_items_cast(opening: str, cast: str, closing: str) -> Replacement:
    """Rebuilds an array from the items in the pattern's group."""
    return lambda match: opening + ", ".join(f"{cast}({item})" for item in match[1].split(", ")) + closing


# Patterns in the generated text, and their replacements.
REPAIRS: dict[str, list[tuple[str, Replacement]]] = {
    "csharp": [
        # A switch between widths stores a ulong in an int.
        (r"((?:case \d+|default): \{\s+\w+(?: = |\.Add\())(m_io\.ReadBitsInt)", r"\1(int) \2"),
        # A size that may be absent is nullable, which the runtime does not take.
        (r"\.ReadBytes\(([A-Z]\w*)\)", r".ReadBytes((long) \1)"),
        # An enum is an int unless it says otherwise, and magic numbers need 32 bits.
        (r"(public enum \w+)\n", r"\1 : uint\n"),
        # The items of a computed array of bytes are ints.
        (COMPUTED_BYTES, _with_items_cast("new byte[] { ", "(byte) ", " }")),
    ],
    "go": [
        # Go mixes no integer types and the back end converts none, so every integer becomes an int.
        (r"\bu?int(8|16|32|64)\b", "int"),
        (
            r"(tmp\d+, err := )((?:this\._io|thisIo)\.(?:ReadBitsInt\w+|Read[US]\d\w*|Pos|Size)\(\d*\))",
            r"\1asInt(\2)",
        ),
        (r"\.Seek\(int\(", ".Seek(int64("),
        (r"strconv\.FormatInt\(int\(", "strconv.FormatInt(int64("),
        # `_index` starts at 1 in a `repeat-until`.
        (r"for i := 1;; i\+\+", "for i := 0;; i++"),
        # A `valid/expr` that does not use `_` leaves a variable unused.
        (r"(\t+)_it := .*\n", r"\g<0>\1_ = _it\n"),
        # A computed array of bytes is made as an array of ints.
        (r"(?<== )\[\]int\{((?:int\()?tmp.*)\}", _with_items_cast("[]byte{", "byte", "}")),
    ],
    "java": [
        # A look-ahead overlaps ordinary fields, so writing it would put their old bytes back.
        (r"(_shouldWrite\w+) = _enabled\w+;", r"\1 = false;"),
        # What is not written need not be checked, nor fetched before that.
        (r"if \(_enabled\w+\) \{", "if (false) {"),
    ],
    "lua": [
        # A keyword cannot be the name of an enum's member without brackets.
        (rf"(?m)^  ({LUA_KEYWORDS}) = ", r'  ["\1"] = '),
        (rf"(?<=\w)\.({LUA_KEYWORDS})\b", r'["\1"]'),
        # The runtime knows only ASCII and UTF-8.
        (
            r'str_decode\.decode\((.*), "ISO-8859-1"\)',
            r'(string.gsub(\1, ".", function(c) return utf8.char(c:byte()) end))',
        ),
    ],
    "python": [
        # As in Java.
        (r"(self\._should_write_\w+) = self\.\w+__enabled", r"\1 = False"),
        (r"if self\.\w+__enabled:", "if False:"),
    ],
    "ruby": [
        # `<<` binds more tightly than `!=`, so a list of flags is filled with numbers.
        (r"<< (@_io\.read_bits_int_\w+\(1\) != 0)", r"<< (\1)"),
    ],
    "rust": [
        # Without the switches of one case, the false alignments are back. Padding is always a field,
        # so no alignment is needed at all.
        (r" *_io\.align_to_byte\(\)\?;\n", ""),
        # An instance that is a structure is never marked as read, so it is read again while it is borrowed.
        (r"(if self\.f_(\w+)\.get\(\) \{\n.*\n +\}\n)(?! +self\.f_)", r"\1        self.f_\2.set(true);\n"),
        # Sums are done in the type of their terms, which may have only 8 or 16 bits.
        (r" as [iu](8|16)\)", " as i32)"),
        # A switch between widths stores its integer where it has declared an enum.
        (r"((?:Some|push)\(_io\.read_bits_int_be\(\d+\)\?)\)", r"\1.into())"),
        # A `valid/expr` moves a structure out of its cell.
        (r"let _tmpa = \*(self_rc\.\w+\(\));", r"let _tmpa = \1.clone();"),
        # It compares as i32, which is right for 32-bit constants too, as both sides wrap.
        (r"#!\[allow\(unused_comparisons\)\]\n", r"\g<0>#![allow(overflowing_literals)]\n"),
        # An item of a list of switches is an enum, which `as` does not take.
        (r"(self\.opening\(\)\[\d+ as usize\]) as i32", r"usize::from(&\1) as i32"),
        # `%` gives an i64 and `length` a usize, and the other branch of their `?:` an i32.
        (r"else \{ (modulo\([^{}]*\)|[^{}]*\.len\(\)) \}", r"else { \1 as i32 }"),
        # The items of a computed array of bytes are i32.
        (r"vec!\[(\(.*?)\]\.to_vec\(\)", r"[\1].iter().map(|&item| item as u8).collect::<Vec<u8>>()"),
    ],
}

GO_HELPER = """\
// Made by tools/compile_grammars.py. Do not edit.

package {package}

type integer interface {{
\tuint8 | uint16 | uint32 | uint64 | int8 | int16 | int32 | int64
}}

func asInt[T integer](value T, err error) (int, error) {{
\treturn int(value), err
}}
"""


def repair(target: str, files: dict[str, str], package: str) -> dict[str, str]:
    repaired = {}
    for name, text in files.items():
        for pattern, replacement in REPAIRS.get(target, ()):
            text = re.sub(pattern, replacement, text)
        repaired[name] = text
    if target == "go":
        repaired[f"{package}/as_int.go"] = GO_HELPER.format(package=package)
    if target == "rust":
        modules = (f"pub mod {name.removesuffix('.rs')};\n" for name in sorted(files))
        repaired["mod.rs"] = "// Made by tools/compile_grammars.py. Do not edit.\n\n" + "".join(modules)
    return repaired
