"""`decode --into`: the delivery again, with PCM in the place of its Dolby E."""

import hashlib
from functools import cache

import numpy as np
import pytest

import mlpkit
from mlpkit.api.into import overwriting
from tests.audio.streams import chunks, decoded, noise_frames
from tests.carriers import mxf_files
from tests.carriers.mxf_files import Sound, mxf
from tests.carriers.unwrapping import carrier_of
from tests.dolby_e import streams
from tests.masters import reading
from tests.masters.reading import integers, samples_of
from tests.support import DATA, cli, ffmpeg, sample, tool
from tests.timeline import remuxing
from tests.timeline.remuxing import remuxed, without

FRAMES, DOLBY_E, PLAIN = 10, "0402020203021c00", "0402020101000000"


@cache
def tracks(config=0):
    """Noise on 1-2, and Dolby E on 3-4 that starts two frames late and ends one early."""
    coded = streams.pair([None, None, *noise_frames(FRAMES - 3, range(12, 20), config=config), None])
    return np.hstack([streams.noise(len(coded), 2) >> 8 << 8, coded, np.zeros((len(coded), 4), np.uint32)])


def as_integers(words):
    return words.view(np.int32) >> 8


def delivery(folder, suffix, width=1, codec="pcm_s24le"):
    """ffmpeg's file of video, and of tracks of so many channels."""
    (source := folder / "source.wav").write_bytes(streams.wav(tracks()))
    pans = ["|".join(f"c{k}=c{first + k}" for k in range(width)) for first in range(0, 8, width)]
    graph = ";".join(f"[1]pan={width}c|{pan}[a{index}]" for index, pan in enumerate(pans))
    maps = [word for index in range(len(pans)) for word in ("-map", f"[a{index}]")]
    video = "-f", "lavfi", "-i", f"testsrc=s=64x64:r=25:d={FRAMES / 25}"
    coding = "-c:v", "mpeg2video", "-c:a", codec, "-timecode", "10:00:00:00"
    ffmpeg(
        *video,
        "-i",
        source,
        "-filter_complex",
        graph,
        "-map",
        0,
        *maps,
        *coding,
        path := folder / f"show{suffix}",
    )
    return path


def by_ffmpeg(path, width):
    return np.hstack(
        [
            integers(ffmpeg("-i", path, "-map", f"0:a:{k}", "-f", "s24le", "-"), width)
            for k in range(8 // width)
        ]
    )


@pytest.mark.parametrize(
    ("suffix", "width", "codec"),
    [(".mxf", 1, "pcm_s24le"), (".mov", 2, "pcm_s24be"), (".mkv", 8, "pcm_s32le")],
)
def test_other_tools_read_plain_pcm_in_sync_with_the_padded_wav(suffix, width, codec, tmp_path):
    source, output = delivery(tmp_path, suffix, width, codec), tmp_path / f"pcm{suffix}"
    done = cli("decode", source, "-o", output, "--into", "3-8")
    assert done.exit_code == 0 and "only program 0 of 2" in done.output
    padded = samples_of(decoded(source, pad=True)[1])
    assert len(padded) == FRAMES * 1920 and padded[2 * 1920 : 3 * 1920].any() and not padded[: 2 * 1920].any()
    assert np.array_equal(by_ffmpeg(output, width), np.hstack([as_integers(tracks()[:, :2]), padded]))
    pictures = [
        ffmpeg("-i", each, "-map", "0:v", "-c", "copy", "-f", "md5", "-") for each in (source, output)
    ]
    assert pictures[0] == pictures[1] and source.stat().st_size == output.stat().st_size
    assert {each["Format"] for each in reading.mediainfo(output)} == {"PCM"}
    assert container_faults(output) == []
    with pytest.raises(mlpkit.UnsupportedError):
        mlpkit.info(output, scan=True)


def container_faults(source):
    """With the Dolby E gone there is no stream to verify, so the carrier is asked itself."""
    carrier, faults = carrier_of(source if isinstance(source, bytes) else source.read_bytes()), []
    carrier.listen(lambda rule, hits, track: faults.append(hits.message(0)))
    list(carrier.pieces())
    return faults


@pytest.mark.parametrize(
    ("name", "channels"),
    [
        ("rdd9_8mono_25.mxf", "3-4"),
        ("app_crc32.mxf", "3-4"),
        ("d10_25.mxf", "7-8"),
        ("op1a_8ch_aes3_kag512.mxf", "5-6"),
        ("gst_dolby_e_sowt24.mov", "1-2"),
    ],
)
def test_other_peoples_files(name, channels, tmp_path):
    source, output = sample(f"containers/{name}"), tmp_path / name
    mlpkit.decode(source, output, program=1, into=channels)
    count = len(
        tool(
            "ffprobe",
            "-v",
            "error",
            "-select_streams",
            "a",
            "-show_entries",
            "stream=index",
            "-of",
            "csv",
            source,
        ).split()
    )
    merging = "-filter_complex", f"amerge=inputs={count}" if count > 1 else "anull", "-f", "s24le", "-"
    padded, first = samples_of(decoded(source, program=1, pad=True)[1]), int(channels[0]) - 1
    before, after = (
        integers(ffmpeg("-i", each, *merging), 1).reshape(len(padded), -1) for each in (source, output)
    )
    before[:, first : first + 2] = padded
    assert np.array_equal(after, before) and padded.any() and container_faults(output) == []
    assert {each["Format"] for each in reading.mediainfo(output)} == {"PCM"}


def test_all_programs_go_to_the_channels_in_the_order_given(monkeypatch):
    monkeypatch.setattr(overwriting, "STEP", 10_001)
    data = streams.wav(
        np.hstack([tracks()[:, 2:], np.zeros((FRAMES * 1920, 4), np.uint32)]), after=b"LIST\2\0\0\0ab"
    )
    result, output = decoded(data, program="all", into="9-10,3-8")
    wanted = samples_of(decoded(data, program="all", pad=True)[1])
    assert np.array_equal(samples_of(output), np.hstack([0 * wanted[:, :2], wanted[:, 2:], wanted[:, :2]]))
    assert [each.channels for each in result.metadata] == [(9, 10, 3, 4, 5, 6), (7, 8)]
    assert output[:44] == data[:44] and output[-10:] == data[-10:]
    assert "silence took the place of the Dolby E on channels 1-2" in result.notes


def test_a_track_of_16_bits_gets_rounded_audio(tmp_path):
    source, mixed, output = delivery(tmp_path, ".mov", 2), tmp_path / "mixed.mov", tmp_path / "pcm.mov"
    ffmpeg("-i", source, "-map", "0:v", "-map", "0:a", "-c", "copy", "-c:a:3", "pcm_s16be", mixed)
    result = mlpkit.decode(mixed, output, into=range(3, 9))
    padded = samples_of(decoded(source, pad=True)[1])
    assert np.array_equal(
        by_ffmpeg(output, 2)[:, 2:], np.hstack([padded[:, :4], padded[:, 4:] + 128 >> 8 << 8])
    )
    assert "the audio was rounded to 16 bits on channels 7-8" in result.notes


def test_audio_after_a_hole_stays_with_its_picture(tmp_path):
    data = remuxed(delivery(tmp_path, ".mkv", 8).read_bytes(), ".mkv", without(0.17, 0.23))
    result, output = decoded(data, into="3-8")
    (path := tmp_path / "pcm.mkv").write_bytes(output)
    found, padded = by_ffmpeg(path, 8)[:, 2:], samples_of(decoded(data, pad=True)[1])
    assert len(found) < len(padded) and result.silence_count
    assert np.array_equal(found[:7000], padded[:7000]) and padded[-4000:].any()
    # Matroska gives the length of the hole only to a millisecond.
    assert any(np.array_equal(found[-4000:], np.roll(padded, slip, 0)[-4000:]) for slip in range(-48, 49))


@pytest.mark.parametrize("order", [1, -1])
def test_the_md5_of_an_archived_wav_is_renewed_unless_it_was_wrong(order):
    def with_sum(digest):
        return streams.wav(tracks(), after=streams.chunk(b"MD5 ", digest[::order]))

    output = chunks(decoded(with_sum(hashlib.md5(streams.pcm(tracks())).digest()), into="3-8")[1])
    assert output[b"MD5 "] == hashlib.md5(output[b"data"]).digest()[::order]
    assert chunks(decoded(with_sum(bytes(16)), into="3-8")[1])[b"MD5 "] == bytes(16)


def test_a_transport_stream_is_refused():
    with pytest.raises(mlpkit.UsageError, match="needs the PCM tracks"):
        decoded(remuxing.delivery("dolby_e", ".ts"), into="1-2")


def crc_of(status):
    crc = 0xFF
    for byte in status:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (0xB8 if crc & 1 else 0)
    return crc


def status(is_data):
    body = bytes([0x85 | 2 * is_data, 0, 0x2C]) + bytes(20)
    return body + bytes([crc_of(body)])


def test_the_crc_of_these_tests_is_that_of_aes3():
    assert crc_of(b"123456789") == 0x97


@pytest.mark.parametrize("has_second", [False, True])
def test_every_copy_of_the_descriptor_says_pcm_and_checksums_follow(has_second, monkeypatch):
    properties = mxf_files.properties

    def made(samples, coding, marks):
        more = {0x3D11: mxf_files.batch([status(each) for each in marks])}
        monkeypatch.setattr(
            mxf_files, "properties", lambda given: properties(given | more if 0x3D07 in given else given)
        )
        return mxf([Sound(streams.pcm(samples), 4, coding=coding)], open_header=True, checksums=True)

    coded = tracks()[:, 2:4]
    beside = coded if has_second else tracks()[:, :2]
    data = made(np.hstack([coded, beside]), DOLBY_E, [True, True, has_second, has_second])
    audio = samples_of(decoded(data, program=1, pad=True)[1]).view(np.uint32) << 8
    wanted = made(
        np.hstack([audio, beside]), DOLBY_E if has_second else PLAIN, [False, False, has_second, has_second]
    )
    assert decoded(data, program=1, into="1-2")[1] == wanted


def test_the_flags_in_d10_words_say_audio():
    class Flagged(Sound):
        def value(self, frame):
            plain = super().value(frame)
            words = np.frombuffer(plain[4:], "<u4").reshape(-1, 8).copy()
            index = (np.arange(1920) + 100) % 192
            sent = np.unpackbits(np.frombuffer(status(self.is_data), np.uint8), bitorder="little")[
                index
            ].astype("<u4")
            # The first block of the file is not whole, nor is the last, so they have no mark here.
            sent[: 92 if frame == 0 else 0] = sent[1820 if frame == FRAMES - 1 else 1920 :] = 0
            marks = sent << 30 | np.uint32(self.is_data) << 28 | (sent ^ np.uint32(self.is_data)) << 31
            words[:, :2] ^= (marks | (index == 0).astype("<u4") << 3)[:, None]
            return plain[:4] + words.tobytes()

    def made(samples, is_data):
        sound = Flagged(streams.pcm(samples), 2, wrapping=0x10, has_parity=True)
        sound.is_data = is_data
        return mxf([sound])

    data = made(tracks()[:, 2:4], True)
    audio = samples_of(decoded(data, program=1, pad=True)[1]).view(np.uint32) << 8
    assert decoded(data, program=1, into="1-2")[1] == made(audio, False)


def changed(rows, columns, values):
    samples = tracks().copy()
    samples[rows, columns] = values
    return streams.wav(samples)


def with_tone_before():
    lead = np.zeros((4 * 1920, 8), np.uint32)
    lead[:1920, 2:4] = 1 << 28
    return streams.wav(np.vstack([lead, tracks()]))


@pytest.mark.parametrize(
    ("source", "channels", "words"),
    [
        (lambda: streams.wav(tracks()), "1-6", "there is other audio on channels 1-2"),
        (lambda: streams.wav(tracks()), "3-6", "program 0 has 6 channels, and --into gives only 4"),
        (lambda: streams.wav(tracks()), "5-10", "no channels 9-10"),
        (lambda: streams.wav(tracks()), "8-3", "counted from 1"),
        (lambda: changed(-1, 7, 1 << 8), "3-8", "there is other audio on channel 8"),
        (
            lambda: changed(slice(None), slice(6, 8), tracks()[:, 2:4]),
            "3-8",
            "other audio on channels 7-8",
        ),
        (with_tone_before, "3-8", "at 0:00:00.000 the stream's channels hold audio"),
        (lambda: streams.wav(np.vstack([tracks(), tracks(6)])), "3-8", "would lose the rest"),
        (lambda: streams.wav(tracks()) + streams.wav(tracks(), 32), "3-8", "were joined"),
        (lambda: streams.dde(noise_frames(3)), "1-2", "needs the PCM tracks"),
        (lambda: (DATA / "truehd.thd").read_bytes(), "1-8", "only to Dolby E"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_refusal_names_its_cause_and_leaves_no_file(source, channels, words, tmp_path):
    with pytest.raises(mlpkit.UsageError, match=words):
        mlpkit.decode(source(), tmp_path / "pcm.wav", into=channels)
    assert list(tmp_path.iterdir()) == []
