"""Makes frames from values and opaque audio, through the generated classes."""

from __future__ import annotations

import math
import zlib
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from mlpkit.carriers import st337
from mlpkit.core import kernels
from mlpkit.core.arguments import builder
from mlpkit.core.arrays import Bytes, Ints, as_bytes, ints
from mlpkit.core.errors import UsageError
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.settings import NONE
from mlpkit.core.timecode import rate_name
from mlpkit.dolby_e import segments, syntax
from mlpkit.dolby_e.read.continuity import COUNT
from mlpkit.dolby_e.read.programs import wire_order
from mlpkit.dolby_e.segments import CHANNEL_SIZE, CRC_SIZE, EARLY_AUDIO, KEY_SIZE, SYNC_SIZE
from mlpkit.dolby_e.syntax import AUDIO, CHANNEL_COUNTS, FRAME, FRAME_RATES, METERS, RATE, SYNC
from mlpkit.dolby_e.write import build_metadata
from mlpkit.dolby_e.write.build_metadata import filled_up, level_code
from mlpkit.dolby_e.write.settings import DESCRIPTION, FRAME_COUNT, RunningTimecode

CHANNEL_WORDS = ksy.dolby_e_frame.types.channel_words
PEAK = METERS.peak_meter
# The foot of the meters' scale. With zeros there too, a silent frame would look like a dropout.
QUIETEST = PEAK.scaled(1)
# One word at any depth. A channel with no words at all would be absent, not silent.
SILENCE = bytes(1)


@builder
def build_frames(
    count: int,
    *,
    program_config: int = 0,
    frame_rate: Fraction | int | str = 25,
    bit_depth: int = 20,
    keyed: bool = False,
    frame_count: int = 0,
    timecode: str | None = None,
    descriptions: Sequence[str] = (),
    programs: Sequence[Mapping[str, object]] = (),
    xbsi: bool = True,
    subsegments: Sequence[tuple[int, bytes]] = (),
    audio: Sequence[tuple[bytes, bytes]] = (),
    gains: Sequence[tuple[float, float]] = (),
    meters: Sequence[tuple[float, float]] | None = (),
    fill: bool = True,
) -> Iterator[bytes]:
    """Bare frames, alike but for the count, the timecode and the text, which run on from those given.

    `programs` has each program's AC-3 values as `edit` takes them, and `addbsi` as bytes. `subsegments` has
    the id and body of any others. `audio` has each channel's coded halves in wire order, `gains` its gains at
    the start and end in dB, and `meters` its peak and RMS in dBFS; None leaves the meter segment out.
    What is not given is silent or usual. `fill` pads the frame to the usual size, which ffmpeg insists on.
    """
    rate = _rate_code(frame_rate)
    if not wire_order(program_config) or bit_depth not in st337.DEPTHS:
        raise UsageError(f"there is no configuration {program_config} with {bit_depth}-bit words")
    frame_count = FRAME_COUNT.parse(str(frame_count))
    channels = int(CHANNEL_COUNTS[program_config])
    metadata = build_metadata.metadata(program_config, rate, bit_depth, programs, xbsi, subsegments, gains)
    texts = [DESCRIPTION.parse(text) for text in filled_up(descriptions, len(metadata.programs), "")]
    clock = RunningTimecode.parse(timecode or NONE, rate)
    frame = FRAME.make(sync_word=int(SYNC[int(keyed), bit_depth]), metadata_segment=metadata)
    frame.sync_peek = frame.sync_word << syntax.WIDEST_WORD - bit_depth
    frame.metadata_key = key = 0 if keyed else None
    if not metadata.is_high_rate:
        frame.metadata_extension_segment = build_metadata.extension(metadata, programs, xbsi)
        frame.metadata_extension_key = key
    if meters is not None:
        frame.meter_segment = _meters(metadata, filled_up(meters, channels, (QUIETEST, QUIETEST)))
        frame.meter_key = key
    _add_audio(
        frame,
        filled_up(audio, channels, (SILENCE, SILENCE)),
        RATE.table.column.payload_words.get(rate, 0) * fill,
    )
    for index in range(count):
        metadata.frame_count = (frame_count + index) % COUNT.modulus
        for field, value in clock.fields(index).items():
            setattr(metadata.smpte_time_code, field.name, value)
        for program, text in zip(metadata.programs, texts, strict=True):
            program.description_text = text[index % len(text)]
        yield _seal(frame, keyed)


def build_frame(**values: Any) -> bytes:
    """One bare frame. It takes the keywords of `build_frames`."""
    return next(build_frames(1, **values))


@builder
def seal_frame(tree: trees.Tree, *, new_keys: bool = False) -> bytes:
    """A frame's `tree`, perhaps changed, as a bare frame with fresh CRCs and its keys on."""
    return _seal(tree, new_keys)


def _rate_code(frame_rate: Fraction | int | str) -> int:
    for code, rate in enumerate(FRAME_RATES):
        if rate and str(frame_rate) in (str(rate), rate_name(rate)):
            return code
    raise UsageError(f"the frame rate is one of {', '.join(str(rate) for rate in FRAME_RATES if rate)}")


def _meters(metadata: ksy.DolbyEMetadata, levels: list[tuple[float, float]]) -> ksy.DolbyEFrame.Meters:
    depth, bits = metadata.bit_depth, 2 * PEAK.bits * len(levels)
    size = metadata.meter_segment_size = math.ceil(bits / depth)
    peaks, rms = ([level_code(PEAK, level) for level in column] for column in zip(*levels, strict=True))
    spare = trees.bit_run(size * depth - bits)
    return METERS.make(
        depth,
        size,
        len(levels),
        peak_meter=peaks,
        rms_meter=rms,
        reserved_meter_bits=spare,
        meter_crc=0,
    )


def _words(audio: bytes, depth: int) -> list[int]:
    """Zero bits that only fill the last byte make no word of their own."""
    count = math.ceil(8 * len(audio) / depth)
    words: list[int] = segments.read_words(as_bytes(audio), depth * np.arange(count), depth).tolist()
    return words[:-1] if 0 < 8 * len(audio) % depth < 8 and not words[-1] else words


def _add_audio(frame: ksy.DolbyEFrame, audio: list[tuple[bytes, bytes]], payload_words: int) -> None:
    metadata, depth, keyed = frame.metadata_segment, frame.bit_depth, frame.key_present
    names = [part.holder.name for part in (FRAME.audio_segment, FRAME.audio_extension_segment)]
    names = names[:1] if metadata.is_high_rate else names
    around = KEY_SIZE * keyed + CRC_SIZE
    halves = [[_words(channel[half], depth) for channel in audio] for half in range(len(names))]
    sizes = np.max([[len(words) for words in half] for half in halves], axis=0)
    others = [metadata.metadata_segment_size, metadata.extension_words, metadata.meter_segment_size]
    used = SYNC_SIZE + sum(size + around for size in others if size)
    used += len(names) * (int(sizes.sum()) + len(EARLY_AUDIO) * around)
    share, rest = divmod(max(payload_words - used, 0), len(names) * len(sizes))
    metadata.channel_subsegment_size = (sizes + share).tolist()
    if max(metadata.channel_subsegment_size) >= CHANNEL_SIZE.modulus:
        raise UsageError(f"a channel has at most {CHANNEL_SIZE.modulus - 1} words in each half of a frame")
    build_metadata.pad(metadata, metadata.metadata_segment_size + rest)
    for name, half in zip(names, halves, strict=True):
        channels = [
            CHANNEL_WORDS.make(depth, size, words=words + [0] * (size - len(words)))
            for size, words in zip(metadata.channel_subsegment_size, half, strict=True)
        ]
        middle = len(channels) // 2
        setattr(
            frame, name, [_subsegment(part, depth, keyed) for part in (channels[:middle], channels[middle:])]
        )


def _subsegment(
    channels: list[ksy.DolbyEFrame.ChannelWords], depth: int, keyed: int
) -> ksy.DolbyEFrame.AudioSubsegment:
    sizes = filled_up([channel.num_words for channel in channels], syntax.MOST_CHANNELS // 2, 0)
    part = AUDIO.make(
        depth, keyed, len(channels), *sizes, channel_subsegment=channels, audio_subsegment_crc=0
    )
    part.audio_subsegment_key = 0 if keyed else None
    return part


def _seal(tree: ksy.DolbyEFrame, new_keys: bool) -> bytes:
    data, depth = as_bytes(trees.write(tree)).copy(), tree.bit_depth
    starts, stops = _extents(tree)
    segments.sign(data, starts, stops)
    if tree.key_present:
        counts = (stops - starts) // depth
        keys = segments.read_words(data, starts - depth, depth)
        if new_keys:
            keys = ints([_choose_key(data, *extent, depth) for extent in zip(starts, stops, strict=True)])
            for start, key in zip(starts, keys, strict=True):
                kernels.write_bits(data, ints([start - depth]), depth, key)
        kernels.xor_words(data, starts, counts, keys, depth)
    return data.tobytes()


def _extents(tree: ksy.DolbyEFrame) -> tuple[Ints, Ints]:
    """In bits: the first word after each key, and the end of each CRC."""
    starts, stops, at = [], [], tree.bit_depth
    for field in FRAME.fields:
        value = getattr(tree, field.name, None) if field.structure else None
        for part in value if isinstance(value, list) else ([value] if value is not None else []):
            # An audio subsegment holds its key, and the other segments come after theirs.
            starts.append(at + tree.bit_depth * tree.key_present)
            at = (at if field.repeated else starts[-1]) + trees.bit_size(part)
            stops.append(at)
    return ints(starts), ints(stops)


def _choose_key(data: Bytes, start: int, stop: int, depth: int) -> int:
    """One that makes no word a sync word, Pa or Pb. There are far more keys than a segment can rule out."""
    words = np.append(segments.read_words(data, np.arange(start, stop, depth), depth), 0)
    unwanted = ints([*SYNC[:, depth], st337.PA[depth], st337.PB[depth]])
    ruled_out = set((words[:, None] ^ unwanted).ravel().tolist()) | {0}
    key = zlib.crc32(words.astype(">u4").tobytes(), start) % (1 << depth)
    while key in ruled_out:
        key = (key + 1) % (1 << depth)
    return key
