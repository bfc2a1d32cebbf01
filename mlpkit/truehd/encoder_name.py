"""The text that encoders send one bit at a time in a reserved bit of the directory."""

import re

import numpy as np

from mlpkit.core.arrays import Mask
from mlpkit.core.grammar import ksy

LINE = ksy.truehd_encoder_line
BITS_KEPT = 5 * LINE.num_record_bits

# Older encoders send counted records, of which one names the program. Newer ones send lines.
_PROGRAM = re.compile(rb"[A-Za-z][ -~]{1,40} v\d[ -~]* build \d+(?: \[[ -Z^-~]*\])?")
_END, _FEED = LINE.end_mark.magic, LINE.line_feed.magic
_LINE = re.compile(rb"(?:%b%b?|%b)([A-Z][A-Za-z ]* : [ -~]+)(?=%b)" % (_END, _FEED, _END[-1:] + _FEED, _END))


def encoder_name(bits: Mask) -> str | None:
    """The text can start at any bit, so all eight ways to cut it into bytes are tried."""
    lines: dict[bytes, None] = {}
    for phase in range(8):
        text = np.packbits(bits[phase:]).tobytes()
        if program := _PROGRAM.search(text):
            return program[0].decode()
        lines.update(dict.fromkeys(_LINE.findall(text)))
    return "; ".join(line.decode().replace(" : ", ": ").strip() for line in lines) or None
