"""The rules about how access units are put in PES packets, and when they arrive."""

from collections.abc import Callable, Iterator
from functools import wraps

import numpy as np

from mlpkit.carriers.ts.pes_headers import HEADER, ID_EXTENSION
from mlpkit.core.arrays import Mask
from mlpkit.core.findings.rules import Check, Checks, Hits, where
from mlpkit.core.findings.severity import Severity
from mlpkit.dts.read.frames import AccessUnits
from mlpkit.dts.syntax import SPECIFICATION
from mlpkit.dts.transport.buffer_model import TRANSPORT_BUFFER
from mlpkit.dts.transport.packets import BLURAY_STREAM_ID, Packetisation

rule = Checks(AccessUnits, SPECIFICATION)

PRIVATE_STREAM_ID = HEADER.stream_id.table.named.private_stream_1
PARTS = ID_EXTENSION.stream_id_extension.table.named
# In seconds. A stream that has been through Matroska has its time stamps rounded to a millisecond.
PTS_JITTER = 0.002


def in_transport(check: Callable[[AccessUnits, Packetisation, Mask], Iterator[Hits]]) -> Check[AccessUnits]:
    """A check is also given the units that are held to Blu-ray's conventions."""

    @wraps(check)
    def over_units(units: AccessUnits) -> Iterator[Hits]:
        if units.packets and len(units):
            yield from check(units, units.packets, units.packets.is_bluray(units.stream.options))

    return over_units


def _in_packets(packets: Packetisation, mask: Mask, message: str | Callable[[int], str]) -> Hits:
    """Findings at the PES packets of a mask. A function for `message` is given the packet's row."""
    found = where(mask, message)
    return Hits(packets.pes_row[found.rows], found.message, packets.pes.offset[found.rows])


@rule("dts.stream-id", Severity.WARNING, "2.4.1")
@in_transport
def stream_id(units: AccessUnits, packets: Packetisation, bluray: Mask) -> Iterator[Hits]:
    """A PES packet has the wrong `stream_id`.

    DVB and SCTE carry DTS as private stream 1, 0xBD. Blu-ray has 0xFD.
    """
    ids = BLURAY_STREAM_ID, PRIVATE_STREAM_ID
    found, wanted = packets.pes.stream_id, np.where(bluray[packets.pes_row], *ids)
    yield _in_packets(
        packets, found != wanted, lambda at: f"stream_id is {found[at]:#04x}, not {wanted[at]:#04x}"
    )


@rule("dts.stream-id-extension", Severity.WARNING, source="Blu-ray convention")
@in_transport
def stream_id_extension(units: AccessUnits, packets: Packetisation, bluray: Mask) -> Iterator[Hits]:
    """On Blu-ray, a PES packet's `stream_id_extension` is not that of the substream in it.

    The core has 0x71 and an extension 0x72. A player that decodes only the core picks it out by that.
    """
    found, row = packets.pes.id_extension, packets.pes_row
    wanted = np.where(packets.opens_unit & units.has_core[row], PARTS.core, PARTS.extension)
    wrong = bluray[row] & packets.opens_frame & (found >= 0) & (found != wanted)
    yield _in_packets(
        packets, wrong, lambda at: f"stream_id_extension is {found[at]:#04x}, not {wanted[at]:#04x}"
    )


@rule("dts.pes-sync", Severity.WARNING, "2.4.2")
@in_transport
def pes_sync(units: AccessUnits, packets: Packetisation, bluray: Mask) -> Iterator[Hits]:
    """A PES packet does not start with a sync word.

    The multiplexer cut the stream without regard to its frames. `mlpkit mux` makes aligned packets.
    """
    depth = packets.pes.start - packets.start[packets.pes_row]
    yield _in_packets(packets, ~packets.opens_frame, lambda at: f"it starts {depth[at]} bytes into this unit")


@rule("dts.alignment-flag", Severity.WARNING, "2.4.2")
@in_transport
def alignment_flag(units: AccessUnits, packets: Packetisation, bluray: Mask) -> Iterator[Hits]:
    """The `data_alignment_indicator` does not say whether its PES packet starts with a sync word.

    ffmpeg never sets it for DTS. `mlpkit edit --set signalling=dvb` sets it where it is true.
    """
    flag, aligned = packets.pes.aligned, packets.opens_frame
    yield _in_packets(packets, aligned & ~flag, "the flag is clear, but the packet starts with a sync word")
    yield _in_packets(packets, flag & ~aligned, "the flag is set, but the packet starts inside a frame")


@rule("dts.core-first", Severity.WARNING, "2.4.2")
@in_transport
def core_first(units: AccessUnits, packets: Packetisation, bluray: Mask) -> Iterator[Hits]:
    """A PES packet starts with an extension, in a stream that has a core.

    That is how Blu-ray carries DTS-HD. In DVB and SCTE the core opens the packet, and its extensions follow.
    """
    applies = (units.has_core & ~bluray)[packets.pes_row]
    yield _in_packets(
        packets, applies & packets.opens_frame & ~packets.opens_unit, "an extension opens the packet"
    )


@rule("dts.whole-units", Severity.WARNING, "2.4.2")
@in_transport
def whole_units(units: AccessUnits, packets: Packetisation, bluray: Mask) -> Iterator[Hits]:
    """An access unit is split between PES packets.

    In DVB and SCTE each packet holds whole units. `mlpkit mux` makes such packets.
    """
    split = np.zeros(len(units), bool)
    split[packets.pes_row[~packets.opens_unit]] = True
    yield where(split & ~bluray, "the unit is in more than one PES packet")


@rule("dts.one-unit", Severity.WARNING, "2.4.2")
@in_transport
def one_unit(units: AccessUnits, packets: Packetisation, bluray: Mask) -> Iterator[Hits]:
    """A PES packet holds more than one access unit of a stream with several substreams.

    That is allowed only for a single substream. ffmpeg packs small units together.
    """
    several = units.whole & (units.last_part > units.first_part)
    yield where(packets.shares_packet & several & ~bluray, "the unit shares a PES packet with the one before")


@rule("dts.bluray-packets", Severity.WARNING, source="Blu-ray convention")
@in_transport
def bluray_packets(units: AccessUnits, packets: Packetisation, bluray: Mask) -> Iterator[Hits]:
    """On Blu-ray, a core and its extension are not in PES packets of their own with the same PTS.

    A player that decodes only the core picks it out by its packets.
    """
    pes, row = packets.pes, packets.pes_row
    parted = np.zeros(len(units), bool)
    parted[row[packets.opens_frame & ~packets.opens_unit]] = True
    # A packet whose header was lost cannot be told from one that never had any.
    intact = np.zeros(len(units), bool)
    intact[row[pes.whole & (pes.end >= packets.end[row])]] = True
    both = bluray & units.whole & units.has_core & (units.last_part > units.first_part)
    yield where(
        both & ~parted & (intact | packets.shares_packet), "the extension is in the packet of the core"
    )
    core_pts = packets.pts[row]
    differs = both[row] & packets.opens_frame & (pes.pts >= 0) & (core_pts >= 0) & (pes.pts != core_pts)
    yield _in_packets(
        packets, differs, lambda at: f"the PTS is {pes.pts[at]}, but the core's is {core_pts[at]}"
    )


@rule("dts.pts-step", Severity.WARNING, "2.4.3.7", source="ISO/IEC 13818-1")
@in_transport
def pts_step(units: AccessUnits, packets: Packetisation, bluray: Mask) -> Iterator[Hits]:
    """The PTS does not advance by the duration of the audio since the last one, to within 2 ms.

    Whole PES packets were lost, or the stream was spliced. A player pauses or drops audio to stay in step.
    """
    step, audio = 1000 * packets.step, 1000 * packets.audio_step
    yield where(
        np.abs(step - audio) > 1000 * PTS_JITTER,
        lambda row: f"the PTS advances by {step[row]:.2f} ms over {audio[row]:.2f} ms of audio",
    )


@rule("dts.buffer-overflow", Severity.WARNING, "2.2")
@in_transport
def buffer_overflow(units: AccessUnits, packets: Packetisation, bluray: Mask) -> Iterator[Hits]:
    """Audio arrives so long before its PTS that it overfills the decoder's main buffer.

    Most software multiplexers do this and most players cope, but a receiver with no more than the model's
    buffer loses audio. `mlpkit mux` keeps within it.
    """
    fill, size = packets.buffers.fill, units.buffer_size
    yield where((fill > size) & ~bluray, lambda row: f"{fill[row]:,.0f} bytes in a buffer of {size[row]:,}")


@rule("dts.buffer-underflow", Severity.WARNING, "2.2")
@in_transport
def buffer_underflow(units: AccessUnits, packets: Packetisation, bluray: Mask) -> Iterator[Hits]:
    """An access unit is not whole in the decoder's main buffer by its PTS.

    A receiver that keeps to the PCR has nothing to play.
    """
    buffers = packets.buffers
    yield where(
        buffers.is_late & ~bluray, lambda row: f"the unit is {1000 * buffers.lateness[row]:.2f} ms late"
    )


@rule("dts.transport-buffer", Severity.WARNING, "2.2")
@in_transport
def transport_buffer(units: AccessUnits, packets: Packetisation, bluray: Mask) -> Iterator[Hits]:
    """Transport packets come in bursts that overfill the 512 bytes before the main buffer.

    That buffer drains at 2, 8 or 32 Mbit/s, by the kind of DTS. Audio packets must be spread among the
    others.
    """
    fill = packets.buffers.transport_fill
    yield where((fill > TRANSPORT_BUFFER) & ~bluray, lambda row: f"{fill[row]:,.0f} bytes wait to drain")
