"""The keys of the JSON, from the classes of the results. A comment explains the fields down to the next."""

import ast
import re
from collections.abc import Iterator
from typing import Any

import mlpkit
from mlpkit.api.formats import FORMATS
from mlpkit.core.results import json_fields
from mlpkit.expectations.specification import stream_records
from tools.grammars.pages import markdown
from tools.grammars.pages.markdown import code, prose
from tools.manual.definitions import comment_above, definition, notice, parts_of

INTRODUCTION = (
    '`--json` prints one object for each file, on one line, with `"schema": 1`. Later releases may add '
    "keys. Times and durations are seconds, [offsets](carriers.md#offsets) are bytes from the start of "
    "the file, and a value that does not apply is null. The keys are also the attributes of the [Python "
    "classes](api-reference.md) of the same names."
)
PRINTED = (
    ("`info`", "[Info](#info)"),
    ("`verify`", "[Report](#report). With `--live`, lines with `path` and one `finding` come before it"),
    ("`extract`, `edit`, `mux`", "[Written](#written), and `ok`, which is false if something stays unmended"),
    ("`decode`", "[Decoded](#decoded), and its `duration`"),
    ("`loudness`", "[Loudness](#loudness)"),
    ("`objects`", "[Objects](#objects)"),
    ("`rules`", "`rules`, a list of [Rule](#rule)"),
    (
        "`dump`",
        "`path`, `stream` and `frames`. Each frame has `index`, `offset`, "
        "`size`, `time`, `damaged`, `problem` "
        "(why parsing stopped) and `fields`, a list of [FieldValue](#fieldvalue)",
    ),
    ("`descriptor`", "`name`, `hex`, and `fields`, which nests the values as the grammar does"),
    ("A file that cannot be read", "`path`, `ok` (false), `streams` (empty) and `error`"),
    ("A file that is passed over, with `--show-skipped`", "`path`, and the reason in `skipped`"),
)
ROOTS = (
    *(mlpkit.Info, mlpkit.Report, mlpkit.Written, mlpkit.Decoded, mlpkit.Loudness, mlpkit.Objects),
    *(mlpkit.Rule, mlpkit.FieldValue, mlpkit.StreamInfo),
)


def classes() -> dict[str, Any]:
    stream_records(FORMATS)
    roots = [*ROOTS, *sorted(mlpkit.StreamInfo.__subclasses__(), key=lambda each: each.__name__)]
    return {each.__name__: each for each in roots} | dict(sorted(parts_of(roots, in_json=True).items()))


def _rows(kind: Any, known: dict[str, Any]) -> list[tuple[str, str]]:
    (node, lines), keys = definition(kind), {field.name: key for key, field in json_fields(kind).items()}
    groups: list[tuple[list[str], str]] = []
    for member in node.body:
        if isinstance(member, ast.AnnAssign) and (key := keys.get(ast.unparse(member.target))):
            names = re.findall(r"\w+", ast.unparse(member.annotation))
            part = next((name for name in names if name in known), "")
            if words := comment_above(member, lines):
                groups.append(([], words))
            elif not groups:
                raise ValueError(f"{kind.__name__}.{key} needs a comment")
            groups[-1][0].append(f"[{code(key)}](#{part.lower()})" if part else code(key))
    return [(", ".join(names), prose(words)) for names, words in groups]


def _blocks() -> Iterator[str]:
    yield from (notice("the classes of the results"), "# JSON", INTRODUCTION)
    yield markdown.table(("Command", "Prints"), PRINTED)
    for name, kind in (known := classes()).items():
        yield f"## {name}"
        for base in set(kind.__bases__) & set(known.values()):
            yield f"It also has the keys of [{base.__name__}](#{base.__name__.lower()})."
        yield markdown.table(("Key", "Value"), _rows(kind, known))


def text() -> str:
    return markdown.page(_blocks())
