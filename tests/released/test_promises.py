"""What was released keeps working. An addition passes these tests, and a removal does not."""

import json

import pytest

from tests.released.interface import HERE, WRITTEN, promises, streams
from tests.support import DATA, assert_subset, cli

NEEDS = " needs only "


def needed_in(line):
    """What has come to need fewer of its arguments keeps its promise."""
    name, _, arguments = line.partition(NEEDS)
    return name, set(arguments.strip("()").split(", ")) - {""}


def test_no_released_name_is_gone():
    released, now = set((HERE / "interface.txt").read_text().splitlines()), promises()
    needs = dict(map(needed_in, sorted((line for line in now if NEEDS in line), key=len, reverse=True)))
    broken = [
        line
        for line in sorted(released - now)
        if NEEDS not in line or not needs.get(needed_in(line)[0], {"?"}) <= needed_in(line)[1]
    ]
    assert broken == []


@pytest.mark.parametrize("path", streams(), ids=lambda path: path.name)
def test_a_stream_that_the_release_wrote_gives_the_report_that_it_gave(path, monkeypatch):
    monkeypatch.chdir(WRITTEN)
    stored = json.loads(path.with_name(f"{path.name}.json").read_text())
    now = json.loads(cli("verify", path.name, "--json").stdout)
    # Messages are for people, and may be reworded.
    for finding in stored["findings"]:
        del finding["message"]
    assert_subset(stored, now)
    assert now["counts"] == stored["counts"]


@pytest.mark.parametrize("name", ["dolby_e.wav", "dts_dvb.ts", "truehd.thd+ac3"])
def test_expectations_that_the_release_wrote_give_the_report_that_they_gave(name, monkeypatch):
    monkeypatch.chdir(WRITTEN)
    stored = json.loads((HERE / "expectations" / f"{name}.json").read_text())
    now = json.loads(cli("verify", name, "--json", "--expect", f"../expectations/{name}.yaml").stdout)
    # The first two grow with each release, and the others are words for people.
    for key in "version", "checked", "others", "unchecked":
        del stored[key]
    for finding in stored["findings"]:
        del finding["message"]
    assert stored["expectations"]
    assert_subset(stored, now)


@pytest.mark.parametrize("name", ["broadcast-dolby-e", "disc-atmos", "dvb-dts"])
def test_the_expectations_that_the_release_came_with_are_read(name):
    result = cli("verify", DATA / "dts.ts", "--json", "--expect", HERE / "expectations" / f"{name}.yaml")
    assert json.loads(result.stdout)["expectations"]


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (("verify", DATA / "truehd.thd"), 0),
        (("verify", DATA / "truehd_damaged.thd"), 1),
        (("verify", "--no-such-flag"), 2),
        (("dump", DATA / "truehd.thd", "--stream", 5), 2),
        (("verify", DATA / "absent"), 3),
        (("info", __file__), 3),
    ],
)
def test_exit_status(arguments, status):
    assert cli(*arguments).exit_code == status
