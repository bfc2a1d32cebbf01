"""The rules about what intact metadata says, and how it follows on from frame to frame."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from mlpkit.core.arrays import Mask, rows_of
from mlpkit.core.findings.rules import Checks, Hits, Reach, where
from mlpkit.core.findings.severity import Severity
from mlpkit.core.grammar import trees
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.stream.history import Carried
from mlpkit.core.text import abridged
from mlpkit.dolby_e.read import programs, reach
from mlpkit.dolby_e.read.continuity import unpack
from mlpkit.dolby_e.read.frames import PEAK, Frames, setup_words
from mlpkit.dolby_e.segments import EXTENSION
from mlpkit.dolby_e.syntax import (
    AC3_PREFIX,
    CHANNEL,
    CONFIG,
    METADATA,
    METERS,
    PROGRAM,
    RATE,
    SPECIFICATION,
    SUBSEGMENT,
)

rule = Checks(Frames, SPECIFICATION)

HAS_UNKNOWN_SUBSEGMENT, HAS_RESERVED_BITS, HAS_ABSENT_CHANNEL = (Carried(False) for _ in range(3))


def _first_in(faults: Mask, message: Callable[[int, int], str]) -> Hits:
    return where(np.asarray(faults.any(axis=0)), lambda row: message(int(faults[:, row].argmax()), row))


def in_programs(frames: Frames, faults: Mask, message: Callable[[int, int], str]) -> Hits:
    """One finding for each frame. `message` is given the first program at fault, and the row."""
    return _first_in(faults, message).reaching(
        lambda row: reach.of_programs(frames.config_at(row), rows_of(faults[:, row]).tolist())
    )


def _reach_of(frames: Frames, faults: Mask, row: int) -> Reach:
    return reach.of_channels(frames.config_at(row), rows_of(faults[:, row]).tolist())


def _in_channels(frames: Frames, faults: Mask, message: Callable[[int, int], str]) -> Hits:
    return _first_in(faults, message).reaching(partial(_reach_of, frames, faults))


def _channel(frames: Frames, position: int, row: int) -> str:
    name = programs.wire_order(frames.segments.config[row])[position]
    return f"channel {name[1:]} of program {name[0]}"


@rule("dolby_e.revision", Severity.ERROR, "4.2.2 and 4.5.1")
def revision(frames: Frames) -> Iterator[Hits]:
    """The metadata or a channel has a revision that is not known.

    Decoders mute what they do not know. With such metadata the rest of the frame is not checked.
    """
    found, channels = frames.segments, frames.metadata.table(CHANNEL.revision_id)
    yield where(
        found.trusted & ~found.is_known, lambda row: f"the metadata has revision {found.revision[row]}"
    )
    yield _in_channels(
        frames,
        channels > CHANNEL.known_revision,
        lambda index, row: f"{_channel(frames, index, row)} has revision {channels[index, row]}",
    )


@rule("dolby_e.program-config", Severity.ERROR, "4.2.4")
def program_config(frames: Frames) -> Iterator[Hits]:
    """The program configuration is reserved.

    The number of channels is then unknown, so the rest of the frame can be neither checked nor decoded.
    """
    found = frames.segments
    yield where(
        found.is_known & ~found.readable, lambda row: f"it is {CONFIG.table.words(found.config[row])}"
    )


@rule("dolby_e.frame-rate", Severity.ERROR, "4.2.5")
def frame_rate(frames: Frames) -> Iterator[Hits]:
    """The frame rate code is reserved.

    A decoder cannot tell how long the frame lasts. The last known rate is assumed.
    """
    found = frames.segments
    yield where(
        found.is_known & ~RATE.table.defines(found.rate), lambda row: f"the code is {found.rate[row]}"
    )


@rule("dolby_e.reserved-code", Severity.WARNING, "4.2.6 and 4.4")
def reserved_code(frames: Frames) -> Iterator[Hits]:
    """The original frame rate, a bandwidth or a description character has a reserved code.

    Decoders pass over these. In the description, a byte outside ASCII is marked, and other reserved ones
    are left out.
    """
    metadata = frames.metadata
    (original,) = metadata.read(METADATA.original_frame_rate_code)
    yield where(
        metadata.parsed & ~RATE.table.defines(original),
        lambda row: f"original_frame_rate_code is {original[row]}",
    )
    bandwidth, text = metadata.table(PROGRAM.bandwidth_id), metadata.table(PROGRAM.description_text)
    yield in_programs(
        frames,
        (bandwidth >= 0) & ~PROGRAM.bandwidth_id.table.defines(bandwidth),
        lambda index, row: f"program {index}: bandwidth_id is {bandwidth[index, row]}",
    )
    yield in_programs(
        frames,
        (text >= 0) & ~allowed(PROGRAM.description_text)[text],
        lambda index, row: f"program {index}: description_text is {text[index, row]:#04x}",
    )


def allowed(field: AnyField) -> Mask:
    """For each code of a field, whether the specification gives it a meaning."""
    codes, special = np.arange(field.modulus), np.zeros(field.modulus, bool)
    special[list(field.special)] = True
    if field is PROGRAM.description_text:
        return np.asarray(special | (codes >= programs.TEXT.start) & (codes < programs.TEXT.stop))
    return field.table.defines(codes) if field.codes else ~special


@rule("dolby_e.no-extension", Severity.WARNING, "4.3.2")
def no_extension(frames: Frames) -> Iterator[Hits]:
    """The metadata extension has a size of zero.

    The specification does not say whether its key and CRC remain. Like ffmpeg, mlpkit takes them as absent.
    """
    found = frames.segments
    yield where(frames.metadata.parsed & found.has_halves & ~found.present[EXTENSION], "its size is 0")


@rule("dolby_e.absent-channel", Severity.WARNING, "4.3.1")
def absent_channel(frames: Frames) -> Iterator[Hits]:
    """A channel of the program configuration has a size of zero.

    The syntax allows it, but the frame then holds no audio for that channel. It is reported where it begins.
    """
    absent = frames.metadata.table(METADATA.channel_subsegment_size) == 0

    def describe(row: int) -> str:
        return f"there is no audio for {reach.in_words(_reach_of(frames, absent, row))}"

    yield where(frames.onsets(HAS_ABSENT_CHANNEL, absent.any(axis=0)), describe).reaching(
        partial(_reach_of, frames, absent)
    )


@rule("dolby_e.unknown-subsegment", Severity.INFO, "4.6.1")
def unknown_subsegment(frames: Frames) -> Iterator[Hits]:
    """The metadata has a subsegment with a reserved id.

    It is skipped by its length and kept by edits. It is reported where it begins.
    """
    unknown, field = np.zeros(len(frames), np.int64), SUBSEGMENT.metadata_subsegment_id
    for group in frames.metadata.groups:
        ids = group[field][:, 0]
        unknown[group.rows] = ids[~field.table.defines(ids)].max(initial=0)
    yield where(frames.onsets(HAS_UNKNOWN_SUBSEGMENT, unknown > 0), lambda row: f"its id is {unknown[row]}")


@rule("dolby_e.reserved-bits", Severity.INFO, "4.2.9")
def reserved_bits(frames: Frames) -> Iterator[Hits]:
    """The metadata's reserved bits are not zero.

    Later encoders set the top one when the padding holds further data. It is reported where it begins.
    """
    (bits,) = frames.metadata.read(METADATA.metadata_reserved_bits)
    yield where(frames.onsets(HAS_RESERVED_BITS, bits > 0), lambda row: f"they are {bits[row]:#04x}")


def short_name(path: str) -> str:
    """`programs[1].ac3_dialnorm` as `program 1 dialnorm`."""
    *_, owner, name = f".{path}".split(".")
    kind, _, index = owner.rstrip("]").partition("s[")
    return (f"{kind} {index} " if index else "") + name.removeprefix(AC3_PREFIX)


@rule("dolby_e.clipping", Severity.WARNING, "4.16.2")
def clipping(frames: Frames) -> Iterator[Hits]:
    """A peak meter reads above full scale.

    The encoder's own meter says that the channel clips in this frame.
    """
    peaks = frames.metadata.meters[0]
    yield _in_channels(
        frames,
        peaks > METERS.full_scale,
        lambda index, row: f"{_channel(frames, index, row)} reads: {PEAK.meaning(peaks[index, row])}",
    )


@rule("dolby_e.frame-count", Severity.WARNING, "4.2.7")
def frame_count(frames: Frames) -> Iterator[Hits]:
    """`frame_count` does not follow on from the frame before.

    A frame was dropped or repeated, or two streams were spliced. A decoder crossfades here.
    """
    steps = frames.continuity
    yield where(
        steps.count_jumps, lambda row: f"it is {steps.count[row]}, where {steps.due_count[row]} was due"
    )


@rule("dolby_e.timecode-jump", Severity.WARNING, "4.2.8")
def timecode_jump(frames: Frames) -> Iterator[Hits]:
    """The timecode does not follow on from the frame before.

    An edit or a lost frame is the usual cause. A timecode that stands still is reported where it stops.
    """
    steps = frames.continuity
    yield where(
        steps.timecode_jumps,
        lambda row: f"{steps.timecodes.at(row)} follows {unpack(int(steps.last_timecode[row]))}",
    )


@rule("dolby_e.timecode-value", Severity.WARNING, "4.2.8")
def timecode_value(frames: Frames) -> Iterator[Hits]:
    """The timecode is no time of day at this frame rate, and is not marked as absent.

    Its source had another rate, or the field was never set. It is reported where it begins.
    """
    timecodes = frames.continuity.timecodes

    def describe(row: int) -> str:
        hours, minutes, seconds, frame = (f"{part:02x}" for part in timecodes.stored[:, row])
        return f"it is {hours}:{minutes}:{seconds}{';' if timecodes.drop_frame[row] else ':'}{frame}"

    yield where(frames.continuity.bad_timecode, describe)


@rule("dolby_e.change", Severity.INFO, "4.2")
def change(frames: Frames) -> Iterator[Hits]:
    """The program configuration, the bit depth or the frame rate changes.

    It is legal between programmes, but a decoder's outputs change their meaning.
    """

    def describe(row: int) -> str:
        old, new = setup_words(int(frames.continuity.last_setup[row])), setup_words(int(frames.setup[row]))
        return ", ".join(f"{was} to {now}" for was, now in zip(old, new, strict=True) if was != now)

    yield where(frames.continuity.changes, describe)


@rule("dolby_e.metadata-change", Severity.INFO, "4.8")
def metadata_change(frames: Frames) -> Iterator[Hits]:
    """Metadata that normally lasts a whole programme changes, such as dialnorm.

    Counts, text, gains and compression fields are expected to change, and are not compared.
    """
    metadata = frames.metadata

    def describe(row: int) -> str:
        earlier = rows_of(metadata.parsed[:row])
        old = METADATA.parse(*(metadata.stored(earlier[-1]) if len(earlier) else frames.last_metadata))
        before = {leaf.path: int(leaf.value) for leaf in trees.leaves(old)}
        changes = [
            f"{short_name(leaf.path)} {leaf.field.meaning(was) or was} to {leaf.field.meaning(now) or now}"
            for leaf in trees.leaves(METADATA.parse(*metadata.stored(row)))
            if (was := before.get(leaf.path, now := int(leaf.value))) != now and not leaf.field.varies
        ]
        return abridged(changes) or "the layout of the metadata changes"

    yield where(frames.continuity.metadata_changes, describe)
