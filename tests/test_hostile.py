"""Whatever the bytes, mlpkit gives a result or an error of its own, in bounded time and memory."""

import json
import os
import random
import subprocess
import sys
from contextlib import nullcontext

import pytest

import mlpkit
from tests.floods import SYNC_WORDS
from tests.support import DATA, ROOT, fired, flipped
from tools import fuzz
from tools.seeds import READERS, seeds

MUTANTS = 40
NOTHING = "holds no supported stream"
TABLES = "far more program tables"
# Each flood, and words of its outcome. The reader named in "after ..." has to go through all of it.
OUTCOMES = {
    **{f"{fill}, {place}": NOTHING for fill in ("zeros", "noise") for place in ("raw", "wav", "ts")},
    **{f"{name} sync, raw": NOTHING for name in SYNC_WORDS},
    "matroska sync, raw": "header cannot be read",
    "mxf sync, raw": "header cannot be read",
    "dts 14-bit sync, wav": NOTHING,
    "st337 20-bit sync, wav": NOTHING,
    "noise, after truehd": "findings",
    "noise, after dts in ts": "findings",
    "noise, after dolby e in wav": "findings",
    "truehd sync, after truehd in ts": "findings",
    "ac3 sync, after truehd": "findings",
    "dts core sync, after dts in ts": "findings",
    "dts extension sync, after dts": "findings",
    "dolby e bare sync, after bare dolby e": "findings",
    "st337 20-bit sync, after dolby e in wav": "findings",
    "crafted: major syncs that all differ": "TrueHD configurations",
    "crafted: extension headers of many shapes": "shapes close together",
    "crafted: dolby e metadata of many layouts": "layouts close together",
    "crafted: pmts that all differ": TABLES,
    "crafted: tiny private sections": TABLES,
    "crafted: 8000 pids": "more than 1024",
    "crafted: tiny st 302 packets": NOTHING,
    "crafted: wav chunks and stray bytes": "chunks of the wrong size",
    "crafted: joined wav files": NOTHING,
    "crafted: long wav chunk": "no data chunk",
    "crafted: long dtshd chunk": NOTHING,
    "crafted: tiny matroska packets": "less than 8 bytes",
    "crafted: matroska cluster ids": "findings",
    "crafted: matroska tags": "no list of tracks",
    "crafted: endless xiph sizes": "findings",
    "crafted: mp4 movie names": "header cannot be read",
    "crafted: tiny mp4 samples": "no frame in it can be read",
    "crafted: empty mxf items": "too many for its size",
    "crafted: mxf sets": "MiB of metadata",
}


def mutated(data, rng):
    """Half of the changes fall near the start, where the headers are."""
    data = bytearray(data)
    for _ in range(rng.choice((1, 2, 8, 30))):
        at = rng.randrange(1 + min(len(data), rng.choice((600, len(data)))))
        span = slice(at, at + rng.choice((1, 2, 4, 200)))
        other = rng.randrange(1 + len(data))
        flip = bytes(byte ^ 1 << rng.randrange(8) for byte in data[span][:1]) + data[span][1:]
        size = len(data[span])
        data[span] = rng.choice(
            (
                flip,
                flip,
                flip,
                bytes(size),
                b"\xff" * size,
                rng.randbytes(size),
                b"",
                data[other : other + 300],
            )
        )
    return bytes(data[: rng.choice((None, None, None, rng.randrange(1 + len(data))))])


@pytest.mark.parametrize("checksums", [nullcontext, fuzz.passing_checksums], ids=["real", "passing"])
@pytest.mark.parametrize("reader", READERS)
@pytest.mark.random_damage
def test_mutants_give_a_result_or_a_clear_error(reader, checksums):
    rng, clean = random.Random(f"{reader} {checksums.__name__}"), seeds(reader)
    assert all(fuzz.exercise(reader, data) for data in clean)
    with checksums():
        read = [fuzz.exercise(reader, mutated(rng.choice(clean), rng)) for _ in range(MUTANTS)]
    assert any(read)


def test_passing_checksums_let_damage_through():
    clean = (DATA / "truehd.thd").read_bytes()
    damaged = flipped(clean, 8 * (clean.index(bytes.fromhex("f8726fba")) + 19))
    assert "truehd.major-sync-crc" in fired(damaged)
    with fuzz.passing_checksums():
        assert "truehd.major-sync-crc" not in fired(damaged)


def test_a_fault_of_our_own_is_not_passed_over(monkeypatch):
    monkeypatch.setattr("mlpkit.carriers.sniff.carrier_for", lambda source, request: 1 / 0)
    with pytest.raises(mlpkit.MlpkitError, match="ZeroDivisionError"):
        fuzz.exercise("truehd", b"x")


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on address space")
def test_100_mb_end_under_a_cap_on_memory():
    # Each thread of the linear algebra library reserves address space, and their number follows the machine.
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-m", "tests.floods", *OUTCOMES]
    done = subprocess.run(command, capture_output=True, text=True, cwd=ROOT, env=environment, timeout=600)
    assert not done.returncode and not done.stderr, done.stderr
    outcomes = {line["name"]: line["outcome"] for line in map(json.loads, done.stdout.splitlines())}
    assert {name: outcomes[name] for name, words in OUTCOMES.items() if words not in outcomes[name]} == {}
