"""All programs at once, their metadata, and padding."""

from xml.etree import ElementTree

import numpy as np
import pytest

import mlpkit
from mlpkit.dolby_e import build_frames
from tests.audio.streams import chunks, decoded, noise_frames, stereo
from tests.dolby_e import streams
from tests.masters import reading
from tests.masters.reading import model, samples_of
from tests.support import DATA, sample, written
from tests.timeline import remuxing

DOLBYS = "4x2-1", "5.1+2-1", "5.1-2"


def programmes(adm):
    """All that the ADM says of each."""
    found = []
    for programme in adm.findall("audioProgramme"):
        content = adm.find(f"audioContent[@audioContentID='{programme.findtext('audioContentIDRef')}']")
        (reference,) = content.findall("audioObjectIDRef")
        bed, dialogue = adm.find(f"audioObject[@audioObjectID='{reference.text}']"), content.find("dialogue")
        uids = [adm.find(f"audioTrackUID[@UID='{each.text}']") for each in bed.findall("audioTrackUIDRef")]
        found.append(
            (
                programme.get("audioProgrammeName"),
                [each.findtext("loudnessMetadata/dialogueLoudness") for each in (programme, content)],
                (dialogue.text, dialogue.attrib),
                bed.findtext("audioPackFormatIDRef"),
                [(each.get("UID"), each[0].text[3:11]) for each in uids],
            )
        )
    return found


@pytest.mark.parametrize("name", DOLBYS)
def test_the_values_are_those_of_dolbys_own_conversion(name):
    theirs = ElementTree.parse(sample(f"dolby_e/{name}.xml"))
    result, adm = decoded(sample(f"dolby_e/{name}.dde"), program="all", adm=True)
    assert programmes(model(adm)) == programmes(theirs.find("audioFormatExtended"))
    assert bool([each for each in result.notes if "in no programme" in each]) == (name == "5.1-2")
    for ours, program in zip(result.metadata, theirs.iter("ac3Program"), strict=True):
        stated = {each.tag.lower(): each.text for each in program.iter() if not len(each)}
        assert ours.values["description"] == stated.pop("programdescriptiontext")
        assert ours.values["dialnorm"] == -int(stated.pop("dialnorm"))
        assert {key: str(ours.values[key]) for key in stated} == stated


def test_each_program_is_as_it_is_alone_and_ear_plays_it(tmp_path):
    data = streams.wav(streams.pair(noise_frames(6, exponents=range(12, 20), config=0)))
    result = mlpkit.decode(data, path := tmp_path / "adm.wav", program="all", adm=True)
    alone = [samples_of(decoded(data, program=each)[1]) for each in range(2)]
    assert np.array_equal(samples_of(path), np.hstack(alone)) and alone[1].any()
    assert np.array_equal(samples_of(decoded(data, program="all")[1]), np.hstack(alone))
    assert result.channels == mlpkit.info(data).streams[0].channels
    assert [each.channels for each in result.metadata] == [(1, 2, 3, 4, 5, 6), (7, 8)]
    assert np.abs(reading.rendered(path, "0+5+0", "--programme", "APR_1001") - alone[0]).max() <= 1
    assert np.abs(reading.rendered(path, "0+2+0", "--programme", "APR_1002") - alone[1]).max() <= 1
    assert reading.mediainfo(path)[0]["extra"]["NumberOfProgrammes"] == "2"


@pytest.mark.parametrize("config", [2, 10, 22, 23])
def test_every_kind_of_layout_has_a_place_for_each_channel(config):
    result, adm = decoded(b"".join(build_frames(2, program_config=config)), program="all", adm=True)
    tracks = [track for *_, tracks in programmes(model(adm)) for track in tracks]
    assert len(tracks) == len(result.channels) == 8 and len(chunks(adm)[b"chna"]) == 4 + 8 * 40


def test_a_description_stays_text():
    text = '<!--blocks-->&"'
    adm = decoded(b"".join(build_frames(20, descriptions=[text])), adm=True, end=0.05)[1]
    assert programmes(model(adm))[0][0] == f"Programme 1 ({text})"


def test_bext_says_who_decoded_what():
    bext = chunks(decoded(DATA / "dolby_e.wav", program=1)[1])[b"bext"]
    assert bext[256:288].rstrip(b"\0").decode() == f"mlpkit {mlpkit.__version__}"
    assert bext[602:].startswith(b"A=PCM,F=48000,W=24,M=stereo,T=decoded from program 1 of Dolby E")
    assert bext.rstrip(b"\0").endswith(b"\r\n")


def in_three_parts():
    parts = ("10:00:00:00", -23, "A"), ("10:00:00:04", -18, "B"), ("11:00:00:00", -23, "B")
    frames = (
        build_frames(
            4, frame_count=4 * index, timecode=label, programs=[{"dialnorm": level}], descriptions=[text]
        )
        for index, (label, level, text) in enumerate(parts)
    )
    return written(mlpkit.mux, b"".join(frame for part in frames for frame in part))


def test_each_change_has_its_timecode():
    result = decoded(in_three_parts())[0]
    assert [(each.timecode, each.program, each.name, each.before, each.after) for each in result.changes] == [
        ("10:00:00:04", 0, "dialnorm", -23, -18),
        ("10:00:00:06", 0, "description", "A", "B"),
        ("11:00:00:00", 0, "dialnorm", -18, -23),
        ("11:00:00:00", None, "timecode", "10:00:00:08", "11:00:00:00"),
    ]
    assert result.to_json()["changes"][0]["position"] == 0.16 and result.change_count == 4
    assert result.metadata[0].values["dialnorm"] == -23
    assert [each.name for each in decoded(in_three_parts(), program=1)[0].changes] == ["timecode"]
    assert "4 later changes" in decoded(in_three_parts(), adm=True)[0].notes[-1]


def test_a_cut_has_the_values_of_its_own_start():
    result = decoded(in_three_parts(), start="10:00:00:04", end=0.2)[0]
    assert result.metadata[0].values["dialnorm"] == -18 and result.changes == ()


def test_truehd_states_its_dialnorm_too():
    first = stereo(seconds=0.2)
    result = decoded(first + written(mlpkit.edit, first, {"dialnorm": -20}))[0]
    assert [(each.name, each.after) for each in result.changes] == [("dialnorm", -20)]


@pytest.mark.parametrize(("start", "end"), [(None, None), (0.04, 0.36), (0.12, 0.2)])
def test_padding_reaches_the_ends_of_the_track_or_of_the_cut(start, end):
    data = streams.wav(streams.pair([None, None, *noise_frames(5), None, None, None]))
    whole = np.pad(samples_of(decoded(data)[1]), ((2 * 1920, 3 * 1920), (0, 0)))
    result, wav = decoded(data, pad=True, start=start, end=end)
    assert result.start == pytest.approx(start or 0)
    assert np.array_equal(samples_of(wav), whole[round(48000 * (start or 0)) : round(48000 * (end or 0.4))])


def test_padding_leaves_out_what_a_player_hides():
    result = decoded(sample("containers/op1a_precharge.mxf"), pad=True)[0]
    assert result.start == pytest.approx(0) and result.time_reference == 36000 * 48000
    assert [each for each in result.notes if "before the start of the picture" in each]


def test_padding_does_not_put_back_an_encoders_delay():
    source = sample("dts/xll_51_24_48_768.dtshd")
    assert decoded(source, pad=True)[1] == decoded(source)[1]


def test_padding_reaches_the_ends_of_the_video():
    def kept(track, seconds, data):
        return (seconds, data) if 0.5 <= seconds < 1.5 else None

    data = remuxing.remuxed(remuxing.delivery("dts", ".mkv"), ".mkv", kept)
    (plain, short), (result, long) = decoded(data), decoded(data, pad=True)
    lead = round((plain.start - result.start) * 48000)
    assert result.duration == pytest.approx(remuxing.SECONDS, abs=0.001) and lead == pytest.approx(
        24000, abs=600
    )
    rest = result.samples - plain.samples - lead
    assert np.array_equal(samples_of(long), np.pad(samples_of(short), ((lead, rest), (0, 0))))
