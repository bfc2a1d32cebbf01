import json
import os
import re
import shutil
import signal
import subprocess
import sys

import pytest

from mlpkit.core.text import safe
from tests.dolby_e.streams import with_dropouts
from tests.dts.streams import core
from tests.support import DATA, ROOT, cli, ffmpeg
from tests.systems import linux_only, posix_only
from tests.truehd.streams import atmos_slice, built, built_units

EXAMPLES = sorted(DATA.iterdir())
DAMAGED = [path for path in EXAMPLES if "damaged" in path.name]
CLEAN = [path for path in EXAMPLES if path not in DAMAGED]
MLPKIT = sys.executable, "-m", "mlpkit"
AS_UTF8 = {"encoding": "utf-8", "env": os.environ | {"PYTHONUTF8": "1"}}


def lines(result):
    return [json.loads(line) for line in result.stdout.splitlines()]


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (("verify", *CLEAN, "--fail-on", "warning"), 0),
        (("verify", *CLEAN, *DAMAGED[:1]), 1),
        (("verify", *DAMAGED, "--ignore", "*"), 0),
        (("verify", *CLEAN, "--ignore", "nonsense"), 2),
        (("verify", *CLEAN, "--guard-band", "390"), 2),
        (("verify",), 2),
        (("verify", *DAMAGED, "absent"), 3),
        (("verify", ROOT / "LICENSE"), 3),
        (("verify", ROOT / "ksy" / "common"), 3),
        (("info", *DAMAGED), 0),
        (("info", DATA), 3),
        (("dump", *CLEAN[:1], "--frames", "x"), 2),
        (("dump", *CLEAN[:1], "--stream", "9"), 2),
        (("rules", "nonsense"), 2),
        (("descriptor",), 2),
        (("descriptor", "--decode", "xyz"), 2),
        (("edit", *CLEAN[:1], "-o", "-", "--set", "dialnorm"), 2),
        (("extract", *CLEAN[:1], "-o", DATA / "absent" / "out"), 3),
    ],
)
def test_exit_status(arguments, status):
    result = cli(*arguments)
    assert result.exit_code == status and bool(result.stderr) == (status > 1)


@pytest.mark.parametrize("command", ["info", "verify"])
def test_json_has_one_line_a_file_and_a_bad_file_stops_no_other(command):
    missing, *found = lines(cli(command, "--json", "absent", *EXAMPLES))
    assert missing.items() >= {"schema": 1, "path": "absent", "ok": False, "streams": []}.items()
    assert "no such file" in missing["error"]
    assert [(each["schema"], each["path"]) for each in found] == [(1, str(path)) for path in EXAMPLES]


def test_a_finding_in_json():
    (report,) = lines(cli("verify", "--json", "-", input=with_dropouts(24, count=26)))
    first = next(finding for finding in report["findings"] if finding["severity"] == "error")
    assert first.keys() == {
        "rule",
        "severity",
        "stream",
        "frame",
        "offset",
        "time",
        "message",
        "position",
        "timecode",
        "programs",
        "channels",
        "file",
    }
    assert (first["stream"], first["frame"], first["time"], report["ok"]) == (0, 24, 0.96, False)


def test_verify_groups_repeats_and_ends_in_a_verdict():
    first = built(44)
    text = cli("verify", "-", input=first + built(60) + b"".join(built_units()[:-1])).stdout
    assert (
        f"info truehd.join, 2 times in 1 place\n    0:00:00.037 to 0:00:00.087  frame 44  byte {len(first)} "
        in text
    )
    assert text.endswith("PASS: 1 warning, 2 notes\n")


def test_a_folder_counts_what_it_passes_over(tmp_path):
    shutil.copytree(DATA, tmp_path / "data")
    (tmp_path / "notes.txt").write_text("hello")
    summary = f"3 passed, 3 failed; passed over 1 file of other kinds:\n  {tmp_path / 'notes.txt'}: "
    assert cli("verify", tmp_path).stdout.endswith(summary + "holds no supported stream\n")


def test_a_folder_does_not_pass_over_a_ruined_stream(tmp_path):
    ffmpeg("-i", DATA / "dolby_e.wav", "-c:a", "pcm_s16le", tmp_path / "cut.wav")
    shutil.copy(DATA / "truehd.thd", tmp_path)
    result = cli("verify", tmp_path)
    assert result.exit_code == 3 and "cut.wav" in result.stderr and "beyond repair" in result.stderr


def test_workers_end_quietly_when_the_pipe_closes():
    arguments = *MLPKIT, "verify", "--jobs", "2", *[DATA] * 40
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, cwd=ROOT) as process:
        process.stdout.read(10)
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_jobs_keep_the_order():
    done = subprocess.run([*MLPKIT, "verify", "--jobs", "3", DATA], capture_output=True, cwd=ROOT, **AS_UTF8)
    assert (done.returncode, done.stdout) == (1, cli("verify", DATA).stdout)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_dump_accounts_for_every_bit_in_order(path):
    (dump,) = lines(cli("dump", path, "--frames", "0:2", "--json"))
    assert [frame["index"] for frame in dump["frames"]] == [0, 1]
    fields = dump["frames"][0]["fields"]
    # These say more of bytes that the frame's own fields cover, which test_frames.py holds them to.
    own = [field for field in fields if not re.search(r"\.(evolution|block_header)\.", field["path"])]
    assert [field["bit"] for field in own] == [0, *(field["bit"] + field["bits"] for field in own[:-1])]
    assert all(field["doc"] and field["clause"] for field in fields)
    assert fields[0]["path"] in cli("dump", path, "--frames", "0").stdout


def test_standard_input_and_output():
    data = atmos_slice()
    assert lines(cli("info", "-", "--json", input=data))[0]["streams"][0]["frames"] == 502
    assert cli("extract", "-", "-o", "-", input=data).stdout_bytes == data


def test_descriptor_prints_hex_and_fields():
    (derived,) = lines(cli("descriptor", "-", "--system", "scte", "--json", input=core() * 4))
    assert derived["hex"] == "7b07800506e4080c00" and derived["fields"]
    assert "asset_construction" in cli("descriptor", "--decode", derived["hex"]).stdout


def test_rules_lists_and_explains():
    assert "truehd.peak-rate" in cli("rules").stdout
    assert "See: TrueHD bitstream description, 4.2.6" in cli("rules", "truehd.peak-rate").stdout


def test_edit_help_lists_the_settings():
    text = cli("edit", "--help").stdout
    assert all(name in text for name in ("mix_level", "guard_band", "dmixmod", "signalling"))


def test_version_names_the_backend():
    environment = os.environ | {"MLPKIT_NO_EXTENSION": "1"}
    assert "(NumPy)" in subprocess.check_output([*MLPKIT, "--version"], env=environment, text=True, cwd=ROOT)


@linux_only
def test_a_name_cannot_reach_the_terminal(tmp_path):
    name = os.fsdecode(b"a\x1b]0;x\x07\n\xe2\x80\xae\xff[red]")
    shutil.copy(CLEAN[0], tmp_path / name)
    for arguments in (("info", tmp_path / name), ("verify", tmp_path), ("info", name), ("info", f"--{name}")):
        text = cli(*arguments).output
        assert "[red]" in text and all(line.isprintable() for line in text.split("\n"))
    assert safe("Süße 音声") == "Süße 音声"


@posix_only
def test_colour_only_on_a_terminal():
    import pty

    leader, follower = pty.openpty()
    environment = {name: value for name, value in os.environ.items() if name != "NO_COLOR"}
    subprocess.run([*MLPKIT, "verify", CLEAN[0]], stdout=follower, env=environment, cwd=ROOT, check=True)
    assert b"\x1b[32m" in os.read(leader, 4096) and "\x1b" not in cli("verify", CLEAN[0]).stdout


@posix_only
@pytest.mark.parametrize("command", [("dump",), ("extract", "-o", "-")])
@pytest.mark.parametrize("interrupt", [False, True])
def test_a_closed_pipe_and_ctrl_c_end_quietly(command, interrupt, tmp_path):
    (tmp_path / "long.thd").write_bytes(atmos_slice() * 35)
    arguments = *MLPKIT, *command, tmp_path / "long.thd"
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, cwd=ROOT) as process:
        process.stdout.read(10)
        if interrupt:
            process.send_signal(signal.SIGINT)
            process.stdout.read()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 130 if interrupt else 141)
