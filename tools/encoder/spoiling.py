"""The rounds of tools/fuzz_decoder.py.

Each round spoils the coded audio of a few access units, makes their checksums right again, and decodes them.
A spoiled stream that meets a new set of faults is spoiled further in later rounds.
"""

import io
import random
import time
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np

import mlpkit
from mlpkit.core.arrays import Bytes, Ints, as_bytes, ints, starts_of
from mlpkit.core.kernels.truehd.decoder.units import SILENT
from mlpkit.truehd.audio.engines import OwnEngine
from mlpkit.truehd.audio.outputs import outputs_of
from mlpkit.truehd.configuration import Configuration
from mlpkit.truehd.read import major_sync
from mlpkit.truehd.read.headers import Headers
from mlpkit.truehd.read.segments import Restarts, Segments
from mlpkit.truehd.syntax import UNIT
from tools.encoder.atmos import Object, encode, tone
from tools.encoder.units import renew_checks

# Units in a case, and cases that are kept. One round in so many goes through the public functions too.
UNITS, MOST_CASES, WHOLE_EVERY = 6, 5000, 100


class Case(NamedTuple):
    """Access units of which the first has a major sync."""

    data: Bytes
    starts: Ints
    configuration: Configuration


def cases_in(stream: bytes) -> Iterator[Case]:
    """From each major sync. The unit of the next one is added, so that a lossless check is made."""
    with mlpkit.open(stream) as media:
        units = [frame.data for frame in islice(media.streams[0].frames(), 1000)]
    majors = [
        index
        for index, unit in enumerate(units)
        if major_sync.has_sync_word(as_bytes(unit), ints([UNIT.size]))
    ]
    for first, following in zip(majors, [*majors[1:], len(units)], strict=True):
        chosen = units[first : min(first + UNITS, following)] + units[following : following + 1]
        data, starts = np.frombuffer(b"".join(chosen), np.uint8), starts_of(ints(list(map(len, chosen))))
        yield Case(data, starts, Configuration(major_sync.distinct_values(data, starts[:1])[0][0]))


def own_streams() -> Iterator[bytes]:
    for rate, objects, bits in (48000, 8, 24), (96000, 1, 16), (192000, 2, 20):
        samples = tone(-24, 3000, rate // 16, rate, bits)
        yield encode([Object(samples, lambda time: (time, 0.3, 0))] * objects, {"LFE": samples}, rate).data


def spoiled(case: Case, chance: random.Random) -> Case:
    """Changes bits in segments, most often near their start, where the headers are."""
    data, substreams = case.data.copy(), case.configuration.substreams
    headers = Headers(data, case.starts, np.full(len(case.starts), substreams))
    for _ in range(chance.choice((1, 1, 2, 5))):
        segment = chance.randrange(substreams), chance.choice((0, chance.randrange(len(case.starts))))
        start, end = int(headers.segment_start[segment]), int(headers.segment_end[segment])
        bits = np.unpackbits(data[start:end])
        at = chance.randrange(min(len(bits), chance.choice((40, 300, 1000, len(bits)))))
        rest = bits[at:]
        run = rest[: chance.choice((1, 1, 2, 4, 9, 40, len(rest)))]
        kind = chance.randrange(5)
        if kind < 2:
            run[:] = chance.choices((0, 1), k=len(run)) if len(run) > 1 else ~run & 1
        elif kind == 2:
            run[:] = chance.getrandbits(1)
        elif kind == 3:
            rest[:] = np.roll(rest, chance.choice((-1, 1)) * len(run))
        else:
            source = chance.randrange(len(data))
            run[:] = np.resize(np.unpackbits(data[source : source + len(run) // 8 + 1]), len(run))
        data[start:end] = np.packbits(bits)
    renew_checks(data, case.starts, substreams)
    return case._replace(data=data)


def outcome(case: Case) -> set[tuple[int, int, bool]]:
    """For each segment its substream, its faults, and whether it gave audio."""
    rows = range(len(case.starts))
    headers = Headers(case.data, case.starts, np.full(len(rows), case.configuration.substreams))
    outputs = outputs_of(case.configuration, Restarts(headers, Segments(headers, headers.sound)), 0)
    found = OwnEngine(case.configuration, outputs, True).decoding(headers, rows, np.zeros(len(rows), bool))()
    for substream in outputs:
        by_unit = found.audio[substream].reshape(len(rows), -1)
        assert not by_unit[found.checks[substream] == SILENT].any(), "a refused unit is not silent"
    return {
        (substream, int(faults), bool(found.checks[substream, row] != SILENT))
        for (substream, row), faults in np.ndenumerate(found.faults)
    }


def use(stream: bytes) -> None:
    """As a user would. Only a fault of mlpkit's own escapes."""
    report = mlpkit.verify(stream, decode=True)
    assert not report.counts.keys() & {"truehd.substream-crc", "truehd.substream-parity"}, (
        "a check was not renewed"
    )
    next(mlpkit.dump(stream)).fields()
    mlpkit.edit(stream * 2, io.BytesIO(), {"joins": "mend"})
    for measurement in report.loudness[-1:]:
        try:
            mlpkit.decode(stream, io.BytesIO(), presentation=measurement.presentation)
        except (mlpkit.UsageError, mlpkit.ReadError) as error:
            assert "decoded" in str(error), error


def fuzz(streams: list[bytes], seed: int, rounds: int | None, seconds: float) -> None:
    chance, deadline = random.Random(seed), time.monotonic() + seconds
    originals = [case for stream in (*own_streams(), *streams) for case in islice(cases_in(stream), 3)]
    kept, seen, done = list[Case](), set[tuple[int, int, bool]](), 0
    while done != rounds and time.monotonic() < deadline:
        case = spoiled(chance.choice(chance.choice((originals, kept or originals))), chance)
        if not (found := outcome(case)) <= seen and len(kept) < MOST_CASES:
            kept.append(case)
        seen |= found
        if not done % WHOLE_EVERY:
            use(case.data.tobytes())
        done += 1
    every = 0
    for _, faults, _ in seen:
        every |= faults
    print(f"{done} rounds met {every.bit_count()} kinds of fault")
