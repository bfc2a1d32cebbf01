"""The two kernels that keep a state refuse arguments that would lead them out of bounds."""

import numpy as np
import pytest

from mlpkit.core.arrays import ints


def plan(sources=1, columns=(0, 1)):
    return ints([1, sources, len(columns), *columns, *[0] * 16][:19])


def assert_refuses(function, good, faults):
    function(*good)
    for position, values in faults.items():
        for value in values:
            with pytest.raises(ValueError, match="out of bounds"):
                function(*good[:position], value, *good[position + 1 :])


def test_the_decoder(extension):
    wrong = [plan(2), plan(-1), plan(0), plan(1, ()), plan(1, (0, 0)), plan(1, (0, 2)), plan(1, range(17))]
    good = 40, False, True, plan()
    assert_refuses(
        extension.new_truehd_decoder, good, {0: [7, 161], 3: [*wrong, ints([]), np.tile(plan(), 5)]}
    )
    one, two = ints([0]), ints([0, 0])
    arrays = np.zeros(9000, np.uint8), ints([4]), ints([8]), np.ones(1, bool), np.zeros(80, np.int32)
    good = extension.new_truehd_decoder(*good), *arrays, one.copy(), one.copy(), two.copy()
    faults = {
        0: [None, extension.new_loudness_filters(np.ones(1), np.ones(12), np.ones(64))],
        1: [np.zeros(7, np.uint8)],
        2: [ints([-1]), ints([9]), two],
        3: [ints([8999]), ints([1 << 62]), two],
        4: [np.ones(2, bool)],
        5: [np.zeros(79, np.int32)],
        6: [ints([])],
        7: [ints([])],
    }
    assert_refuses(extension.decode_truehd_units, good, faults)


def test_the_loudness_filters(extension):
    good = np.ones(3), np.zeros(12), np.ones(64)
    assert_refuses(
        extension.new_loudness_filters, good, {0: [np.ones(0)], 1: [np.ones(11)], 2: [np.ones(63)]}
    )
    good = extension.new_loudness_filters(*good), np.zeros(30, np.float32), False, ints([4, 10]), np.zeros(2)
    faults = {0: [None], 1: [np.zeros(29, np.float32)], 3: [ints([-1, 10]), ints([5, 4])], 4: [np.zeros(1)]}
    assert_refuses(extension.run_loudness_filters, good, faults)
