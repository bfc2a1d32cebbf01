import numpy as np
import pytest

from mlpkit.core.kernels.buffers import HEADROOM, joined, with_headroom


def filled(size, value):
    buffer = with_headroom(size)
    buffer[:] = value
    return buffer


@pytest.mark.parametrize(
    ("held", "skipped", "copied"), [(9, 0, False), (9, 1, True), (HEADROOM + 1, 0, True)]
)
def test_a_join_copies_the_new_buffer_only_when_it_must(held, skipped, copied):
    old, new = filled(held, 1), filled(2 * HEADROOM, 2)
    whole = joined([old, new[skipped:-5]])
    assert np.array_equal(whole, np.concatenate([old, new[skipped:-5]])) and (new == 2).all()
    assert np.shares_memory(whole, new) != copied


def test_the_room_is_taken_only_once():
    new = filled(2 * HEADROOM, 2)
    first, second = joined([filled(9, 1), new]), joined([filled(9, 3), new])
    assert (first[0], second[0]) == (1, 3)
