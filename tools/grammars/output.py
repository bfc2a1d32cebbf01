"""The contents of `generated/`, and keeping a folder equal to what was generated for it."""

import json
from pathlib import Path

from tools.grammars import sources
from tools.grammars.c_headers import headers
from tools.grammars.compiler import compile_all
from tools.grammars.handles import stub
from tools.grammars.tables import make_tables

GENERATED = sources.ROOT / "generated"
DIGEST = "ksy.sha256"


def generate(ksy: Path = sources.KSY) -> dict[str, str]:
    """Read-write classes, which also parse, a field table for each grammar, their types, and C headers."""
    grammars = sources.load(ksy)
    files = compile_all(grammars, "python", read_write=True, package=".")
    tables = make_tables(grammars)
    files["handles.pyi"] = stub(tables)
    files |= headers(tables)
    for name, table in tables.items():
        files[f"{name}.json"] = json.dumps(table, indent=1) + "\n"
    files["__init__.py"] = '"""Made from ksy/ by tools/compile_grammars.py. Do not edit."""\n'
    files[DIGEST] = sources.digest(ksy) + "\n"
    return files


def on_disk(folder: Path) -> dict[str, str]:
    return {path.name: path.read_text(encoding="utf-8") for path in folder.glob("*") if path.is_file()}


def stale(files: dict[str, str], folder: Path) -> list[str]:
    present = on_disk(folder)
    return sorted(name for name in files.keys() | present.keys() if files.get(name) != present.get(name))


def write(files: dict[str, str], folder: Path) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8", newline="\n")


def replace(files: dict[str, str], folder: Path) -> None:
    for name in on_disk(folder).keys() - files.keys():
        (folder / name).unlink()
    write(files, folder)


def regenerate() -> None:
    replace(generate(), GENERATED)


def is_current() -> bool:
    """A test that needs no compiler."""
    path = GENERATED / DIGEST
    return path.exists() and path.read_text(encoding="utf-8").strip() == sources.digest()
