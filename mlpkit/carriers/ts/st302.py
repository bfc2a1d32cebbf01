"""AES3 audio in PES packets (SMPTE ST 302), unpacked to plain PCM."""

from dataclasses import dataclass

import numpy as np

from mlpkit.carriers.base import Carrier
from mlpkit.carriers.ts import rules
from mlpkit.carriers.ts.pes import PesPiece, Pid
from mlpkit.core import kernels
from mlpkit.core.arrays import (
    Bytes,
    Column,
    Ints,
    Mask,
    as_bytes,
    distinct,
    ints,
    latest,
    preceding,
    rows_of,
    starts_of,
)
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import read_fields
from mlpkit.core.stream.origins import Flips, Origin, Runs
from mlpkit.core.stream.tracks import PcmFormat, Piece

HEADER = ksy.st302_header
FLAG_BITS = HEADER.num_flag_bits
SAMPLE_BYTES = 3
LOAD_BYTES = 4
# For each sample that is there.
MOST_SILENCE = 4
BIT_REVERSED = np.packbits(np.unpackbits(np.arange(256, dtype=np.uint8)), bitorder="little").tobytes()


def _pair_bytes(depth: Ints | int) -> Ints:
    return np.asarray(2 * (depth + FLAG_BITS) // 8)


def _samples(packed: Bytes, depth: int) -> Bytes:
    """Left-justified little-endian samples. With each byte reversed, the words are little-endian too."""
    step = int(_pair_bytes(depth))
    flipped = packed.tobytes().translate(BIT_REVERSED) + bytes(LOAD_BYTES)
    samples = np.empty((len(packed) // step, 2), "<u4")
    for channel in range(2):
        byte, bit = divmod(channel * (depth + FLAG_BITS), 8)
        words: Column = np.ndarray(len(samples), "<u4", flipped, byte, (step,))
        samples[:, channel] = words >> bit << 8 * SAMPLE_BYTES - depth
    return np.ndarray(samples.size, f"V{SAMPLE_BYTES}", samples, 0, (LOAD_BYTES,)).copy().view(np.uint8)


def _around_losses(head: Ints, tail: Ints, stated: Ints, is_mended: Mask) -> tuple[Ints, Ints, Ints]:
    """The samples of each PES packet before a loss, in it and after it, which add up to the stated number.

    A tail that is too long for that belongs to a later PES packet, whose start was lost.
    """
    tail = tail * (is_mended & (head + tail < stated))
    # A header alone must not unpack to a great deal of silence.
    lost = np.clip(stated - head - tail, 0, MOST_SILENCE * (head + tail + 1)) * is_mended
    return head, lost, tail


@dataclass(frozen=True)
class PackedSamples(Origin):
    """From each of `positions` on, PCM is unpacked from that of `starts` in `inner`, at that of `depths`."""

    positions: Ints
    starts: Ints
    depths: Ints
    # The run is silence that stands in for lost samples, which have no place in the file.
    is_lost: Mask
    inner: Origin

    def _bits(self, positions: Ints) -> tuple[Ints, Ints, Mask]:
        """For each byte of PCM: its first stored bit, how many low bits are not stored, and if it is lost."""
        run = np.maximum(np.searchsorted(self.positions, positions, "right") - 1, 0)
        sample, byte = np.divmod(positions - self.positions[run], SAMPLE_BYTES)
        depth, is_lost = self.depths[run], self.is_lost[run]
        in_word = 8 * byte - (8 * SAMPLE_BYTES - depth)
        in_run = sample * (depth + FLAG_BITS) + np.maximum(in_word, 0)
        return 8 * self.starts[run] + in_run * ~is_lost, np.maximum(-in_word, 0), is_lost

    def __call__(self, positions: Ints) -> Ints:
        return self.inner(self._bits(positions)[0] // 8)

    def stored(self, flips: Flips) -> Flips:
        """A byte of PCM may straddle two stored bytes, and share each of them with its neighbour."""
        first, unstored, is_lost = self._bits(flips.at)
        bits = (ints(flips.bits) >> unstored << first % 8) * ~is_lost
        at = np.column_stack([first // 8, first // 8 + 1]).ravel()
        bits = np.column_stack([bits & 0xFF, bits >> 8]).ravel()
        rows = rows_of(bits)
        rows = rows[np.argsort(at[rows], kind="stable")]
        firsts = rows_of(at[rows] != preceding(at[rows], -1))
        merged = np.bitwise_xor.reduceat(bits[rows], firsts)
        return self.inner.stored(Flips(at[rows[firsts]], as_bytes(BIT_REVERSED)[merged]))


class Aes3Reader:
    """Turns the pieces of a PID into pieces of PCM."""

    def __init__(self, carrier: Carrier, track: Pid) -> None:
        self._carrier, self._track = carrier, track
        self._depth = 0
        self._position = 0

    def __call__(self, piece: PesPiece) -> Piece | None:
        delivery, track = piece.delivery, self._track
        start, end = delivery.start - piece.position + HEADER.size, delivery.end - piece.position
        fields = HEADER.audio_packet_size, HEADER.number_channels, HEADER.bits_per_sample
        size, channels, depth = read_fields(piece.data, start - HEADER.size, *fields)
        channels, depth = HEADER.number_channels.scaled(channels), HEADER.bits_per_sample.lookup(depth)
        sound = (depth > 0) & ((size == end - start) | ~delivery.whole)
        if not track.pcm:
            if not sound.any():
                return None
            first = int(sound.argmax())
            track.hold_pcm(PcmFormat(int(channels[first]), SAMPLE_BYTES, False, HEADER.sample_rate))
            self._depth = int(depth[first])
        assert track.pcm
        sound &= channels == track.pcm.channels
        self._carrier.report(rules.ST302_HEADER, delivery.offset[~sound], "the header is damaged", track)
        known = latest(sound)
        depth = np.where(known >= 0, depth[known], self._depth)
        self._depth = int(depth[-1]) if len(depth) else self._depth

        frame = _pair_bytes(depth) * track.pcm.channels // 2
        losses = (
            np.where(at < 0, end, at - piece.position) for at in (delivery.first_loss, delivery.last_loss)
        )
        first_loss, last_loss = (np.where(delivery.whole, end, at) for at in losses)
        head, tail = np.maximum(first_loss - start, 0) // frame, (end - np.maximum(last_loss, start)) // frame
        is_mended = sound & ~delivery.whole & (delivery.first_loss >= 0)
        head, lost, tail = _around_losses(head, np.maximum(tail, 0), size // frame, is_mended)

        # Each PES packet gives its samples up to a loss, silence for the loss, and its samples after it.
        counts, starts = np.column_stack([head, lost, tail]).ravel(), [start, first_loss, end - tail * frame]
        at, depth, frame = np.column_stack(starts).ravel(), np.repeat(depth, 3), np.repeat(frame, 3)
        is_lost, sizes = np.arange(len(at)) % 3 == 1, counts * track.pcm.frame_bytes
        data = self._unpack(piece.data, at, at + counts * frame * ~is_lost, depth, sizes * is_lost)
        positions, runs = starts_of(sizes), rows_of(sizes)
        origin: Origin = Runs.at(0, piece.origin)
        if len(runs):
            origin = PackedSamples(positions[runs], at[runs], depth[runs], is_lost[runs], piece.origin)
        stamped = rows_of(delivery.pts >= 0)
        track.stamps.add(
            self._position + positions[::3][stamped], delivery.position[stamped], delivery.spliced[stamped]
        )
        self._position += len(data)
        return Piece(track, data, origin, self._position - len(data), piece.last)

    @staticmethod
    def _unpack(data: Bytes, start: Ints, end: Ints, depth: Ints, silence: Ints) -> Bytes:
        start, end = np.minimum(start, len(data)), np.minimum(end, len(data))
        depths = distinct(depth).tolist()
        parts = [
            _samples(kernels.join_ranges(data, start[depth == bits], end[depth == bits]), bits)
            for bits in depths
        ]
        if len(parts) == 1 and not silence.any():
            return parts[0]
        # The packets of each depth lie together, and then zeros for the longest silence.
        sizes, order = (
            (end - start) // _pair_bytes(depth) * 2 * SAMPLE_BYTES,
            np.argsort(depth, kind="stable"),
        )
        places = np.full((len(depth), 2), sizes.sum())
        places[order, 0] = starts_of(sizes[order])
        pool = np.concatenate([*parts, np.zeros(silence.max(initial=0), np.uint8)])
        return kernels.join_ranges(pool, places.ravel(), (places + np.stack([sizes, silence], 1)).ravel())
