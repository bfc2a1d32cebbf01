"""Real streams, against values that others worked out."""

import pickle
import random
from xml.etree import ElementTree

import numpy as np
import pytest

import mlpkit
from tests.dolby_e.streams import found, made_wav, real
from tests.support import cli, flipped, frames_of, sample, sample_names

STREAMS = sample_names("dolby_e/*.dde", "dolby_e/*.wav", "dolby_e/*.pcm")


@pytest.mark.parametrize("name", STREAMS)
def test_every_frame_is_written_back_and_matches_its_columns(name):
    with mlpkit.open(sample(name)) as media:
        table, frames = media.streams[0].table(), list(media.streams[0].frames())
    for row, frame in zip(table, frames, strict=True):
        assert frame.to_bytes() == frame.data
        assert (row["frame_count"], row["timecode"]) == (frame.frame_count, str(frame.timecode))
        assert list(row["dialnorm"][: len(frame.programs)]) == [each.dialnorm for each in frame.programs]


@pytest.mark.parametrize("name", sample_names("dolby_e/*.xml"))
def test_ac3_values_agree_with_dolbys_reading(name):
    root = ElementTree.parse(sample(name)).getroot()
    (stream,) = mlpkit.info(sample(name).with_suffix(".dde")).streams
    flags = {"langcode": "langcode", "audioprodinfo": "audprodie", "extbsi1e": "xbsi1e", "extbsi2e": "xbsi2e"}
    flags |= {"compr1": "compre", "dynrng1": "dynrnge"}
    parts = zip(stream.programs, root.iter("ac3Program"), root.iter("encodeParameters"), strict=True)
    for program, *elements in parts:
        theirs = {}
        for element in (each for parent in elements for each in parent.iter()):
            tag = element.tag.lower()
            if "exists" in element.attrib:
                theirs[flags[tag]] = element.get("exists")
            if element.text.strip():
                theirs[tag] = element.text
        assert program.description == theirs.pop("programdescriptiontext")
        assert len(theirs) >= 25
        assert {key: str(program.ac3[key]) for key in theirs} == theirs


def test_a_dropped_frame_warns_where_the_count_skips():
    assert found(real("frame_dropout_25fps.wav")) == {
        "dolby_e.guard-band": [0],
        "dolby_e.frame-count": [24],
        "dolby_e.timecode-jump": [24],
    }


def test_a_dropout_fails_one_crc_and_is_seen_in_the_wiped_segments():
    damaged = [24, 25, 49, 50, 74, 75]
    wanted = {"dolby_e.audio-crc": damaged, "dolby_e.dropout": damaged}
    assert found(real("partial_dropout_25fps.wav"), "error") == wanted


@pytest.mark.random_damage
@pytest.mark.parametrize(("name", "trials"), [(None, 200), ("latency_25fps.wav", 1000)])
def test_each_flipped_bit_is_found_in_its_frame(name, trials):
    data, rng = real(name) if name else made_wav(guard=0), random.Random(337)
    for trial in range(trials):
        # Every tenth goes to the preamble or the metadata, which chance would seldom hit.
        frame, word = (
            rng.randrange(10),
            rng.randrange(4, 3652) if trial % 10 else rng.choice([0, 1, *range(3, 60)]),
        )
        bit = rng.randrange(4, 24)
        report = mlpkit.verify(flipped(data, 8 * (44 + 11520 * frame + 3 * word + bit // 8) + 7 - bit % 8))
        new = {(each.frame, each.severity) for each in report.findings if each.rule != "dolby_e.guard-band"}
        assert (new, report.streams[0].frames) == ({(frame, "error")}, 10), (frame, word, bit)


def test_a_frame_gives_its_meaning():
    frame = pickle.loads(pickle.dumps(frames_of(real("5.1+2-1.dde"))[3]))
    assert (str(frame.timecode), frame.frame_count, frame.user_bits) == ("01:00:00:03", 3, "00000000")
    main, stereo = frame.programs
    assert (main.wire_positions, stereo.wire_positions) == ((0, 4, 1, 5, 2, 6), (3, 7))
    assert (main.description, main.ac3_words["acmod"], main.ac3_words["mixlevel"]) == (
        "Program 1",
        "3/2",
        "101 dB SPL",
    )
    assert stereo.ac3_words["cmixlev"] == stereo.ac3_words["mixlevel"] == "not used"
    assert [channel.name for channel in frame.channels][:3] == ["0L", "0C", "0Ls"]
    assert frame.channels[0].begin_gain == 0


def test_meters_read_a_known_sine():
    """The stream holds tones at -20 dBFS."""
    with mlpkit.open(real("downmix_6ch_2997fps.wav")) as media:
        table = media.streams[0].table()
    peak, rms = (table[name][:, :6] for name in ("peak", "rms"))
    assert np.isclose(peak, -20.04, atol=0.01).any() and np.isclose(rms, -22.95, atol=0.01).any()
    assert np.isnan(table["peak"][:, 6:]).all()


def test_dump_and_info_speak_in_words():
    path = sample("dolby_e/5.1+2-1.dde")
    dump = cli("dump", path, "--frames", "1:2").stdout
    assert all(
        words in dump for words in ("20-bit words, no keys", "'P'", "film_light", "not used", "-20 dB")
    )
    assert "Program 2" in cli("info", path).stdout
