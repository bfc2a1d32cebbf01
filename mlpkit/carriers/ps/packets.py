"""The packets among some elements, as columns: whose they are, when they play, and where their payload is."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from mlpkit.carriers.ps.elements import ELEMENT, KINDS, LENGTH_END, Elements
from mlpkit.carriers.ts.pes_headers import EXTENDED_ID, HEADER, PADDING_ID, Headers, time_stamps
from mlpkit.core.arrays import Bytes, Ints, Mask, ints, rows_of, starts_of
from mlpkit.core.grammar.fields import read_fields

PRIVATE, OPTION = ELEMENT.types.private_header, ELEMENT.types.mpeg1_option
SUBSTREAM_KINDS = PRIVATE.kind.table
PRIVATE_ID = HEADER.stream_id.table.named.private_stream_1
NAVIGATION_ID = HEADER.stream_id.table.named.private_stream_2
POINTER_END = PRIVATE.extra_high.at // 8
# Keys from here on are those of substreams. Lower ones are stream ids.
FIRST_SUBSTREAM = HEADER.stream_id.modulus
MLP_KEY = FIRST_SUBSTREAM + SUBSTREAM_KINDS.named.lpcm * PRIVATE.number.modulus + PRIVATE.dvd_audio_mlp_number


class Packets(NamedTuple):
    start: Ints
    # Where the header of the packet ends. For a substream, that of the substream follows.
    body: Ints
    end: Ints
    key: Ints
    # In ticks as stored, or -1.
    pts: Ints
    is_valid: Mask
    is_scrambled: Mask

    def where(self, rows: Ints | Mask | slice) -> Packets:
        return Packets._make(column[rows] for column in self)


def is_video(key: Ints) -> Mask:
    """HD DVD gives VC-1 the extended id."""
    return np.asarray((key >= HEADER.first_video_id) & (key <= ELEMENT.last_video_id) | (key == EXTENDED_ID))


def kind_of(key: int) -> int | None:
    """The row of `SUBSTREAM_KINDS`, or None for a stream that has an id of its own."""
    return (key - FIRST_SUBSTREAM) // PRIVATE.number.modulus if key >= FIRST_SUBSTREAM else None


def packets_in(data: Bytes, elements: Elements, may_be_mpeg1: bool) -> Packets:
    is_packet = (elements.code > KINDS.system_header) & (elements.code != PADDING_ID)
    start, end, stream_id = elements.where(is_packet)
    end = np.minimum(end, len(data))
    before = starts_of(end - start)
    headers = Headers(data, start, before, int((end - start).sum()), np.arange(len(start)))
    body, pts, is_valid = start + headers.size, headers.pts, headers.valid
    if may_be_mpeg1 and len(rows := rows_of(~is_valid)):
        body[rows], pts[rows], is_valid[rows] = _mpeg1_headers(data, start[rows], end[rows])
    is_audio = (stream_id >= HEADER.first_audio_id) & (stream_id < HEADER.first_video_id)
    has_header = (stream_id == PRIVATE_ID) | is_audio | is_video(stream_id)
    kind, number = read_fields(data, body, PRIVATE.kind, PRIVATE.number)
    is_substream = (stream_id == PRIVATE_ID) & is_valid & (body < end)
    key = np.where(is_substream, FIRST_SUBSTREAM + kind * PRIVATE.number.modulus + number, stream_id)
    pts = np.where(has_header & is_valid, pts, -1)
    return Packets(start, body, end, key, pts, is_valid | ~has_header, headers.scrambled & has_header)


def _mpeg1_headers(data: Bytes, start: Ints, end: Ints) -> tuple[Ints, Ints, Mask]:
    at, parts = start + LENGTH_END, OPTION.kind.table.column
    ahead = data.take(at[:, None] + np.arange(OPTION.most_stuffing + 1), mode="clip")
    at = at + (ahead != OPTION.stuffing_byte).argmax(axis=1)
    kind = OPTION.kind.read(data, at)
    at = at + np.where(parts.is_last.lookup(kind), 0, parts.size.lookup(kind))
    kind = OPTION.kind.read(data, at)
    body = at + parts.size.lookup(kind)
    pts = np.where(parts.has_pts.lookup(kind), time_stamps(data, at), -1)
    return body, pts, (parts.is_last.lookup(kind) != 0) & (body <= end)


def holds_mlp(data: Bytes, packets: Packets) -> bool:
    """For the first packets of `MLP_KEY`. MLP's header has one size, where LPCM has a pointer that moves."""
    size, gain = read_fields(data, packets.body, PRIVATE.first_frame_pointer, PRIVATE.extra_low)
    fits = (size <= PRIVATE.most_extra_size) & (gain != PRIVATE.lpcm_unity_gain)
    return bool(2 * (fits & (size == np.median(size))).sum() >= len(size))


def payload_starts(data: Bytes, packets: Packets, kind: int, is_mlp: bool) -> Ints:
    if is_mlp:
        size = POINTER_END + PRIVATE.first_frame_pointer.read(data, packets.body)
    else:
        size = SUBSTREAM_KINDS.column.header_size.lookup(ints([kind]))
    return np.where(packets.is_scrambled, packets.end, np.minimum(packets.body + size, packets.end))


def first_frames(data: Bytes, packets: Packets, starts: Ints, kind: int, is_mlp: bool) -> Ints:
    """Bytes of each payload before the frame that its PTS is for, or 0 if its header does not tell."""
    if not (is_mlp or SUBSTREAM_KINDS.column.has_pointer.get(kind)):
        return np.zeros(len(starts), np.int64)
    pointer = PRIVATE.extra_high if is_mlp else PRIVATE.first_frame_pointer
    at = packets.body + (pointer.at + pointer.bits) // 8 - 1 + pointer.read(data, packets.body)
    return np.where((at >= starts) & (at < packets.end), at - starts, 0)
