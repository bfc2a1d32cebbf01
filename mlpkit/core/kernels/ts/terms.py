"""What the loops read of a packet.

Its *head* is its bytes up to the adaptation field's flags, as one number.
"""

from mlpkit.core.arrays import Ints, ints
from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import AnyField

PACKET = ksy.ts_packet
ADAPTATION = ksy.ts_packet.types.adaptation
SIZE = PACKET.len_packet
PIDS = PACKET.pid.modulus
ADAPTATION_AT = PACKET.size + PACKET.adaptation_field_length.bits // 8
HEAD_BITS = 8 * (ADAPTATION_AT + ADAPTATION.size)


def in_heads(heads: Ints, field: AnyField, start: int = 0) -> Ints:
    """`start` is the byte at which the field's structure starts."""
    column: Ints = heads >> HEAD_BITS - 8 * start - field.at - field.bits
    column &= field.modulus - 1
    return column


def payload_starts(heads: Ints) -> Ints:
    """Bytes from each sync byte to its payload. More than a packet has, if the header is damaged."""
    length = in_heads(heads, PACKET.adaptation_field_length)
    return ints(
        PACKET.size + in_heads(heads, PACKET.has_adaptation_field) * (ADAPTATION_AT - PACKET.size + length)
    )
