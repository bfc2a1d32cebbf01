"""Buffers with spare bytes in front, so that the end of one joins the next without a copy of the next."""

from collections.abc import Sequence

import numpy as np

from mlpkit.core.arrays import Bytes

# More than a reader usually holds back.
HEADROOM = 1 << 19


class _Owner(np.ndarray):  # type: ignore[type-arg, unused-ignore]
    """The memory behind a buffer, of which the first HEADROOM bytes are free until taken."""

    taken = False


def with_headroom(size: int) -> Bytes:
    # A small buffer costs less to copy than its headroom would in memory.
    if size < 2 * HEADROOM:
        return np.empty(size, np.uint8)
    return np.asarray(_Owner(HEADROOM + size, np.uint8))[HEADROOM:]


def joined(parts: Sequence[Bytes]) -> Bytes:
    *before, last = parts
    if not before:
        return last
    owner, size = last.base, sum(map(len, before))
    while isinstance(owner, np.ndarray) and not isinstance(owner, _Owner):
        owner = owner.base
    if not isinstance(owner, _Owner) or owner.taken or size > HEADROOM:
        return np.concatenate(parts)
    if _address(last) != _address(owner) + HEADROOM or not last.flags.c_contiguous:
        return np.concatenate(parts)
    owner.taken = True
    whole: Bytes = np.asarray(owner)[HEADROOM - size : HEADROOM + len(last)]
    np.concatenate(before, out=whole[:size])
    return whole


def _address(data: Bytes) -> int:
    return int(data.__array_interface__["data"][0])
