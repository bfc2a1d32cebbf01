"""What the source says of a class or a function."""

import ast
import dataclasses
import inspect
import re
import sys
import textwrap
from typing import Any

from mlpkit.core.results import json_fields
from tools.grammars.pages.markdown import prose


def notice(source: str) -> str:
    return f"<!-- Made from {source} by tools/write_reference.py. Do not edit. -->"


def definition(value: Any) -> tuple[Any, list[str]]:
    """The syntax tree and its lines. Unlike live signatures, these are alike in every version of Python."""
    source = textwrap.dedent(inspect.getsource(value))
    return ast.parse(source).body[0], source.splitlines()


def paragraphs(node: ast.FunctionDef | ast.ClassDef) -> list[str]:
    return [prose(each) for each in (ast.get_docstring(node) or "").split("\n\n")]


def comment_above(node: ast.stmt, lines: list[str]) -> str:
    first = node.lineno - 1
    while lines[first - 1].lstrip().startswith("#"):
        first -= 1
    return " ".join(line.lstrip(" #") for line in lines[first : node.lineno - 1])


def parts_of(values: list[Any], in_json: bool = False) -> dict[str, Any]:
    """The classes that results are made of, but that no package exports by name."""
    found: dict[str, Any] = {}
    waiting = list(values)
    while waiting:
        if dataclasses.is_dataclass(value := waiting.pop(0)):
            names = vars(sys.modules[value.__module__])
            fields = json_fields(value).values() if in_json else dataclasses.fields(value)
            annotations = (
                each.annotation
                for each in definition(value)[0].body
                if isinstance(each, ast.AnnAssign)
                and ast.unparse(each.target) in {field.name for field in fields}
            )
            for word in re.findall(r"\w+", " ".join(map(ast.unparse, annotations))):
                if dataclasses.is_dataclass(part := names.get(word)) and part not in (
                    *values,
                    *found.values(),
                ):
                    found[word] = part
                    waiting.append(part)
    return found
