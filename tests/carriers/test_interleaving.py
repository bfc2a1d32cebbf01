import io

import numpy as np
import pytest

import mlpkit
from mlpkit.carriers.common import expansion, interleaving
from mlpkit.core.arrays import ints
from mlpkit.core.stream.origins import Flips, Runs
from mlpkit.core.stream.tracks import Declaration, PcmFormat, Piece, Track
from mlpkit.files.source import Source

RATE = 100
# Each mono track has this much room in the imaginary file.
ROOM = 10_000
FILE = np.random.default_rng(0).integers(1, 256, 8 * ROOM, np.uint8)


def merged(samples, width=3, step=50, cut=False, starts=None):
    """The interleaver and its pieces, for mono tracks of these lengths that arrive `step` bytes at a time."""
    monos = {number: Track("test", PcmFormat(1, width, False, RATE)) for number in range(len(samples))}
    (interleaver,) = interleaving.merge_monos(
        monos, expansion.Expansion(Source(io.BytesIO(bytes(sum(samples) * width))))
    )
    pieces = []
    for at in range(0, max(samples) * width, step):
        for number, track in monos.items():
            data = FILE[number * ROOM :][: samples[number] * width][at : at + step]
            if starts and len(data):
                track.stamps.add(ints([at]), np.array([starts[number] + at / width / RATE]))
            interleaver.add(Piece(track, data, Runs.at(number * ROOM + at), at))
        pieces += interleaver.pieces()
    pieces += interleaver.pieces(last=True, cut=cut)
    assert [piece.last for piece in pieces] == [False] * (len(pieces) - 1) + [True]
    return interleaver, pieces


def channels_of(pieces, count, width=3):
    data = np.concatenate([piece.data for piece in pieces]).reshape(-1, count, width)
    return [data[:, channel].tobytes() for channel in range(count)]


def stored(number, samples, width=3):
    return FILE[number * ROOM :][: samples * width].tobytes()


@pytest.mark.parametrize("width", [2, 3, 4])
@pytest.mark.parametrize(("count", "step"), [(1, 50), (2, 101), (5, 4000)])
def test_each_byte_leads_back_to_its_mono_track(width, count, step):
    _, pieces = merged([600] * count, width, step)
    assert channels_of(pieces, count, width) == [stored(each, 600, width) for each in range(count)]
    for piece in pieces:
        every = np.arange(len(piece.data))
        assert (FILE[piece.origin(every)] == piece.data).all()
        flips = piece.origin.stored(Flips(every, piece.data))
        assert len(flips.at) == len(every) and (FILE[flips.at] == flips.bits).all()


def test_a_cut_ends_with_the_shortest_track_that_was_running():
    _, pieces = merged([500, 300, 450, 299], cut=True)
    assert channels_of(pieces, 4) == [*(stored(each, 300) for each in range(3)), stored(3, 299) + bytes(3)]


def test_a_short_track_does_not_shorten_the_others_and_its_silence_is_not_edited():
    _, pieces = merged([100, 90])
    assert channels_of(pieces, 2) == [stored(0, 100), stored(1, 90) + bytes(30)]
    with pytest.raises(mlpkit.UsageError, match="has no samples"):
        pieces[-1].origin.stored(Flips(ints([len(pieces[-1].data) - 1]), np.ones(1, np.uint8)))


def test_tracks_are_lined_up_by_their_stamps():
    interleaver, pieces = merged([100, 100], step=30, starts=[1.2, 1.0])
    assert channels_of(pieces, 2) == [bytes(60) + stored(0, 100), stored(1, 100) + bytes(60)]
    stamps = interleaver.track.stamps
    assert len(stamps.at) >= 10 and stamps.seconds == pytest.approx(1 + stamps.at / 6 / RATE)


def test_an_absent_track_neither_holds_the_others_back_nor_grows_without_end(monkeypatch):
    monkeypatch.setattr(interleaving, "MOST_LEAD", 300)
    _, pieces = merged([1000, 0])
    assert max(len(piece.data) for piece in pieces) <= 606
    monkeypatch.setattr(expansion, "FREE_EXPANSION", 0)
    monkeypatch.setattr(expansion, "MOST_EXPANSION", 1)
    merged([1000, 0])
    with pytest.raises(mlpkit.ReadError, match="more than 1 times"):
        merged([1000, 0, 0])


def test_the_merged_track_keeps_what_its_tracks_agree_on():
    wide, narrow = PcmFormat(1, 3, False, 48000), PcmFormat(1, 2, False, 48000)
    monos = {
        1: Track("test", wide, Declaration(language="ita", title="Left")),
        2: Track("test", narrow),
        3: Track("test", wide, Declaration(language="ita", title="Right")),
    }
    pair, single = (each.track for each in interleaving.merge_monos(monos, None))
    assert (pair.name, pair.declaration.language, pair.declaration.title, pair.pcm.channels) == (
        "mono tracks 1, 3",
        "ita",
        None,
        2,
    )
    assert single.name == "mono track 2"
