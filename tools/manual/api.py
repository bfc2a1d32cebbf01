"""The API reference, from the docstrings of mlpkit's public names."""

import ast
import dataclasses
import importlib
import re
import sys
from collections.abc import Iterator
from typing import Any

from mlpkit.api.formats import FORMATS
from tools.grammars.pages import markdown
from tools.grammars.pages.markdown import code, prose
from tools.manual import results
from tools.manual.definitions import comment_above, definition, notice, paragraphs, parts_of

PACKAGES = "mlpkit", *(type(format).__module__.removesuffix(".format") for format in FORMATS)
WIDEST_SIGNATURE = 100
INTRODUCTION = """\
Every public name, with its docstring. [Python API](python-api.md) shows how they fit together.
The signatures use these short names:"""
ALIASES = (
    ("`SourceLike`", "A path, bytes, a binary file open for reading, or a `Pair` or `Parts` of those"),
    ("`OutputLike`", "A path, or a binary file open for writing"),
    ("`Progress`", "A function that is given the bytes read so far, and the total or None"),
    ("`FrameRange`", "A pair `(first, stop)`, either of which may be None; or a `range` or `slice`"),
    ("`Time`", 'Seconds, or text such as `"1:30.5"` or `"10:00:01:12"`, or None'),
)


def _parameters(node: ast.FunctionDef) -> list[str]:
    def spelt(parameter: ast.arg, default: ast.expr | None = None) -> str:
        annotation = f": {ast.unparse(parameter.annotation)}" if parameter.annotation else ""
        return parameter.arg + annotation + (f" = {ast.unparse(default)}" if default else "")

    given = node.args
    defaults = [None] * (len(given.args) - len(given.defaults)) + [*given.defaults]
    parts = [spelt(*each) for each in zip(given.args, defaults, strict=True) if each[0].arg != "self"]
    parts += [f"*{spelt(given.vararg)}"] if given.vararg else (["*"] if given.kwonlyargs else [])
    parts += [spelt(*each) for each in zip(given.kwonlyargs, given.kw_defaults, strict=True)]
    return parts + ([f"**{spelt(given.kwarg)}"] if given.kwarg else [])


def _signature(node: ast.FunctionDef, widest: int = sys.maxsize) -> str:
    parts, result = _parameters(node), ast.unparse(node.returns) if node.returns else "None"
    line = f"{node.name}({', '.join(parts)}) -> {result}"
    listed = "".join(f"    {part},\n" for part in parts)
    return line if len(line) <= widest else f"{node.name}(\n{listed}) -> {result}"


def _members(node: ast.ClassDef, lines: list[str]) -> Iterator[tuple[str, str]]:
    for member in node.body:
        if isinstance(member, ast.AnnAssign):
            yield (
                f"{ast.unparse(member.target)}: {ast.unparse(member.annotation)}",
                comment_above(member, lines),
            )
        elif isinstance(member, ast.Assign):
            yield ast.unparse(member), comment_above(member, lines)
        elif isinstance(member, ast.FunctionDef):
            is_property = any(ast.unparse(each).endswith("property") for each in member.decorator_list)
            attribute = f"{member.name}: {ast.unparse(member.returns) if member.returns else ''}"
            yield attribute if is_property else _signature(member), ast.get_docstring(member) or ""


def _entry(name: str, value: Any) -> Iterator[str]:
    node, lines = definition(value)
    yield f"### {name}"
    if isinstance(node, ast.FunctionDef):
        yield f"```text\n{_signature(node, WIDEST_SIGNATURE)}\n```"
        yield from paragraphs(node)
        return
    public = importlib.import_module("mlpkit").__all__
    bases = [base for base in value.__bases__ if base.__name__ in public]
    yield from paragraphs(node)
    yield from (f"It is a kind of [{code(each.__name__)}](#{each.__name__.lower()})." for each in bases)
    # A method that only fills in its base's is described there.
    rows = [
        (code(member), prose(words))
        for member, words in _members(node, lines)
        if not member.startswith("_") and not any(hasattr(base, re.split(r"\W", member)[0]) for base in bases)
    ]
    if value in (in_json := results.classes().values()):
        fields = {each.name for each in dataclasses.fields(value)}
        rows = [(member, "" if re.split(r"\W", member)[1] in fields else words) for member, words in rows]
    if plain := [member for member, words in rows if not words]:
        yield f"It has {', '.join(plain)}."
    if value in in_json:
        yield f"[JSON](json.md#{name.lower()}) explains these."
    yield markdown.table(("Member", "Meaning"), [row for row in rows if row[1]])


def _blocks() -> Iterator[str]:
    yield notice("the docstrings")
    yield from ("# API reference", INTRODUCTION, markdown.table(("Name", "Stands for"), ALIASES))
    sections = {}
    for package in map(importlib.import_module, PACKAGES):
        names = sorted(package.__all__, key=lambda name: (name[0].isupper(), name))
        sections[package.__name__] = {name: getattr(package, name) for name in names}
    exported = [value for values in sections.values() for value in values.values()]
    sections["Parts of results"] = dict(sorted(parts_of(exported).items()))
    yield " · ".join(f"[{title}](#{markdown.anchor(title)})" for title in sections)
    for title, values in sections.items():
        yield f"## {title}"
        for name, value in values.items():
            yield from _entry(name, value)


def text() -> str:
    return markdown.page(_blocks())
