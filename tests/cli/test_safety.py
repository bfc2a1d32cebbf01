"""No input is ever replaced, and nothing in a folder is left out in silence."""

import json
import os
import re
import shutil

import pytest

import mlpkit
from mlpkit.cli import arguments, main
from tests.support import DATA, cli
from tests.systems import needs_links, posix_only

CLEAN, DAMAGED = DATA / "truehd.thd", DATA / "truehd_damaged.thd"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "d").mkdir()
    shutil.copy(CLEAN, tmp_path / "d" / "a.thd")
    return tmp_path / "d"


def outcomes(*paths):
    """The exit status, and for each name its reason for being passed over, its error or its verdict."""
    result = cli("verify", *paths, "--json", "--show-skipped")
    found = map(json.loads, result.stdout.splitlines())
    return result.exit_code, {
        os.path.basename(each["path"]): each.get("skipped") or each.get("error") or each["ok"]
        for each in found
    }


@pytest.mark.parametrize(
    ("name", "data"), [("a.thd", CLEAN.read_bytes()), ("notes", b"x"), ("e.thd", b"")], ids=len
)
def test_the_page_never_replaces_a_file_found_in_a_folder(folder, name, data):
    (folder / name).write_bytes(data)
    result = cli("verify", folder, "--html", folder / name, "--force")
    assert result.exit_code == 3 and "also an input" in result.stderr and (folder / name).read_bytes() == data


@pytest.mark.parametrize("force", [(), ("--force",)])
@pytest.mark.parametrize("name", ["truehd.thd", "dolby_e.wav", "dts.ts"])
def test_the_page_never_replaces_a_stream_nor_advises_it(folder, name, force):
    target = shutil.copy(DATA / name, folder.parent / "misnamed.html")
    result = cli("verify", "--html", target, folder, *force)
    assert result.exit_code == 3 and "--force" not in result.stderr
    assert target.read_bytes() == (DATA / name).read_bytes()


def test_the_page_replaces_its_earlier_self_in_the_folder_and_other_text_by_force(folder):
    assert [cli("verify", folder, "--html", folder / "report.html").exit_code for _ in range(2)] == [0, 0]
    (other := folder.parent / "other.html").write_text("old")
    assert cli("verify", folder, "--html", other, "--force").exit_code == 0 and other.stat().st_size > 3


def test_click_is_told_to_expand_nothing(monkeypatch):
    seen = {}
    monkeypatch.setattr("mlpkit.cli.commands.commands", lambda **options: seen.update(options))
    for name in "signal.signal", "gc.set_threshold", "atexit.register":
        monkeypatch.setattr(name, lambda *_: None)
    main()
    assert seen["windows_expand_args"] is False


def test_on_windows_only_inputs_that_do_not_exist_are_patterns(folder, monkeypatch):
    monkeypatch.setattr(arguments, "EXPANDS_WILDCARDS", True)
    shutil.copy(CLEAN, "take1.thd")
    assert outcomes("take[1].thd")[0] == 3
    shutil.copy(DAMAGED, "take[1].thd")
    assert outcomes("take[1].thd") == outcomes("take[1].*") == (1, {"take[1].thd": False})
    assert outcomes("take*.thd")[1].keys() == {"take1.thd", "take[1].thd"}
    assert cli("dump", "take*.thd").exit_code == 2
    assert cli("extract", DATA / "dts.ts", "-o", "take[1].thd", "--force").exit_code == 0
    assert (folder.parent / "take1.thd").read_bytes() == CLEAN.read_bytes()


def test_a_folder_that_cannot_be_entered_fails_the_run(folder, monkeypatch):
    (folder / "locked").mkdir()
    (folder / "unsearchable").mkdir()
    shutil.copy(CLEAN, folder / "unsearchable" / "inside")

    def refusing(function, name):
        def call(path, **options):
            if str(path).endswith(name):
                raise PermissionError(13, "Permission denied")
            return function(path, **options)

        return call

    # Permissions would not stop an administrator, as whom tests often run.
    monkeypatch.setattr(os, "listdir", refusing(os.listdir, "locked"))
    monkeypatch.setattr(os, "stat", refusing(os.stat, "inside"))
    denied = {
        "locked": "cannot be listed: permission denied",
        "inside": "cannot be opened: permission denied",
    }
    assert outcomes(folder) == (3, {"a.thd": True, **denied})


@needs_links
def test_links_are_followed_once_or_named(folder):
    (outside := folder.parent / "outside").mkdir()
    (folder / "inner").mkdir()
    shutil.copy(DAMAGED, outside / "b.thd")
    links = {"first": outside, "second": outside, "up": folder.parent, "alias": folder / "inner"}
    for name, target in links.items():
        (folder / name).symlink_to(target, target_is_directory=True)
    (outside / "back").symlink_to(folder, target_is_directory=True)
    status, found = outcomes(folder)
    assert (status, found.pop("a.thd"), found.pop("b.thd")) == (1, True, False)
    assert found.keys() == {"second", "up", "alias", "back"} and all(
        "folder" in why for why in found.values()
    )
    (folder / "dangling").symlink_to("nowhere")
    status, found = outcomes(folder)
    assert (status, found["dangling"]) == (3, "is a link to nothing")


@posix_only
def test_a_pipe_is_named_and_not_opened(folder):
    os.mkfifo(folder / "pipe")
    status, found = outcomes(folder)
    assert status == 0 and "named pipe" in found["pipe"]
    os.mkfifo(folder / "pipe.thd")
    assert outcomes(folder)[0] == 3


@pytest.mark.parametrize("data", [b"", bytes(5000)], ids=len)
@pytest.mark.parametrize(
    ("name", "status"),
    [("x.thd", 3), ("x.DTS", 3), ("x.dde", 3), ("x.thd+ac3", 3), ("x.bin", 0), ("._a.thd", 0)],
)
def test_a_file_named_as_a_stream_must_hold_one(folder, name, status, data):
    (folder / name).write_bytes(data)
    assert outcomes(folder)[0] == status


def test_what_is_passed_over_has_its_reason_everywhere(folder):
    for number in range(21):
        (folder / f"notes{number:02}.txt").write_text("hello")
    assert len(cli("verify", folder, "--json").stdout.splitlines()) == 1
    assert outcomes(folder)[1]["notes20.txt"] == "holds no supported stream"
    text = cli("verify", folder).stdout
    assert "notes00.txt: holds no supported stream" in text and "notes20" not in text and "1 more" in text
    assert "notes20" in cli("verify", folder, "--show-skipped").stdout
    skipped = []
    assert len(mlpkit.verify_many(folder, on_skip=skipped.append)) == 1
    assert skipped[0] == mlpkit.Skipped(str(folder / "notes00.txt"), "holds no supported stream")


def test_the_page_never_replaces_the_expectations_and_an_empty_name_is_not_taken_for_none(folder):
    (spec := folder.parent / "spec.yaml").write_text(cli("info", CLEAN, "--as-expectations").stdout, "utf-8")
    assert re.search(r"Expectations: (\d+) of \1 met", cli("verify", CLEAN, "--expect", spec).stdout)
    assert "also an input" in cli("verify", CLEAN, "--expect", spec, "--html", spec, "--force").stderr
    assert cli("verify", CLEAN, "--expect", "").exit_code == 2


def test_a_file_that_grows_while_it_is_read_is_reported(folder):
    def grow(done, total):
        with (folder / "a.thd").open("ab") as file:
            file.write(CLEAN.read_bytes() * (file.tell() == total))

    assert "file.size-changed" not in mlpkit.verify_many(folder)[0].counts
    assert mlpkit.verify_many(folder, progress=grow)[0].counts["file.size-changed"] == 1
