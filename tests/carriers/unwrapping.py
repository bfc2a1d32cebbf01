"""What the tests of MP4 and MXF share: a container's tracks as its carrier gives them, and as PyAV does."""

import io
from functools import cache

import numpy as np
import pytest

import mlpkit
from mlpkit.carriers import sniff
from mlpkit.carriers.base import Request
from mlpkit.files.source import Source
from tests.dolby_e.streams import made_wav
from tests.support import frames_of
from tests.truehd.streams import atmos_slice


@cache
def units():
    return [frame.data for frame in frames_of(atmos_slice())]


@cache
def dolby_e(count=10):
    """Stereo 24-bit PCM that holds so many frames at 25 a second."""
    return made_wav(count)[-count * 1920 * 6 :]


def channel(data, index, count=2, width=3):
    return np.frombuffer(data, np.uint8).reshape(-1, count, width)[:, index].tobytes()


def carrier_of(data, limit=None, sample_from=0):
    source = Source(io.BytesIO(data) if isinstance(data, bytes) else data, limit)
    return sniff.carrier_for(source, Request({"truehd", "dts"}, sample_from))


def unwrapped(data, is_plain=True):
    """Each track's bytes. Where they are stored plainly, each must be what its origin points at."""
    tracks, ended, file = {}, set(), np.frombuffer(data, np.uint8)
    for piece in carrier_of(data).pieces():
        assert piece.position == len(tracks.setdefault(piece.track, b"")) and piece.track not in ended
        tracks[piece.track] += piece.data.tobytes()
        ended |= {piece.track} if piece.last else set()
        some = np.arange(0, len(piece.data), 7)
        assert not is_plain or (file[piece.origin(some)] == piece.data[some]).all()
    assert ended == tracks.keys()
    return tracks


def by_number(data, is_plain=True):
    """The same by the track's number, with merged mono tracks taken apart."""
    found = {}
    for track, stored in unwrapped(data, is_plain).items():
        numbers = [int(word.strip(",")) for word in track.label.split() if word[0].isdigit()]
        for index, number in enumerate(numbers):
            found[number] = (
                channel(stored, index, len(numbers), track.pcm.sample_bytes) if len(numbers) > 1 else stored
            )
    return found


def by_pyav(data):
    av = pytest.importorskip("av")
    options = {"fflags": "noparse+nofillin", "ignore_editlist": "1"}
    found = {}
    with av.open(io.BytesIO(data), container_options=options) as container:
        for packet in container.demux(container.streams.audio):
            if packet.size:
                found.setdefault(packet.stream_index, bytearray()).extend(bytes(packet))
    return found


def faults(source):
    """The findings that are not about a stream's own content, as their rules and messages."""
    found = mlpkit.verify(source).findings
    return [(each.rule, each.message) for each in found if each.rule.startswith(("container.", "file."))]


def finding(source, rule):
    (found,) = (each for each in mlpkit.verify(source).findings if each.rule == rule)
    return found


def only_stream(source):
    (stream,) = mlpkit.info(source, scan=True).streams
    return stream


class Counted(io.BytesIO):
    """Counts the bytes that are read."""

    count = 0

    def read(self, size=-1):
        data = super().read(size)
        self.count += len(data)
        return data

    def readinto(self, buffer):
        self.count += (size := super().readinto(buffer))
        return size


class Pipe:
    def __init__(self, data):
        self.read = io.BytesIO(data).read


def mutants(data, rng, count, near):
    """Copies with a few changes, most of them at offsets in `near`, where the structure is."""
    for _ in range(count):
        changed = bytearray(data)
        for _ in range(rng.choice((1, 1, 2, 6))):
            at = rng.choice(near) if rng.random() < 0.8 else rng.randrange(len(data))
            size = rng.choice((1, 1, 2, 4, 8))
            flip = bytes(byte ^ 1 << rng.randrange(8) for byte in changed[at : at + 1])
            new = rng.choice((flip.ljust(size, b"\0")[:1], bytes(size), b"\xff" * size, rng.randbytes(size)))
            changed[at : at + len(new)] = new if rng.random() < 0.95 else b""
        yield bytes(changed[: rng.randrange(len(changed))] if rng.random() < 0.1 else changed)


def survives(data):
    """Whether it could be read. Only a fault in mlpkit itself is raised."""
    try:
        mlpkit.verify(data).to_json()
    except mlpkit.ReadError:
        return False
    return True
