"""AES3 audio in PES packets (SMPTE ST 302), unpacked to plain PCM."""

import numpy as np

from mlpkit.carriers.base import Carrier
from mlpkit.carriers.ts import rules
from mlpkit.carriers.ts.pes import PesPiece
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Column, Ints, distinct, latest, starts_of
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import read_fields
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.tracks import PcmFormat, Piece, Track

HEADER = ksy.st302_header
FLAG_BITS = HEADER.num_flag_bits
SAMPLE_BYTES = 3
LOAD_BYTES = 4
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


class Aes3Reader:
    """Turns the pieces of a PID into pieces of PCM. An offset is that of the sample's PES packet."""

    def __init__(self, carrier: Carrier, track: Track) -> None:
        self._carrier, self._track = carrier, track
        track.carrier, track.in_place, track.search_limit = "ST 302", False, None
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
            track.pcm = PcmFormat(int(channels[first]), SAMPLE_BYTES, False, HEADER.sample_rate)
            self._depth = int(depth[first])
        sound &= channels == track.pcm.channels
        self._carrier.report(rules.ST302_HEADER, delivery.offset[~sound], "the header is damaged", track)
        known = latest(sound)
        depth = np.where(known >= 0, depth[known], self._depth)
        self._depth = int(depth[-1]) if len(depth) else self._depth

        frame = _pair_bytes(depth) * track.pcm.channels // 2
        present = np.maximum(end - start, 0) // frame
        # Silence stands in for lost packets, but not for what follows the end of the file.
        lost = (size // frame - present) * (sound & ~delivery.whole)
        lost[-1:] *= not piece.last
        lost = np.clip(lost, 0, present + 1)
        data = self._unpack(piece.data, start, start + present * frame, depth, lost * track.pcm.frame_bytes)
        positions = starts_of((present + lost) * track.pcm.frame_bytes)
        origin = Runs(positions, delivery.offset, scale=0) if len(positions) else Runs.at(0)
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
