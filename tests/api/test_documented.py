"""The API's pages stay true: the reference is fresh, the examples pass mypy, and every flag is described."""

import json
import re
import subprocess
import sys

import click
import pytest

from mlpkit.cli.commands import commands
from tests.support import DATA, ROOT, cli
from tools import write_reference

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


@pytest.mark.parametrize("name", write_reference.FILES)
def test_the_reference_is_what_the_code_says(name):
    is_fresh = (ROOT / name).read_text(encoding="utf-8") == write_reference.FILES[name]()
    assert is_fresh, "run python tools/write_reference.py"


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


def test_every_option_is_explained():
    options = [each for command in commands.commands.values() for each in command.params]
    assert [each.opts for each in options if isinstance(each, click.Option) and not each.help] == []


def keys_in(value):
    if isinstance(value, dict):
        for key, each in value.items():
            yield key
            # These are keyed by rule or by field.
            yield from keys_in(each) if key not in ("counts", "ac3", "ac3_words", "fields", "values") else ()
    for each in value if isinstance(value, list) else ():
        yield from keys_in(each)


@pytest.mark.parametrize(
    "command",
    ["info", "verify --decode", "loudness", "objects", "dump --frames 0", "extract -o", "decode -o"],
)
def test_every_key_of_the_json_is_explained(command, tmp_path):
    for path in DATA.iterdir():
        output = [tmp_path / path.name] if command.endswith("-o") else []
        keys = set(keys_in(json.loads(cli(*command.split(), *output, path, "--json").stdout))) - {"schema"}
        assert keys and keys - set(re.findall(r"`(\w+)`", page("json.md"))) == set()
