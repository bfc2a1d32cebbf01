"""The API's pages stay true: the reference is fresh, the examples pass mypy, and every flag is described."""

import re
import subprocess
import sys

import click

from mlpkit.cli.commands import commands
from tests.support import ROOT
from tools import api_reference

OTHER_PACKAGES = """
[[tool.mypy.overrides]]
module = ["distributed.*", "pandas.*"]
follow_imports = "skip"
ignore_missing_imports = true
"""
MISTAKES = (
    'mlpkit.info("a").streams[0].presentations',
    'next(mlpkit.dump("a")).frame_cuont',
    'next(mlpkit.dump("a")).as_type(mlpkit.dolby_e.DolbyEFrame).frame_cuont',
    'next(mlpkit.dump("a")).as_type(mlpkit.dolby_e.DolbyEFrame).tree.metadata_segment.frame_cuont',
    'next(mlpkit.dump("a")).as_type(mlpkit.dolby_e.DolbyEFrame).program_config_wire_order + 1',
    'next(mlpkit.dump("a")).as_type(mlpkit.dts.AccessUnit).core.header',
)


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def test_the_reference_is_what_the_docstrings_say():
    is_fresh = page(api_reference.PAGE.name) == api_reference.text()
    assert is_fresh, "run python tools/api_reference.py"


def test_the_examples_pass_a_strict_type_check(tmp_path):
    examples = re.findall(r"(?ms)^```python\n(.*?)^```", page("python-api.md"))
    for number, example in enumerate(examples):
        (tmp_path / f"example{number}.py").write_text(example, encoding="utf-8")
    for number, mistake in enumerate(MISTAKES):
        (tmp_path / f"wrong{number}.py").write_text(f"import mlpkit, mlpkit.dolby_e, mlpkit.dts\n{mistake}\n")
    # With the project's own settings, mypy can use the cache that checking the project left.
    settings = tmp_path / "settings.toml"
    settings.write_text(
        (ROOT / "pyproject.toml").read_text(encoding="utf-8") + OTHER_PACKAGES, encoding="utf-8"
    )
    command = sys.executable, "-m", "mypy", "--config-file", settings, *sorted(tmp_path.glob("*.py"))
    done = subprocess.run(command, capture_output=True, text=True, cwd=ROOT)
    faulty = set(re.findall(r"(example\d+|wrong\d+)\.py:\d+: error", done.stdout))
    assert len(examples) > 3 and faulty == {f"wrong{number}" for number in range(len(MISTAKES))}, done.stdout


def test_the_synopsis_has_exactly_the_flags_of_each_command():
    synopsis = re.search(r"(?s)```text\n(.*?)```", page("command-line.md"))[1]
    shown = {}
    for name, words in re.findall(r"(?ms)^mlpkit (\w+)(.*?)(?=^mlpkit|\Z)", synopsis):
        shown.setdefault(name, set()).update(re.findall(r"--[a-z-]+", words.replace("-o OUT", "--output")))
    options = {
        name: [each for each in command.params if isinstance(each, click.Option)]
        for name, command in commands.commands.items()
    }
    assert shown == {name: {each.opts[-1] for each in every} for name, every in options.items()}
