"""Burst preambles, and words in PCM."""

import numpy as np
import pytest

import mlpkit
from mlpkit.carriers import pcm, st337
from mlpkit.core.arrays import as_bytes, ints
from mlpkit.core.grammar import trees
from mlpkit.core.stream.tracks import PcmFormat
from tests.dolby_e import streams
from tests.support import ffmpeg


@pytest.mark.parametrize("depth", [16, 20, 24])
def test_preambles_are_made_parsed_and_written(depth):
    assert st337.preamble_words(depth, 28).tolist() == [*streams.PREAMBLES[depth], 0]
    data = streams.bare([[*streams.PREAMBLES[depth], 4800]], depth)
    tree = st337.PREAMBLE.parse(data)
    assert (tree.bit_depth, tree.pc.data_type.name, tree.pd) == (depth, "dolby_e", 4800)
    assert trees.write(tree) == data


@pytest.mark.parametrize("order", ["little", "big"])
@pytest.mark.parametrize(("pa", "pb", "first"), [(7, 8, 1), (8, 13, 1), (8, 7, 1), (7, 14, 1), (10, 11, 4)])
def test_a_burst_is_found_however_it_lies_on_its_pair(pa, pb, first, order):
    format_, samples = PcmFormat(6, 3, order == "big", 48000), np.zeros(60, np.uint32)
    words = streams.burst([1, 2, 3])
    samples[pa::6][:4], samples[pb::6][:3] = words[::2], words[1::2]
    data = as_bytes(streams.pcm(samples, 24, order))
    found = st337.find(data, format_, st337.DEPTHS, 3)
    (row,) = (found.has_pa & found.has_pb).nonzero()[0]
    at, step = found.at[row : row + 1], found.step[row : row + 1]
    assert found.words[:, row].tolist() == (words >> 12).tolist()
    assert pcm.first_channel(format_, at, step).tolist() == [first]
    assert pcm.pack(data, format_, at, step, ints([7]), 20).tobytes() == streams.bare([words >> 12])
    assert pcm.words_before(format_, at, step, pcm.end_of(format_, at, step, ints([7]))) >= 7


@pytest.mark.parametrize(("codec", "name"), [("ac3", "AC-3"), ("eac3", "E-AC-3")])
def test_ffmpegs_bursts_are_named(codec, name):
    data = ffmpeg("-f", "lavfi", "-i", "sine=d=0.3:r=48000", "-c:a", codec, "-f", "spdif", "-")
    with pytest.raises(mlpkit.UnsupportedError, match=f"it has {name} .*ST 337"):
        mlpkit.info(data)


@pytest.mark.parametrize(
    ("data_type", "name"),
    [(12, "DTS"), (13, "DTS"), (19, "MPEG-2 AAC"), (24, "AC-4"), (25, "MPEG-H"), (23, "data type 23")],
)
def test_other_data_types_are_named(data_type, name):
    samples = np.zeros(400, np.uint32)
    samples[200:203] = 0xF872 << 16, 0x4E1F << 16, data_type << 16
    with pytest.raises(mlpkit.UnsupportedError, match=f"it has {name} .*ST 337"):
        mlpkit.info(streams.wav(samples.reshape(-1, 2)))
