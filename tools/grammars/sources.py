"""The grammars as files."""

import hashlib
import posixpath
import re
from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).resolve().parents[2]
KSY = ROOT / "ksy"

Grammar = dict[str, Any]


class CompilerError(Exception):
    """The grammars could not be compiled; the message says why."""


class Hex(int):
    """An integer that its grammar writes in hexadecimal, as the reference then does."""


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    def integer(self, node: yaml.ScalarNode) -> int:
        value: int = self.construct_yaml_int(node)
        return Hex(value) if node.value.startswith("0x") else value

    def text(self, node: yaml.ScalarNode) -> str | int:
        """A number of 32 bits or more is quoted, or the stock compiler would be handed a float."""
        value: str = self.construct_yaml_str(node)
        return Hex(value, 16) if re.fullmatch(r"0x[0-9a-fA-F]{8,}", value) else value


_Loader.add_constructor("tag:yaml.org,2002:int", _Loader.integer)
_Loader.add_constructor("tag:yaml.org,2002:str", _Loader.text)


def load(folder: Path = KSY) -> dict[str, Grammar]:
    """Every grammar, by its path below the folder."""
    grammars = {}
    for path in sorted(folder.rglob("*.ksy")):
        name = path.relative_to(folder).as_posix()
        try:
            grammars[name] = yaml.load(path.read_text(encoding="utf-8"), _Loader)
        except yaml.MarkedYAMLError as error:
            line = f"line {error.problem_mark.line + 1}: " if error.problem_mark else ""
            raise CompilerError(f"ksy/{name}: {line}{error.problem}") from None
        except (yaml.YAMLError, UnicodeDecodeError) as error:
            raise CompilerError(f"ksy/{name}: {error}") from None
    _check_names(grammars)
    return grammars


def _check_names(grammars: dict[str, Grammar]) -> None:
    """Generated files share one folder, and are found by a grammar's id."""
    owners: dict[str, str] = {}
    for name, grammar in grammars.items():
        stem = Path(name).stem
        meta = grammar.get("meta") if isinstance(grammar, dict) else None
        if not isinstance(meta, dict) or meta.get("id") != stem:
            raise CompilerError(f"ksy/{name}: meta/id: must be {stem}, as the file is named")
        if owners.setdefault(stem, name) != name:
            raise CompilerError(f"ksy/{name}: meta/id: ksy/{owners[stem]} has the same id")
        for imported in imports_of(name, grammar):
            if imported not in grammars:
                raise CompilerError(f"ksy/{name}: meta/imports: there is no ksy/{imported}")


def with_large_numbers_as_text(value: Any) -> Any:
    """JavaScript would hand the compiler a large integer as a float, so it goes as text."""
    if isinstance(value, dict):
        return {key: with_large_numbers_as_text(item) for key, item in value.items()}
    if isinstance(value, list):
        return [with_large_numbers_as_text(item) for item in value]
    return f"0x{value:x}" if isinstance(value, int) and value >= 1 << 31 else value


def imports_of(name: str, grammar: Grammar) -> list[str]:
    """The paths of the grammars that this one imports."""
    folder = posixpath.dirname(name)
    imports = grammar["meta"].get("imports") or []
    return [posixpath.normpath(posixpath.join(folder, f"{item}.ksy")) for item in imports]


def all_imports_of(name: str, grammars: dict[str, Grammar]) -> set[str]:
    """The same, at any depth."""
    found: set[str] = set()
    waiting = [name]
    while waiting:
        name = waiting.pop()
        fresh = set(imports_of(name, grammars[name])) - found
        found |= fresh
        waiting += fresh
    return found


def digest(folder: Path = KSY) -> str:
    total = hashlib.sha256()
    for name, path in sorted((p.relative_to(folder).as_posix(), p) for p in folder.rglob("*.ksy")):
        total.update(name.encode() + b"\0" + path.read_text(encoding="utf-8").encode() + b"\0")
    return total.hexdigest()
