"""The position in the stream, which encoders send one bit at a time in the restart headers.

A stream starts with five zeros. Fields follow: a 1, a number, a 1 and five zeros. The number is the count of
samples before the unit that carries the opening 1, divided by 65,536. It has no leading zeros, and a 1 is
inserted after every four zeros, so that five in a row always end a field.
"""

import re
from collections import deque

from mlpkit.truehd.read.clocks import MODULUS
from mlpkit.truehd.syntax import RESTART

GAP, LONGEST_RUN = "0" * RESTART.position_gap, "0" * RESTART.position_max_zeros
WHOLE_FIELD = re.compile(f"(?<={GAP})1([01]*?)1{GAP}")
# More than two of the longest fields.
BITS_KEPT = 128


def _field(position: int) -> str:
    number = f"{position // MODULUS:b}".lstrip("0")
    return f"1{number.replace(LONGEST_RUN, LONGEST_RUN + '1')}1{GAP}"


class PositionBits:
    """Listens to the bits that may stay, and carries them on from where the clock has moved.

    Times are those of the new output clock, counted on without wrapping.
    """

    def __init__(self) -> None:
        self._heard: deque[tuple[int, int]] = deque(maxlen=BITS_KEPT)
        self._has_taken_over = self._is_unused = False
        self._unsent = GAP
        # What the stream's own position is ahead of the clock by, as in an excerpt.
        self._lead = 0

    def bit(self, stored: int, time: int, has_moved: bool) -> int:
        """The bit for the next restart header."""
        if has_moved and not self._has_taken_over:
            self._take_over()
        if self._has_taken_over:
            return 0 if self._is_unused else self._next(time)
        self._heard.append((stored, time))
        return stored

    def _next(self, time: int) -> int:
        unsent = self._unsent or _field(time + self._lead)
        self._unsent = unsent[1:]
        return int(unsent[0])

    def _take_over(self) -> None:
        """Sends the bits since the last whole field again, unheard, to come to where the encoder was."""
        self._has_taken_over = True
        bits, times = "".join(str(bit) for bit, _ in self._heard), [time for _, time in self._heard]
        # Some encoders, such as FFmpeg's, send no positions.
        self._is_unused = "1" not in bits and len(bits) > len(GAP)
        first = 0
        for field in list(WHOLE_FIELD.finditer(bits))[-1:]:
            number, first = int("0" + field[1].replace(LONGEST_RUN + "1", LONGEST_RUN), 2), field.start()
            self._unsent, self._lead = "", (number - times[first] // MODULUS) * MODULUS
        if "".join(str(self._next(time)) for time in times[first:]) != bits[first:]:
            # They are no position that can be carried on, so the next field starts afresh.
            self._unsent = GAP
