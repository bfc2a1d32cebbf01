"""What many tests need: the real samples, other people's tools, and short ways to call mlpkit."""

import io
import shutil
import subprocess

import pytest

import mlpkit
from tests.samples import ROOT as ROOT
from tests.samples import expected as expected
from tests.samples import fault as fault
from tests.samples import sample as sample
from tests.samples import sample_names as sample_names

DATA = ROOT / "tests" / "data"


def tool(name, *arguments, check=True):
    """Runs another program and gives its standard output."""
    if not shutil.which(name):
        pytest.skip(f"{name} is not installed")
    done = subprocess.run([name, *map(str, arguments)], capture_output=True, check=False, timeout=120)
    assert not (check and done.returncode), done.stderr.decode(errors="replace")
    return done.stdout


def ffmpeg(*arguments, check=True):
    return tool("ffmpeg", "-nostdin", "-v", "error", "-y", *arguments, check=check)


def cli(*arguments, input=None):
    from click.testing import CliRunner

    from mlpkit.cli.commands import commands

    return CliRunner().invoke(commands, list(map(str, arguments)), input=input, catch_exceptions=False)


def written(function, source, *arguments, **options):
    """The bytes that `mlpkit.edit`, `extract` or `mux` writes."""
    output = io.BytesIO()
    function(source, output, *arguments, **options)
    return output.getvalue()


def fired(source, least="info", **options):
    """Counts by rule id, for rules of that severity or worse."""
    rank = mlpkit.Severity(least).rank
    wanted = {rule.id for rule in mlpkit.rules() if rule.severity.rank >= rank}
    return {id: count for id, count in mlpkit.verify(source, **options).counts.items() if id in wanted}


def frames_of(source, stream=0):
    with mlpkit.open(source) as media:
        return list(media.streams[stream].frames())


def flipped(data, bit):
    changed = bytearray(data)
    changed[bit // 8] ^= 0x80 >> bit % 8
    return bytes(changed)


def assert_subset(wanted, actual, path="$"):
    """Every key of `wanted` has the same value in `actual`, at any depth."""
    if isinstance(wanted, dict):
        for key, value in wanted.items():
            assert key in actual, f"{path}.{key} is missing"
            assert_subset(value, actual[key], f"{path}.{key}")
    elif isinstance(wanted, list):
        assert len(wanted) == len(actual), f"{path}: {actual} is not {wanted}"
        for index, (one, other) in enumerate(zip(wanted, actual, strict=True)):
            assert_subset(one, other, f"{path}[{index}]")
    else:
        close = pytest.approx(wanted, abs=1e-3) if isinstance(wanted, float) else wanted
        assert actual == close, f"{path}: {actual} is not {wanted}"
