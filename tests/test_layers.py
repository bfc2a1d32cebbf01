"""Imports point one way, and the project keeps its own promises."""

import ast
import subprocess
import sys
from collections import Counter
from graphlib import TopologicalSorter

import pytest

from mlpkit.api.formats import FORMATS
from tests.support import DATA, ROOT
from tools.make_examples import DISC, files

PACKAGES = [type(format).__module__.split(".")[1] for format in FORMATS]
RANKS = {
    **dict.fromkeys(("generated", "version"), 0),
    "core": 1,
    "files": 2,
    **dict.fromkeys(("carriers", "expectations", "report"), 3),
    "audio": 4,
    **dict.fromkeys(("masters", *PACKAGES), 5),
    "api": 6,
    "cli": 8,
}
PUBLIC_API = 7
MOST_MODULES = 14
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for path in sorted((ROOT / "mlpkit").rglob("*.py"))
}
INNER_MODULES = [name for name, path in MODULES.items() if path.parent.name != "mlpkit"]


def imported(module):
    """Late imports and those for type checking count too."""
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert not node.level, "relative imports would escape this test"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
            names = [name if name in MODULES else node.module for name in names]
        else:
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        yield from (name for name in names if name in MODULES)


def part(module, depth):
    return f"{module}..".split(".")[depth]


@pytest.mark.parametrize("module", INNER_MODULES)
def test_imports_point_one_way(module):
    own = part(module, 1)
    for other in imported(module):
        package = part(other, 1)
        assert package == own or RANKS.get(package, PUBLIC_API) < RANKS[own], f"{module} imports {other}"
        assert not (own == "cli" and package in PACKAGES), "the command line knows no format"
        assert not (own == "api" and package in PACKAGES) or part(other, 2) == "format"
        if own in PACKAGES and part(module, 2) not in ("", "format", "write", "rules"):
            assert package != own or part(other, 2) not in ("write", "rules"), f"{module} imports {other}"


def test_there_is_no_import_circle():
    TopologicalSorter({module: set(imported(module)) - {module} for module in MODULES}).prepare()
    assert len(MODULES) > len(INNER_MODULES) > MOST_MODULES


def test_no_folder_is_a_heap():
    sizes = Counter(path.parent for path in MODULES.values())
    assert {folder: size for folder, size in sizes.items() if size > MOST_MODULES} == {}


@pytest.mark.parametrize("module", INNER_MODULES)
def test_no_cache_outlives_a_file(module):
    """Only the grammars' own tables, which no input changes, may be kept for good."""
    body = ast.parse(MODULES[module].read_text(encoding="utf-8")).body
    body += [member for node in body if isinstance(node, ast.ClassDef) for member in node.body]
    decorators = [ast.unparse(each) for node in body for each in getattr(node, "decorator_list", ())]
    if module not in ("mlpkit.core.grammar.tables", "mlpkit.core.kernels.fallback"):
        assert not [each for each in decorators if each == "cache" or each.startswith("lru_cache")]


@pytest.mark.parametrize("module", INNER_MODULES)
def test_text_is_not_multiplied_by_a_truth(module):
    """A conditional expression says the same without a riddle."""
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult):
            left, right = node.left, node.right
            is_text = isinstance(left, (ast.JoinedStr, ast.List)) or isinstance(
                getattr(left, "value", 0), str
            )
            is_truth = isinstance(right, (ast.Compare, ast.BoolOp)) or ast.unparse(right).startswith(
                ("bool(", "not ")
            )
            assert not (is_text and is_truth), f"line {node.lineno}"


def test_heavy_packages_are_imported_late():
    script = (
        "import sys, mlpkit; assert 'numpy' not in sys.modules; mlpkit.verify_many([sys.argv[1]]);"
        "assert not {'av', 'matplotlib', 'jinja2', 'yaml', 'click'} & sys.modules.keys()"
    )
    assert subprocess.run([sys.executable, "-c", script, DATA], cwd=ROOT).returncode == 0


def test_the_examples_are_what_their_tool_makes():
    assert files() == {path: path.read_bytes() for path in (*DATA.iterdir(), *DISC.rglob("*.*"))}
