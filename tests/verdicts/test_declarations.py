"""What a container says of a track, against what the track holds."""

import struct

import numpy as np
import pytest

import mlpkit
from tests.carriers import mp4_files
from tests.carriers.ebml import block, cluster, element, entry, matroska, tracks
from tests.carriers.unwrapping import units
from tests.dolby_e.streams import made_frames, made_wav, pair
from tests.dts import streams as dts
from tests.support import ffmpeg, fired

FRAME = 512 / 48


def in_matroska(frames, codec="A_DTS", audio=b"", pace=1.0, more=b""):
    blocks = (block(round(FRAME * pace * index), frame) for index, frame in enumerate(frames))
    return matroska(tracks(entry(codec, element("e1", audio) if audio else b"")), cluster(0, more, *blocks))


def header_rules(source):
    return sorted(rule for rule in fired(source) if rule.startswith(("file.", "container.")))


def stating(rate=48000, channels=8):
    return element("b5", struct.pack(">f", rate)) + element("9f", channels)


@pytest.mark.parametrize(
    ("audio", "rules"),
    [
        (stating(), []),
        (stating(channels=6), ["file.track-header-part"]),
        (stating(channels=4), ["file.track-header"]),
        (stating(rate=44100), ["file.track-header"]),
    ],
)
def test_rate_and_channels(audio, rules):
    assert header_rules(in_matroska(dts.master(6), audio=audio)) == rules


@pytest.mark.parametrize("codec", ["A_AC3", "A_TRUEHD", "A_DTZ"])
def test_another_codec_is_an_error(codec):
    assert header_rules(in_matroska([dts.core()] * 6, codec)) == ["file.wrong-codec"]


def test_the_dmlp_box():
    right = bytes.fromhex(mlpkit.info(b"".join(units())).streams[0].dmlp)

    def rules(body):
        description = mp4_files.sound_entry("mlpa", 2, 16, mp4_files.box("dmlp", body))
        return header_rules(mp4_files.movie(mp4_files.Track(units(), description, 40)))

    assert (rules(right), rules(bytes([right[0] ^ 0x10]) + right[1:])) == ([], ["file.track-header"])


@pytest.mark.parametrize(
    ("rate", "layout", "rules"),
    [(48000, 0xF, []), (44100, 0xF, ["file.track-header"]), (48000, 2, ["file.track-header"])],
)
def test_the_ddts_box(rate, layout, rules):
    body = struct.pack(">IIIBIHB", rate, 0, 0, 24, 0, layout, 0)
    description = mp4_files.sound_entry("dtsc", 6, 16, mp4_files.box("ddts", body))
    assert header_rules(mp4_files.movie(mp4_files.Track([dts.core()] * 6, description, 512))) == rules


@pytest.mark.parametrize(("pace", "rules"), [(1.035, []), (1.045, ["file.drift"]), (0.955, ["file.drift"])])
def test_a_second_may_drift_by_40_ms(pace, rules):
    assert header_rules(in_matroska([dts.core()] * 95, pace=pace)) == rules


@pytest.mark.parametrize(("frames", "rules"), [(95, []), (93, ["file.coverage"])])
def test_a_second_of_the_video_may_be_uncovered(frames, rules):
    audio = mp4_files.Track([dts.core()] * frames, mp4_files.sound_entry("dtsc", 6), 512)
    assert header_rules(mp4_files.movie(mp4_files.video_track(50, 1, 25), audio)) == rules


@pytest.mark.parametrize(("ticks", "is_absurd"), [(10**10, False), (10**11, True)])
def test_a_time_beyond_a_year(ticks, is_absurd):
    source = matroska(tracks(entry("A_DTS")), cluster(ticks, *(block(11 * n, dts.core()) for n in range(4))))
    assert ("file.absurd-time" in fired(source)) == is_absurd


@pytest.mark.parametrize(
    ("size", "rule"), [(187, "ts.padding"), (188, "file.zeros"), (65536, "ts.padding"), (65537, "file.zeros")]
)
def test_zeros_after_a_transport_stream(size, rule):
    assert fired(dts.transport([dts.core()] * 4).join() + bytes(size)) == {rule: 1}


def test_an_unknown_element_is_skipped_but_a_damaged_block_is_not():
    assert header_rules(in_matroska([dts.core()] * 6, more=element("4abc", b"new"))) == []
    assert header_rules(in_matroska([dts.core()] * 6, more=element("b3", b"old"))) == ["container.damaged"]


def test_one_picture_is_no_video():
    listed = tracks(entry("A_DTS"), entry("V_MJPEG", element("23e383", 40_000_000), number=2, type=1))
    blocks = block(0, b"jpeg", track=2), *(block(11 * index, dts.core()) for index in range(4))
    assert mlpkit.info(matroska(listed, cluster(0, *blocks))).video_rate is None


def test_big_endian_wav():
    samples = (pair(made_frames(3)).ravel().astype(">u4").view(np.uint8).reshape(-1, 4)[:, :3]).tobytes()
    format_ = b"fmt " + struct.pack(">IHHIIHH", 16, 1, 2, 48000, 288000, 6, 24)
    body = b"WAVE" + format_ + b"data" + struct.pack(">I", len(samples)) + samples
    report = mlpkit.verify(b"RIFX" + struct.pack(">I", len(body)) + body)
    assert (report.carrier, report.counts, report.streams[0].guard_band.min_samples) == ("wav", {}, 35)


def test_a_time_reference_after_the_audio():
    bext = bytes(338) + struct.pack("<Q", 3600 * 48000) + bytes(256)
    assert (
        mlpkit.info(made_wav(2) + b"bext" + struct.pack("<I", len(bext)) + bext).start_timecode
        == "01:00:00:00"
    )


def test_dolby_e_under_a_header_for_other_samples_is_not_passed_over():
    data = made_wav(4)
    wrong = data.replace(struct.pack("<HH", 6, 24), struct.pack("<HH", 4, 16), 1)
    with pytest.raises(mlpkit.UnsupportedError, match="which the header describes as 2 channels of 16 bits"):
        mlpkit.verify(wrong)


def test_a_caf_from_a_pipe(tmp_path):
    (tmp_path / "a.wav").write_bytes(made_wav(5))
    piped = ffmpeg("-c:a", "pcm_s24le", "-i", tmp_path / "a.wav", "-c:a", "pcm_s24be", "-f", "caf", "-")
    assert fired(piped) == {}


@pytest.mark.parametrize("content", [b"", bytes(5000)])
def test_a_failed_transfer_in_a_folder_is_unreadable(content, tmp_path):
    for name in ("show.mxf", "notes.txt"):
        (tmp_path / name).write_bytes(content)
    assert [(each.path[-8:], bool(each.error)) for each in mlpkit.verify_many([tmp_path])] == [
        ("show.mxf", True)
    ]


@pytest.mark.parametrize(("lacking", "count"), [(1, 1), (32, 32), (33, 0)])
def test_a_run_of_units_without_their_extension(lacking, count):
    whole = dts.master(4)
    source = b"".join([*whole, *[dts.core()] * lacking, *whole])
    assert fired(source).get("dts.missing-substream", 0) == count
