"""Other people's files, which are not in the repository. docs/samples.md says where to get them.

This is also the pytest plugin that decides which skips a run may have.
"""

import fnmatch
import json
import os
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
SAMPLES = Path(os.environ.get("MLPKIT_SAMPLES") or ROOT.parent / "shared" / "samples").absolute()
FAULTS = SAMPLES.parent / "faults"
PAGE = ROOT / "docs" / "samples.md"
ABSENT = "is not among the samples; see docs/samples.md"

# Each file that has been asked for. Whoever caches one must still ask for it in every test.
asked_for = []


def listed():
    """The names in the page's tables, whose rows start with a folder and its files."""
    rows = re.findall(r"^\| `(\w+/)` \|([^|]*)\|", PAGE.read_text(encoding="utf-8"), re.M)
    return [folder + name for folder, files in rows for name in re.findall(r"`([^`]+)`", files)]


def _existing(folder, name):
    __tracebackhide__ = True
    asked_for.append(name)
    if not (folder / name).is_file():
        pytest.skip(f"{name} {ABSENT}")
    return folder / name


def sample(name):
    """The path of a sample. Without that file, the test skips."""
    __tracebackhide__ = True
    return _existing(SAMPLES, name)


def fault(name):
    """The same for a file with a known fault, in `faults/` beside the samples."""
    __tracebackhide__ = True
    return _existing(FAULTS, name)


def sample_names(*patterns):
    """For `parametrize`. The names are those of the page, so the tests are the same whatever is here."""
    names = listed()
    groups = [fnmatch.filter(names, pattern) for pattern in patterns]
    assert all(groups), f"{PAGE.name} lists no sample for one of {patterns}"
    return sorted({name for group in groups for name in group})


def expected(name):
    __tracebackhide__ = True
    return json.loads(sample("expected.json").read_text())[name]


def is_skip(report):
    return report.skipped and not hasattr(report, "wasxfail")


def lacks_a_sample(report):
    return is_skip(report) and report.longrepr[2].endswith(ABSENT)


def _judged(report):
    """CI must not pass by skipping. Only a checkout with no samples at all may leave those out."""
    if os.environ.get("CI") and is_skip(report) and (SAMPLES.is_dir() or not lacks_a_sample(report)):
        report.outcome, report.longrepr = "failed", f"CI allows no such skip. {report.longrepr[2]}"
    return report


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_runtest_makereport():
    return _judged((yield))


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_make_collect_report():
    return _judged((yield))
