"""The examples in the docs run, and print what the docs say."""

import doctest
import importlib
import os
import re
import shutil
import subprocess
import sys
from functools import cache

import pytest

import mlpkit
from mlpkit.api.formats import FORMATS
from tests.support import DATA, ROOT, ffmpeg
from tests.systems import posix_only
from tools.grammars import sources
from tools.grammars.pages import markdown

PAGES = [
    ROOT / "README.md",
    *sorted((ROOT / "docs").glob("*.md")),
    *sorted((ROOT / "docs" / "guides").glob("*.md")),
]
# Its example is an excerpt of the source, which another test finds there.
EXCERPTS = "architecture.md"


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)


def pages_with(language):
    return [
        pytest.param(page, id=page.name) for page in PAGES if blocks(page, language) and page.name != EXCERPTS
    ]


@pytest.fixture
def run(tmp_path, request):
    folder = tmp_path / "copy"
    shutil.copytree(DATA, folder / "tests" / "data" if "README" in request.node.name else folder)
    if "disc" in request.node.name:
        shutil.copytree(ROOT / "examples" / "disc", folder / "disc")

    # A page may show a file whose first line names it.
    for block in blocks(request.node.callspec.params["page"], "yaml"):
        if named := re.match(r"# (\w+\.yaml)\n", block):
            (folder / named[1]).write_text(block, encoding="utf-8")

    def run(*command):
        environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"}
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
        return subprocess.run(command, cwd=folder, env=environment, check=False, **pipes)

    return run


@posix_only
@pytest.mark.parametrize("page", pages_with("console"))
def test_commands_print_what_is_shown(page, run):
    for block in blocks(page, "console"):
        for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
            if command.startswith("ffmpeg"):
                ffmpeg("-version")
            printed = run("sh", "-c", f'mlpkit() {{ "{sys.executable}" -m mlpkit "$@"; }}; {command}').stdout
            assert doctest.OutputChecker().check_output(shown, printed, doctest.ELLIPSIS), (
                f"{command}\n{printed}"
            )


@pytest.mark.parametrize("page", pages_with("python"))
def test_python_examples_run(page, run, tmp_path):
    for block in blocks(page, "python"):
        (tmp_path / "example.py").write_text(block, encoding="utf-8")
        done = run(sys.executable, tmp_path / "example.py")
        assert done.returncode == 0, done.stdout


def test_excerpts_are_in_the_source():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "mlpkit").rglob("*.py"))
    assert [block in source for block in blocks(ROOT / "docs" / EXCERPTS, "python")] == [True]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))
    assert [link for link, _ in links if not (page.parent / link).exists()] == []
    targets = [(page.parent / link if link else page, heading) for link, heading in links if heading]
    assert [(target.name, heading) for target, heading in targets if heading not in anchors(target)] == []


@cache
def anchors(page):
    return set(map(markdown.anchor, re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))))


@pytest.mark.parametrize(
    "package", ["mlpkit", *(type(each).__module__.removesuffix(".format") for each in FORMATS)]
)
def test_every_public_name_exists_and_is_documented(package):
    module = importlib.import_module(package)
    text = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    assert all(hasattr(module, name) for name in module.__all__)
    assert [name for name in module.__all__ if not re.search(rf"`{name}[`(]|\b{name}\(", text)] == []


def test_the_rules_and_code_tables_that_the_docs_name_exist():
    text = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    rules = {rule.id for rule in mlpkit.rules()}
    prefixes = "|".join({rule.partition(".")[0] for rule in rules})
    assert set(re.findall(rf"`((?:{prefixes})\.[a-z0-9]+-[a-z0-9-]+)`", text)) <= rules
    enums = {name for grammar in sources.load().values() for name in grammar.get("enums", {})}
    assert set(re.findall(r"\benums? `(\w+)`", text)) <= enums


def test_the_files_that_the_architecture_names_exist():
    text = (ROOT / "docs" / EXCERPTS).read_text(encoding="utf-8")
    named = re.findall(r"`((?:mlpkit|tools|tests|docs|ksy|generated)/[\w./]*)`", text)
    assert named
    assert [path for path in named if not (ROOT / path).exists()] == []
