"""Leaving out the video changes no result."""

import random

import pytest

import mlpkit
from mlpkit.carriers.ts import packets, sieve
from tests.carriers.muxing import PID, Muxer, pes, pmt
from tests.carriers.test_ts_timeline import DESCRIPTOR, ENTRY, VIDEO, frames


def film(seed, size):
    """Mostly video, which has the PCR. At frame 50 its PID turns to audio. Odd seeds also damage the file."""
    rng, muxer = random.Random(seed), Muxer()
    for index in range(70):
        if not index % 10:
            other = (6, VIDEO, DESCRIPTOR) if index >= 50 else (2, VIDEO, b"")
            muxer.tables(pmt([ENTRY, other], pcr_pid=VIDEO, version=index >= 50))
        if index >= 50:
            frames(muxer, 1, 960 * index, pid=VIDEO)
        else:
            muxer.unit(VIDEO, pes(rng.randbytes(4000), 960 * index + 1800, 0xE0), pcr=960 * index)
        frames(muxer, 1, 960 * index, pid=PID, every=0)
    data = bytearray(muxer.join(size))
    for _ in range(4 * (seed % 2)):
        at, count = rng.randrange(2000, len(data)), rng.choice([1, size, 3008])
        data[at : at + count] = rng.choice([b"", bytes(count), rng.randbytes(count)])
    return bytes(data)


def calls_of(monkeypatch, owner, name):
    calls, method = [], getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *arguments: calls.append(method(*arguments)) or calls[-1])
    return calls


def outcome(file):
    report = mlpkit.verify(file)
    findings = [(each.offset, each.rule, round(each.position, 6), each.message) for each in report.findings]
    return report.to_json()["streams"], sorted(findings), report.unchecked


@pytest.mark.parametrize("size", [188, 192, 204])
@pytest.mark.parametrize("seed", range(4))
def test_a_film_gives_the_same_report_however_it_is_read(seed, size, monkeypatch, tmp_path):
    (tmp_path / "film.ts").write_bytes(data := film(seed, size))
    plain = outcome(data)
    monkeypatch.setattr("mlpkit.carriers.sniff.HEAD", 4000)
    monkeypatch.setattr("mlpkit.carriers.ts.stream.HEAD", 4000)
    monkeypatch.setattr("mlpkit.carriers.ts.programs.opening.REACHES", [20_000])
    monkeypatch.setattr(packets, "ZEROS_SEARCHED", [4000])
    monkeypatch.setattr(packets, "CHUNK", 9001)
    sifted = calls_of(monkeypatch, sieve.Sieve, "_sift")
    read_again = calls_of(monkeypatch, sieve.Sieve, "_read_again")
    assert outcome(tmp_path / "film.ts") == plain
    assert any(sifted)
    if not seed % 2:
        assert [each["frames"] for each in plain[0]] == [70, 20] and any(map(len, read_again))
