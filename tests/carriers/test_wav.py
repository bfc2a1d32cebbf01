"""The WAV carrier gives the samples and nothing else, whatever its header claims."""

import io
import json
import struct
import wave

import numpy as np
import pytest

import mlpkit
from mlpkit.carriers import sniff
from mlpkit.carriers.base import Request
from mlpkit.carriers.wav import writer as wav_writer
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.stream.tracks import PcmFormat
from mlpkit.files.source import Source
from tests.dolby_e.streams import chunk, made_wav, noise, pcm, wav
from tests.support import fault, ffmpeg, fired, sample, tool

SAMPLES = noise(501, 1)
AUDIO = pcm(SAMPLES)


def read(data):
    """The bytes of each track, and the rules that fired."""
    carrier, rules, tracks = sniff.carrier_for(Source(io.BytesIO(data)), Request()), [], {}
    carrier.listen(lambda rule, hits, track: rules.append(rule.id))
    pieces = list(carrier.pieces())
    for piece in pieces:
        assert piece.position == len(tracks.setdefault(piece.track, b""))
        assert data[piece.origin.of(0) :].startswith(piece.data.tobytes())
        tracks[piece.track] += piece.data.tobytes()
    assert sum(piece.last for piece in pieces) == len(tracks)
    return list(tracks.values()), rules


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"extensible": True},
        {"before": chunk(b"bext", bytes(603)), "after": chunk(b"LIST", b"odd")},
        {"before": chunk(b"bext", b"odd")[:-1]},
        {"kind": b"RF64", "after": chunk(b"LIST", b"tail")},
        {"kind": b"BW64"},
        {"after": bytes(100)},
        {"after": b"TAG" + bytes(125)},
    ],
    ids=lambda options: " ".join(options),
)
def test_headers_and_chunks_are_left_out(options):
    assert read(wav(SAMPLES, **options)) == ([AUDIO], [])


@pytest.mark.parametrize(
    ("size", "rule"),
    [
        (0, "wav.open-size"),
        (0xFFFFFFFF, "wav.open-size"),
        (0x7FFFFFFF, "wav.open-size"),
        (0x7FFE0000, "wav.truncated"),
        (300, "wav.data-size"),
    ],
)
def test_a_wrong_size_loses_no_sample(size, rule):
    assert read(wav(SAMPLES[:500], size=size)) == ([AUDIO[:1500]], [rule])


def test_junk_before_the_header_or_between_chunks():
    assert read(b"junk" * 9 + wav(SAMPLES)) == ([AUDIO], ["file.leading-bytes"])
    assert read(wav(SAMPLES, before=chunk(b"bext", bytes(40), 10))) == ([AUDIO], ["wav.stray-bytes"])


def test_joined_files_share_a_track_if_they_share_a_format():
    first = wav(SAMPLES, after=chunk(b"LIST", b"x"))
    assert read(first + first) == ([AUDIO * 2], ["wav.joined"])
    assert read(first + wav(SAMPLES, 16)) == ([AUDIO, pcm(SAMPLES, 16)], ["wav.joined"])
    assert read(first + first[:30]) == ([AUDIO], ["wav.joined"])


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (wav(SAMPLES, 32, tag=3), "floating-point PCM"),
        (wav(SAMPLES, 32, tag=3, extensible=True), "floating-point PCM"),
        (wav(SAMPLES, 8), "8-bit PCM"),
        (wav(SAMPLES, tag=0x1234), "format tag 0x1234"),
        (wav(noise(1, 300)), "300 channels"),
        (wav(SAMPLES)[:30], "fmt chunk is cut short"),
        (wav(SAMPLES)[:36], "no data chunk"),
        (wav(SAMPLES)[:12] + bytes(5000), "no data chunk"),
        (wav(SAMPLES)[:12] + chunk(b"data", AUDIO), "no fmt chunk"),
        (wav(SAMPLES, before=chunk(b"JUNK", b"") * 20_001), "more than 20,000 chunks"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_is_named(data, words):
    with pytest.raises(mlpkit.UnsupportedError, match=words):
        mlpkit.info(data)


@pytest.mark.parametrize("options", [[], ["-rf64", "always"], ["-write_bext", "1"]], ids=str)
def test_ffmpegs_files(options, tmp_path):
    source = ["-f", "lavfi", "-i", "sine=d=0.01:r=48000", "-ac", "6"]
    ffmpeg(*source, "-c:a", "pcm_s24le", *options, tmp_path / "a.wav")
    data = (tmp_path / "a.wav").read_bytes()
    assert read(data) == ([ffmpeg(*source, "-f", "s24le", "-")], [])
    header = ksy.wav_header.parse(data)
    assert [each.format.channels for each in header.chunks if hasattr(each, "format")] == [6]
    assert trees.write(header) == data[: data.index(b"data") + 8]


def test_the_writer_fills_pairs_in_turn():
    file, words = io.BytesIO(), noise(10, 4)
    writer = wav_writer.WavWriter(file, PcmFormat(4, 3, False, 48000))
    words[6:, :2] = 0
    writer.write(0, 0, words[:6, :2].ravel())
    writer.write(1, 0, words[:, 2:].ravel())
    writer.finish()
    assert struct.unpack_from("<I", file.getvalue(), 4) == (len(file.getvalue()) - 8,)
    with wave.open(io.BytesIO(file.getvalue())) as reader:
        assert (reader.getnchannels(), reader.readframes(99)) == (4, pcm(words))


def test_the_writer_turns_to_rf64_past_4_gib(tmp_path):
    """The file is sparse, so it takes no room."""
    samples, path = 800_000_000, tmp_path / "long.wav"
    with open(path, "w+b") as file:
        writer = wav_writer.WavWriter(file, PcmFormat(2, 3, False, 48000))
        writer.write(0, samples - 1, np.ones(2, np.uint32))
        writer.finish()
        file.seek(0)
        head = file.read(80)
    assert head[:8] == b"RF64\xff\xff\xff\xff"
    assert struct.unpack_from("<QQQ", head, 20) == (path.stat().st_size - 8, 6 * samples, samples)
    probed = json.loads(tool("ffprobe", "-v", "error", "-show_streams", "-of", "json", path))
    path.unlink()
    assert probed["streams"][0]["duration_ts"] == samples


def test_a_chunk_that_claims_more_than_the_file_hides_no_audio():
    data = wav(SAMPLES, before=chunk(b"bext", b"some words", 0xFFFFFFF0))
    assert read(data) == ([AUDIO], ["wav.stray-bytes"])


def test_chunks_past_the_limit_after_the_audio_do_not_hide_a_second_file():
    with pytest.raises(mlpkit.UnsupportedError, match="more than 20,000 chunks"):
        read(wav(SAMPLES, after=chunk(b"JUNK", b"") * 20_001) + wav(SAMPLES))


def test_the_writer_states_speakers_and_a_time_reference(tmp_path):
    with open(tmp_path / "a.wav", "w+b") as file:
        format_ = PcmFormat(3, 3, False, 48000)
        writer = wav_writer.WavWriter(file, format_, channel_mask=0b1011, time_reference=1 << 32 | 5)
        writer.append(np.ones((100, 9), np.uint8))
        writer.extend_to(201)
        writer.finish()
    shown = "-show_streams", "-show_format", "-of", "json"
    probed = json.loads(tool("ffprobe", "-v", "error", *shown, tmp_path / "a.wav"))
    assert probed["streams"][0]["channel_layout"] == "2.1"
    assert probed["format"]["tags"]["time_reference"] == str(1 << 32 | 5)
    data = (tmp_path / "a.wav").read_bytes()
    assert read(data) == ([b"\1" * 900 + bytes(909)], [])
    assert struct.unpack_from("<I", data, 4) == (len(data) - 8,) and len(data) % 2 == 0


def with_format(body, before=b""):
    return wav(SAMPLES)[:12] + before + chunk(b"fmt ", body) + chunk(b"data", AUDIO)


def format_body(channels=1, block_align=3, bits=24, tag=1):
    return struct.pack("<HHIIHH", tag, channels, 48000, 144000, block_align, bits)


def pcm_of(data):
    carrier = sniff.carrier_for(Source(io.BytesIO(data)), Request())
    return next(carrier.pieces()).track.pcm


@pytest.mark.parametrize("body", [format_body()[:14], format_body(tag=0xFFFE) + bytes(2)], ids=len)
def test_a_short_format_chunk(body):
    assert read(with_format(body)) == ([AUDIO], []) and pcm_of(with_format(body)).sample_bytes == 3


def test_a_ds64_chunk_without_its_table():
    sizes = chunk(b"ds64", struct.pack("<QQQ", 0, len(AUDIO), 0))
    data = b"RF64\xff\xff\xff\xffWAVE" + sizes + chunk(b"fmt ", format_body())
    assert read(data + chunk(b"data", AUDIO, 0xFFFFFFFF) + chunk(b"LIST", b"tail")) == ([AUDIO], [])


@pytest.mark.parametrize(
    ("block_align", "width", "rules"),
    [(6, 3, []), (8, 4, []), *((wrong, 3, ["wav.block-align"]) for wrong in (0, 3, 4, 7, 12))],
)
def test_a_block_size_that_cannot_be_right(block_align, width, rules):
    data = with_format(format_body(2, block_align))
    assert read(data)[1] == rules and pcm_of(data).sample_bytes == width


def test_a_wrong_block_size_is_a_warning_and_the_stream_is_still_read():
    good = made_wav(3)
    data = good.replace(struct.pack("<HH", 6, 24), struct.pack("<HH", 12, 24), 1)
    assert mlpkit.info(data).streams[0].frames == 3
    assert (fired(good, "warning"), fired(data, "warning")) == ({}, {"wav.block-align": 1})


def test_the_file_with_a_wrong_block_size():
    path = fault("containers/block_align_12.wav")
    assert mlpkit.info(path).streams[0].frames == 20 and fired(path, "warning") == {"wav.block-align": 1}


@pytest.mark.parametrize(("samples", "seconds"), [(0, None), (24000, 0.5), (48000 << 17, 1 << 17)])
def test_the_time_reference(samples, seconds):
    data = with_format(format_body(), chunk(b"bext", bytes(338) + struct.pack("<Q", samples)))
    carrier = sniff.carrier_for(Source(io.BytesIO(data)), Request())
    assert next(carrier.pieces()).track.timeline.time_reference == seconds


def test_the_time_reference_of_another_writer():
    with open(sample("containers/bwf_time_reference.wav"), "rb") as file:
        assert (
            next(sniff.carrier_for(Source(file), Request()).pieces()).track.timeline.time_reference == 36000
        )


def test_a_cut_has_the_position_of_the_last_sample():
    carrier, found = sniff.carrier_for(Source(io.BytesIO(with_format(format_body())[:-64])), Request()), []
    carrier.listen(lambda rule, hits, track: found.append(hits.position(0)))
    assert list(carrier.pieces()) and found == [480 / 48000]


def test_wave64(tmp_path):
    source = [
        "-f",
        "lavfi",
        "-i",
        "sine=r=48000",
        "-af",
        "atrim=end_sample=101",
        "-ac",
        "4",
        "-c:a",
        "pcm_s24le",
    ]
    ffmpeg(*source, tmp_path / "a.w64")
    data, samples = (tmp_path / "a.w64").read_bytes(), ffmpeg(*source, "-f", "s24le", "-")
    marker = bytes.fromhex("5662f7ab2d39d21186c700c04f8edb8a") + struct.pack("<Q", 27) + bytes(8)
    assert read(data) == read(data[:40] + marker + data[40:] + marker) == ([samples], [])
    assert read(data[:-16]) == ([samples[:-12]], ["wav.truncated"])
    assert read(b"junk" + data * 2) == ([samples * 2], ["file.leading-bytes", "wav.joined"])
    (piped,), rules = read(ffmpeg(*source, "-f", "w64", "-"))
    assert piped.startswith(samples) and rules == ["wav.open-size"]


@pytest.mark.parametrize(("ahead", "skipped"), [(300, 300), (302, 300), (9999, len(AUDIO) - 3)])
def test_a_sample_starts_on_a_whole_sample(ahead, skipped):
    data = wav(SAMPLES, after=chunk(b"LIST", b"tail"))
    carrier = sniff.carrier_for(Source(io.BytesIO(data)), Request(sample_from=data.index(AUDIO) + ahead))
    assert b"".join(piece.data.tobytes() for piece in carrier.pieces()) == AUDIO[skipped:]
