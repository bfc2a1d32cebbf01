"""A pytest plugin: a full run fails unless every rule has fired in a test that needs no sample.

A rule has fired when mlpkit made a `Report` that counts it, in pytest's own process or a worker's.
"""

import sys
from functools import wraps
from pathlib import Path
from unittest import mock

import pytest

import mlpkit
from tests import samples

# The options with which pytest leaves tests out, or runs none.
NARROWING = ("keyword", "markexpr", "deselect", "ignore", "ignore_glob", "lf", "stepwise")
DRY = ("collectonly", "setuponly", "setupplan", "showfixtures", "show_fixtures_per_test", "cacheshow")


def pytest_configure(config):
    config.addinivalue_line("markers", "random_damage: what fires here does so by chance, and is not counted")
    recorder = Recorder()
    config.add_cleanup(recorder.start())
    config.pluginmanager.register(recorder)
    if not hasattr(config, "workerinput"):
        config.pluginmanager.register(Tally(config))


class Recorder:
    """Puts the rules that fired on each test's report, which pytest-xdist carries home from a worker."""

    def __init__(self):
        self._fired, self._asked_before = set(), 0
        # By fixture: a wide one reads its sample in only the first test that it serves.
        self._holds_a_sample = {}

    def start(self):
        """Gives the function that stops it."""
        original = mlpkit.Report.__init__

        @wraps(original)
        def init(report, *arguments, **options):
            original(report, *arguments, **options)
            if sys._getframe(1).f_globals["__name__"].partition(".")[0] == "mlpkit":
                self._fired.update(rule for rule, count in report.counts.items() if count)

        patch = mock.patch.object(mlpkit.Report, "__init__", init)
        patch.start()
        return patch.stop

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_logstart(self):
        self._fired, self._asked_before = set(), len(samples.asked_for)

    @pytest.hookimpl(wrapper=True)
    def pytest_fixture_setup(self, fixturedef):
        before = len(samples.asked_for)
        try:
            return (yield)
        finally:
            self._holds_a_sample[fixturedef.argname] = len(samples.asked_for) > before

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(self, item):
        report = yield
        asked = len(samples.asked_for) > self._asked_before
        given = any(map(self._holds_a_sample.get, item.fixturenames))
        if report.when == "call" and not (asked or given or item.get_closest_marker("random_damage")):
            report.fired_rules = sorted(self._fired)
        return report


class Tally:
    def __init__(self, config):
        self._config, self._fired, self._lacks_a_tool, self._verdict = config, set(), False, None

    def pytest_collectreport(self, report):
        self._lacks_a_tool |= samples.is_skip(report) and not samples.lacks_a_sample(report)

    def pytest_runtest_logreport(self, report):
        self.pytest_collectreport(report)
        self._fired.update(getattr(report, "fired_rules", ()) if report.passed else ())

    def _is_full_run(self):
        config = self._config
        if any(config.getoption(name, None) for name in NARROWING + DRY):
            return False
        given = {Path(config.invocation_params.dir, each).resolve() for each in config.args}
        folders = [(config.rootpath / each).resolve() for each in config.getini("testpaths")]
        files = [path for folder in folders for path in folder.rglob("test_*.py")]
        return all(given & {path, *path.parents} for path in files)

    def pytest_sessionfinish(self, session):
        if session.exitstatus != pytest.ExitCode.OK or not self._is_full_run():
            return
        rules = [rule.id for rule in mlpkit.rules()]
        silent = ", ".join(rule for rule in rules if rule not in self._fired)
        if not silent:
            self._verdict = f"all {len(rules)} rules fired without the samples"
        elif self._lacks_a_tool:
            self._verdict = f"these rules did not fire, perhaps because tests were skipped: {silent}"
        else:
            self._verdict = f"FAILED: these rules fired in no test that needs no sample: {silent}"
            session.exitstatus = pytest.ExitCode.TESTS_FAILED

    def pytest_terminal_summary(self, terminalreporter):
        if self._verdict:
            terminalreporter.write_line(self._verdict, red=self._verdict.startswith("FAILED"))
