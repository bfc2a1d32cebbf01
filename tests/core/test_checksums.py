import binascii

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mlpkit.core.arrays import as_bytes, ints
from mlpkit.core.kernels.checksums import Crc, fold_nibbles, parity_of


@pytest.mark.parametrize(
    ("crc", "check"),
    [
        (Crc(0x107), 0xF4),
        (Crc(0x18005), 0xFEE8),
        (Crc(0x11021, 0xFFFF), 0x29B1),
        (Crc(0x104C11DB7, 0xFFFFFFFF), 0x0376E6E7),
    ],
)
def test_published_check_values(crc, check):
    assert crc.of(b"123456789") == check


@given(st.binary(max_size=200), st.integers(0, 0xFFFF))
def test_a_message_followed_by_its_crc_leaves_no_remainder(message, initial):
    crc = Crc(0x11021, initial)
    assert crc.of(message) == binascii.crc_hqx(message, initial)
    whole = message + crc.of(message).to_bytes(2, "big")
    assert crc.remainders(as_bytes(whole), ints([0]), ints([len(whole)])).tolist() == [0]


def test_a_plain_crc_appends_nothing():
    major_sync = bytes.fromhex("f8726fba 00008001 b7520000 00008080 10140380 3f1fe307 e300")
    assert Crc(0x1002D, plain=True).of(major_sync) == 0x5298


@given(st.binary(max_size=200))
def test_crc_and_parity_in_one_pass(message):
    crc, parity = Crc(0x163, 0xA2, plain=True), 0xA9
    for byte in message:
        parity ^= byte
    both = crc.with_parity(as_bytes(bytes(20) + message), ints([20]), ints([20 + len(message)]), 0xA9)
    assert [column.tolist() for column in both] == [[crc.of(message)], [parity]]
    assert parity_of(message, 0xA9) == parity


def test_fold_nibbles():
    assert fold_nibbles(0xA5) == 0xF
