"""`packets.h` in NumPy."""

import numpy as np

from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Ints, Mask, as_bytes, rows_of, starts_of
from mlpkit.core.kernels.reading import LONGEST_SPAN, FileAccess
from mlpkit.core.kernels.ts.terms import HEAD_BITS, PACKET, PIDS, SIZE, in_heads, payload_starts

# A step costs more here than in C, so it is longer.
STEP = 8 * LONGEST_SPAN


def sift_packets(
    file: FileAccess, first: int, count: int, spacing: int, passed_over: Mask, out: Bytes, offsets: Ints
) -> tuple[int, int]:
    done, kept, capacity = 0, 0, min(len(out) // SIZE, len(offsets))
    while done < count:
        step, start = min(count - done, STEP // spacing), first + done * spacing
        data = as_bytes(file.read(start, (step + 1) * spacing))
        heads = (np.ndarray(step + 1, ">u8", data, 0, spacing) >> 64 - HEAD_BITS).astype(np.int64)
        is_synced = in_heads(heads, PACKET.sync_byte) == PACKET.sync_byte.fixed
        marks = in_heads(heads, PACKET.has_adaptation_field) | in_heads(
            heads, PACKET.payload_unit_start_indicator
        )
        is_kept = (~passed_over.take(in_heads(heads, PACKET.pid)) | (marks != 0))[:-1]
        goes_on = is_synced[:-1] & is_synced[1:] & (kept + np.cumsum(is_kept) - is_kept < capacity)
        used = int(rows_of(~goes_on).min(initial=step))
        rows = rows_of(is_kept[:used])
        out[kept * SIZE : (kept + len(rows)) * SIZE] = data.reshape(-1, spacing)[rows, :SIZE].ravel()
        offsets[kept : kept + len(rows)] = start + rows * spacing
        done, kept = done + used, kept + len(rows)
        if used < step:
            break
    return done, kept


def sort_packets(at: Ints, offsets: Ints, heads: Ints, passed_over: Mask, ends: Ints, out: Ints) -> None:
    pid = in_heads(heads, PACKET.pid)
    rows = rows_of(~passed_over.take(pid))
    rows = rows[np.argsort(pid[rows].astype(np.uint16), kind="stable")]
    ends[:] = np.cumsum(np.bincount(pid[rows], minlength=PIDS))
    out[:, : len(rows)] = at[rows], offsets[rows], heads[rows], payload_starts(heads[rows])


def join_payloads(
    data: Bytes, at: Ints, payloads: Ints, opens: Ints, bodies: Ints, out: Bytes, sizes: Ints
) -> int:
    body = np.repeat(np.append(0, bodies), np.diff(opens, prepend=0, append=len(at)))
    sizes[:] = payloads - np.clip(body - starts_of(payloads), 0, payloads)
    total = int(sizes.sum())
    kernels.backend.join_ranges(data, at + SIZE - sizes, at + SIZE, out[:total])
    return total
