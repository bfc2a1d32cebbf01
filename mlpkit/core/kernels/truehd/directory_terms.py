"""The sizes and masks of an access unit's substream directory, from its grammar."""

from mlpkit.core.grammar import ksy
from mlpkit.core.grammar.fields import AnyField

UNIT = ksy.truehd_access_unit
ENTRY, DRC, CHECK = UNIT.types.directory_entry, UNIT.types.drc_word, UNIT.types.segment_check


def entry_mask(field: AnyField) -> int:
    """The field's bits in a directory entry."""
    return int(field.modulus - 1 << 8 * ENTRY.size - field.at - field.bits)
