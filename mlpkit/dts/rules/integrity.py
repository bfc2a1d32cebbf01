"""The rules of the DTS elementary stream."""

from collections.abc import Callable, Iterator

from mlpkit.core.arrays import Mask
from mlpkit.core.findings.gap_rules import gap_rules
from mlpkit.core.findings.rules import Checks, Hits, at, where
from mlpkit.core.findings.severity import Severity
from mlpkit.dts.read import chain
from mlpkit.dts.read.frames import AccessUnits
from mlpkit.dts.read.lossless import Fault
from mlpkit.dts.syntax import CODEC_SPECIFICATION, SLOTS

rule = Checks(AccessUnits, CODEC_SPECIFICATION)
GAPS = gap_rules(AccessUnits, "dts", CODEC_SPECIFICATION, "synchronisation")


def _in_parts(units: AccessUnits, mask: Mask, message: Callable[[int], str]) -> Hits:
    """One finding for each unit. `message` is given the first substream frame at fault."""

    def describe(row: int) -> str:
        part = units.part_with(mask, row)
        return f"{SLOTS[units.parts.slot[part]]}: {message(part)}"

    return where(units.in_any_part(mask), describe)


@rule("dts.core-header", Severity.ERROR, "core frame header")
def core_header(units: AccessUnits) -> Iterator[Hits]:
    """A core header holds a value that is not valid.

    A decoder drops the frame. The core has no checksum, so damage to its audio cannot be seen without
    decoding.
    """

    def invalid(part: int) -> str:
        faults = chain.core_faults(units.data, units.parts.start[part : part + 1])
        return f"invalid {' and '.join(name for name, mask in faults.items() if mask[0])}"

    yield _in_parts(units, units.parts.is_core & ~units.parts.sound, invalid)


@rule("dts.extension-crc", Severity.ERROR, "extension substream header")
def extension_crc(units: AccessUnits) -> Iterator[Hits]:
    """The header of an extension substream frame fails its CRC.

    A decoder falls back to the core for this frame, or mutes if there is none.
    """
    yield _in_parts(units, ~units.parts.is_core & ~units.parts.sound, lambda _: "the header is damaged")


@rule("dts.extension-syntax", Severity.ERROR, "extension substream header")
def extension_syntax(units: AccessUnits) -> Iterator[Hits]:
    """An extension header passes its CRC, but the sizes in it do not add up.

    It was written that way, by a faulty encoder or by a tool that changed the stream.
    """
    yield _in_parts(units, units.headers.unreadable, lambda _: "its fields need more room than it gives them")
    yield _in_parts(units, units.headers.overfull, lambda _: "its assets are larger than the frame")


@rule("dts.xxch-header", Severity.ERROR, "XXCH frame header")
def xxch_header(units: AccessUnits) -> Iterator[Hits]:
    """A core frame announces the XXCH extension, but has no XXCH header with a good CRC.

    A decoder plays the frame without its added channels.
    """
    missing = units.headers.bad_xxch & ~units.parts.cut_short
    yield _in_parts(units, missing, lambda _: "the XXCH header is missing or damaged")


LOSSLESS_FAULTS = {
    Fault.SYNC: "no lossless frame starts where the extension header says",
    Fault.COMMON_HEADER: "the common header of the lossless frame is damaged",
    Fault.CHANNEL_SET: "the header of a lossless channel set is damaged",
    Fault.NAVIGATION: "the navigation table of the lossless frame is damaged",
}


@rule("dts.lossless-crc", Severity.ERROR, "XLL frame")
def lossless_crc(units: AccessUnits) -> Iterator[Hits]:
    """A header or the navigation table of a lossless frame fails its CRC, or its sync word is missing.

    A decoder falls back to the lossy core for this frame, or mutes if there is none. The lossless audio
    itself has no checksum.
    """
    faults = units.lossless_fault
    yield _in_parts(units, faults > 0, lambda part: LOSSLESS_FAULTS[Fault(faults[part])])


@rule("dts.pause", Severity.INFO, source="Compact disc practice")
def pause(units: AccessUnits) -> Iterator[Hits]:
    """Zeros lie between two runs of frames that are stored as PCM samples.

    That is how a disc pauses between its tracks. Zeros that take the exact place of whole frames are a
    dropout instead, and are reported as `dts.lost-sync`.
    """
    pauses = units.pauses
    yield Hits(
        pauses.rows, lambda hit: f"{pauses.sizes[hit]:,} zero bytes come before this frame", pauses.offsets
    )


@rule("dts.frame-size", Severity.ERROR, "frame headers")
def frame_size(units: AccessUnits) -> Iterator[Hits]:
    """The next sync word comes before a frame has reached the size that its header gives.

    Bytes were lost, often with a transport packet, or a file that ended inside a frame was joined to another.
    """
    parts = units.parts
    yield _in_parts(
        units, parts.cut_short, lambda part: f"{parts.size[part]} of {parts.declared[part]} bytes"
    )


@rule("dts.stray-header", Severity.ERROR, "frame headers")
def stray_header(units: AccessUnits) -> Iterator[Hits]:
    """One frame has a different format from the frames around it.

    No checksum covers a core header, so this is how damage to it shows. The format is taken not to have
    changed.
    """
    yield where(units.grouping.stray[: len(units)], "its header differs from those around it")


@rule("dts.missing-core", Severity.ERROR, "audio asset descriptor")
def missing_core(units: AccessUnits) -> Iterator[Hits]:
    """An extension builds on a core frame that is not there.

    It cannot be decoded alone. A PES packet was lost, or the core was stripped from the stream.
    """
    yield where(units.grouping.lacks_core[: len(units)], "the extension has no core frame before it")


@rule("dts.missing-substream", Severity.WARNING, "extension substream header")
def missing_substream(units: AccessUnits) -> Iterator[Hits]:
    """An access unit lacks a substream that the units before and after it have.

    A decoder falls back to what is left, which may be heard. More than 32 such units in a row are taken for
    a change of configuration.
    """
    yield where(units.grouping.lacks_substream[: len(units)], "a substream is missing from this unit")


@rule("dts.last-unit", Severity.INFO, "extension substream header")
def last_unit(units: AccessUnits) -> Iterator[Hits]:
    """The stream ends between two substream frames of an access unit.

    That is normal in a slice of a Blu-ray stream, where each substream has its own PES packets.
    """
    yield where(units.grouping.ends_early[: len(units)], "the last unit lacks a substream")


@rule("dts.substream-duration", Severity.WARNING, "extension substream header")
def substream_duration(units: AccessUnits) -> Iterator[Hits]:
    """The substreams of an access unit give different durations, or none.

    Times are counted by the first substream.
    """
    for key, configuration in units.configurations.items():
        durations = [substream.duration for substream in configuration.substreams]
        rows = ((units.key == key) & units.whole).nonzero()[0]
        if (len(set(durations)) > 1 or not durations[0]) and len(rows) and units.is_news(("duration", key)):
            yield at(rows[0], f"frames last {' and '.join(f'{1000 * each:.4g}' for each in durations)} ms")


@rule("dts.configuration-change", Severity.INFO, "frame headers")
def configuration_change(units: AccessUnits) -> Iterator[Hits]:
    """The format of the audio changes.

    Two streams were probably joined. A receiver may mute while it adapts, and a PMT must change too.
    """
    changes = units.changes
    yield Hits(changes, lambda hit: f"the format changes {units.describe_change(int(changes[hit]))}")
