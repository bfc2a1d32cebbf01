"""The suite's own guards: which skips a run may have, and that every rule must fire."""

import os
import subprocess
import sys

import pytest

from tests import samples
from tests.support import ROOT

CONFTEST = """
import mlpkit

pytest_plugins = ["tests.samples", "tests.fired_rules"]
RULES = [*mlpkit.rules("dts.padding"), *mlpkit.rules("dts.lost-sync")]
mlpkit.rules = lambda: RULES
"""
HEAD = """
import pytest

import mlpkit
from tests.dts.streams import core
from tests.support import fault, sample, tool

HOLED = core() * 4 + b"junk!" + core() * 4

def fire():
    assert mlpkit.verify(HOLED).counts == {"dts.lost-sync": 1}

def test_padding():
    assert mlpkit.verify(core() * 4 + bytes(99)).counts == {"dts.padding": 1}
"""
FIRES = "def test_fires(): fire()"
# None of these counts as a test of the rule.
PRETENDS = """
def test_by_hand(): assert mlpkit.Report("", False, counts={"dts.lost-sync": 1})
def test_with_a_sample(): sample("here"), fire()
def test_with_a_fault(): fault("there"), fire()
@pytest.fixture(scope="module")
def held(): return sample("here")
@pytest.mark.parametrize("again", [False, True])
def test_with_a_fixture(held, again): fire()
@pytest.mark.random_damage
def test_by_chance(): fire()
"""
SKIPS = """
def test_sample(): sample("absent")
def test_fault(): fault("absent")
def test_tool(): tool("no-such-tool")
def test_import(): pytest.importorskip("no_such_module")
@pytest.mark.skip
def test_marked(): fire()
"""


@pytest.fixture
def run(tmp_path):
    """Runs pytest on a project with two rules. Gives its status and what it printed."""
    files = {"samples/here": "", "faults/there": "", "conftest.py": CONFTEST}
    files |= {"pytest.ini": "[pytest]\ntestpaths = suite", "suite/test_other.py": "def test_other(): ..."}

    def run(tests, *arguments, folder="samples", ci="", other=None):
        changes = {"suite/test_it.py": HEAD + tests} | ({"suite/test_other.py": other} if other else {})
        for name, text in (files | changes).items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_text(text)
        environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST_")}
        environment |= {"CI": ci, "MLPKIT_SAMPLES": str(tmp_path / folder), "PYTHONPATH": str(ROOT)}
        environment |= {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
        command = sys.executable, "-m", "pytest", "-q", "--continue-on-collection-errors", *arguments
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        return done.returncode, done.stdout + done.stderr

    return run


@pytest.mark.parametrize("arguments", [["suite"], ["-p", "xdist.plugin", "-n", "1"]], ids=["alone", "xdist"])
def test_a_full_run_needs_every_rule_to_fire_without_samples(run, arguments):
    status, text = run(PRETENDS, *arguments)
    assert status == 1 and "needs no sample: dts.lost-sync\n" in text and "8 passed" in text
    status, text = run(PRETENDS + FIRES, *arguments)
    assert status == 0 and "all 2 rules fired" in text


@pytest.mark.parametrize("arguments", [["suite/test_it.py"], ["-k", "padding"], ["--collect-only"]], ids=str)
def test_a_partial_run_needs_no_rule(run, arguments):
    status, text = run("", *arguments)
    assert status == 0 and "rules" not in text


@pytest.mark.parametrize(
    ("ci", "folder", "status", "outcome"),
    [
        ("", "samples", 0, "1 passed, 6 skipped"),
        ("true", "absent", 1, "2 failed, 1 passed, 2 skipped, 2 errors"),
        ("true", "samples", 1, "4 failed, 1 passed, 2 errors"),
    ],
)
def test_ci_may_skip_only_for_having_no_samples_at_all(run, ci, folder, status, outcome):
    found, text = run(SKIPS, ci=ci, folder=folder, other="import pytest; pytest.importorskip('absent')")
    assert found == status and outcome in text, text


def test_the_page_lists_each_sample_once():
    assert len(samples.listed()) == len(set(samples.listed())) > 0
