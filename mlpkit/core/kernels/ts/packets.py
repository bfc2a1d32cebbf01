"""Picks, sorts and joins the packets of a transport stream, each in one visit to a packet."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, Mask, ints, preceding, rows_of
from mlpkit.core.kernels.buffers import with_headroom
from mlpkit.core.kernels.reading import FileAccess
from mlpkit.core.kernels.ts import fallback
from mlpkit.core.kernels.ts.terms import PIDS, SIZE


class Sifting(NamedTuple):
    """Packets at even distances from a sync byte at the offset `first`.

    One more must follow them in the file.
    """

    first: int
    packets: int
    spacing: int
    most_kept: int
    # A byte for each PID.
    passed_over: bytes


class Sifted(NamedTuple):
    """How many packets were looked at, and those that were kept, end to end, with their offsets."""

    packets: int
    data: Bytes
    offsets: Ints


def sifter(file: FileAccess, wish: Sifting) -> Callable[[], Sifted]:
    """Of a PID that is passed over, only packets that start a payload unit or have an adaptation field are
    kept.

    It stops before the first packet that lacks its sync byte, or whose successor does.
    """
    data, offsets = with_headroom(wish.most_kept * SIZE), np.empty(wish.most_kept, np.int64)
    loops = kernels.backend if kernels.has_extension() else fallback
    run = wish.first, wish.packets, wish.spacing

    def sift() -> Sifted:
        done, kept = loops.sift_packets(file, *run, np.frombuffer(wish.passed_over, bool), data, offsets)
        return Sifted(done, data[: kept * SIZE], offsets[:kept])

    return sift


def sort(at: Ints, offsets: Ints, heads: Ints, passed_over: Mask) -> tuple[Ints, dict[int, slice]]:
    """The three columns and `payload_starts`, in order of PID, and the span of each PID in them."""
    ends, table = np.empty(PIDS, np.int64), np.empty((4, len(at)), np.int64)
    loops = kernels.backend if kernels.has_extension() else fallback
    loops.sort_packets(ints(at), ints(offsets), ints(heads), passed_over, ends, table)
    starts = preceding(ends, 0)
    pids = rows_of(ends > starts)
    spans = map(slice, starts[pids].tolist(), ends[pids].tolist())
    return table[:, : ends[-1]], dict(zip(pids.tolist(), spans, strict=True))


def join(data: Bytes, at: Ints, payloads: Ints, opens: Ints, bodies: Ints) -> tuple[Bytes, Ints]:
    """The last `payloads` bytes of each packet without the PES headers, and how many bytes each packet gave.

    A PES packet starts at each row of `opens`. Its body starts that many of `bodies` into all the payloads.
    """
    out, sizes = with_headroom(int(payloads.sum())), np.empty(len(at), np.int64)
    loops = kernels.backend if kernels.has_extension() else fallback
    size = loops.join_payloads(data, ints(at), ints(payloads), ints(opens), ints(bodies), out, sizes)
    return out[:size], sizes
