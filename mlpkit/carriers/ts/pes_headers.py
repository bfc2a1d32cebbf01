"""Reads the headers of PES packets as columns."""

import numpy as np

from mlpkit.carriers.ts.packets import Packets
from mlpkit.core.arrays import Bytes, Ints, Mask, following, ints, starts_of
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import read_fields
from mlpkit.core.kernels.ts.terms import PACKET, SIZE

HEADER = ksy.pes_header
OPTIONS = HEADER.options
STAMP = ksy.pes_header.types.timestamp
LENGTH_END = HEADER.size
OPTIONS_END = HEADER.options.data.holder.at // 8
STAMP_END = OPTIONS_END + STAMP.size
ALIGNMENT = OPTIONS.data_alignment_indicator
PADDING_ID = HEADER.stream_id.table.named.padding_stream
EXTENDED_ID = HEADER.stream_id.table.named.extended_stream_id
ID_EXTENSION = ksy.pes_header.types.id_extension
# Through both timestamps and the extension.
BYTES_READ = STAMP_END + STAMP.size + ID_EXTENSION.size
OTHER_FIELDS = (
    OPTIONS.escr_flag,
    OPTIONS.es_rate_flag,
    OPTIONS.dsm_trick_mode_flag,
    OPTIONS.additional_copy_info_flag,
    OPTIONS.pes_crc_flag,
)
# In place of a `stream_id_extension` that is missing, or lies behind fields that Blu-ray does not use.
ABSENT = -1


def is_audio_id(stream_id: Ints) -> Mask:
    mpeg_audio = (stream_id >= HEADER.first_audio_id) & (stream_id < HEADER.first_video_id)
    return np.asarray(mpeg_audio | (HEADER.stream_id.table.column.audio.lookup(stream_id) != 0))


def time_stamps(data: Bytes, at: Ints) -> Ints:
    high, middle, low = read_fields(data, at, STAMP.high, STAMP.middle, STAMP.low)
    return ints((high * STAMP.middle.modulus + middle) * STAMP.low.modulus + low)


class Headers:
    """The PES headers that open some packets. `before` is the payload that precedes each packet."""

    def __init__(self, data: Bytes, start: Ints, before: Ints, total: int, rows: Ints) -> None:
        self.rows, self.begin = rows, before[rows]
        self.finish = following(self.begin, total)
        at, flags_row = start[rows], rows
        self.flags_at = at + ALIGNMENT.at // 8
        if (following(before, total)[rows] - self.begin < BYTES_READ).any():
            # A header may run on into the next packet, so its bytes are gathered.
            wanted = np.minimum(self.begin[:, None] + np.arange(BYTES_READ), max(total - 1, 0))
            owner = np.searchsorted(before, wanted, "right") - 1
            places = start[owner] + wanted - before[owner]
            flags_row, self.flags_at = owner[:, ALIGNMENT.at // 8], places[:, ALIGNMENT.at // 8]
            data, at = data.take(places.ravel(), mode="clip"), BYTES_READ * np.arange(len(rows))
        self.flags_row = flags_row
        prefix, self.stream_id, self.length = read_fields(
            data, at, HEADER.packet_start_code_prefix, HEADER.stream_id, HEADER.pes_packet_length
        )
        flags = OPTIONS.marker, OPTIONS.pes_scrambling_control, ALIGNMENT, OPTIONS.pts_flag
        marker, scrambled, aligned, has_pts, extra = read_fields(
            data, at, *flags, OPTIONS.pes_header_data_length
        )
        has_prefix = prefix == HEADER.packet_start_code_prefix.fixed
        self.size = OPTIONS_END + extra
        self.padding: Mask = has_prefix & (self.stream_id == PADDING_ID)
        self.valid: Mask = has_prefix & ~self.padding & (marker == HEADER.options.marker.fixed)
        self.valid &= self.size <= self.finish - self.begin
        self.scrambled: Mask = self.valid & (scrambled != 0)
        self.aligned: Mask = aligned == 1
        stamp = time_stamps(data, at + OPTIONS_END)
        self.pts: Ints = np.where((has_pts == 1) & (extra >= STAMP.size), stamp, -1)
        # A header with one wrong field still has its length, unless that is the wrong one.
        plausible = (has_prefix | (marker == HEADER.options.marker.fixed)) * self.size
        dropped = self.padding | self.scrambled
        self.body: Ints = np.where(dropped, self.finish, np.minimum(self.begin + plausible, self.finish))
        self.id_extension: Ints = np.full(len(rows), ABSENT)
        if (self.stream_id == EXTENDED_ID).any():
            self.id_extension = _id_extensions(data, at, self.size)

    def pass_over(self, others: Mask) -> None:
        """Takes some of the PES packets for padding."""
        self.padding, self.valid = self.padding | others, self.valid & ~others
        self.scrambled, self.body = self.scrambled & ~others, np.where(others, self.finish, self.body)


def _id_extensions(data: Bytes, at: Ints, size: Ints) -> Ints:
    flags = OPTIONS.pts_flag, OPTIONS.dts_flag, OPTIONS.pes_extension_flag
    has_pts, has_dts, is_extended = read_fields(data, at, *flags)
    place = OPTIONS_END + STAMP.size * has_pts * (1 + has_dts)
    others, has_field, is_other, value = read_fields(
        data,
        at + place,
        ID_EXTENSION.other_flags,
        ID_EXTENSION.pes_extension_flag_2,
        ID_EXTENSION.stream_id_extension_flag,
        ID_EXTENSION.stream_id_extension,
    )
    value[(has_field == 0) | (is_other == 1) | (place + ID_EXTENSION.size > size)] = ABSENT
    value[(others != 0) | read_fields(data, at, *OTHER_FIELDS).any(axis=0)] = ABSENT
    return np.where(is_extended, value, ABSENT)


def stamps_in(packets: Packets) -> tuple[Ints, Ints]:
    """The offsets of the packets of one PID that start a PES packet with a PTS, and those PTSs."""
    opens, has_payload = packets.read(PACKET.payload_unit_start_indicator, PACKET.has_payload)
    scrambling, is_damaged = packets.read(
        PACKET.transport_scrambling_control, PACKET.transport_error_indicator
    )
    rows = ints(np.flatnonzero(opens & has_payload & (scrambling == 0) & (is_damaged == 0)))
    skipped = np.minimum(packets.payload_start(), SIZE)
    payload = (SIZE - skipped) * has_payload
    headers = Headers(packets.data, packets.at + skipped, starts_of(payload), int(payload.sum()), rows)
    stamped = headers.valid & (headers.pts >= 0)
    return packets.offset[rows[stamped]], headers.pts[stamped]


def opens_audio(packets: Packets) -> Mask:
    """For packets that start a payload unit: it is a PES packet of a kind that may hold audio."""
    at = ints(packets.at + packets.payload_start())
    prefix, stream_id = read_fields(packets.data, at, HEADER.packet_start_code_prefix, HEADER.stream_id)
    return np.asarray((prefix == HEADER.packet_start_code_prefix.fixed) & is_audio_id(stream_id))
