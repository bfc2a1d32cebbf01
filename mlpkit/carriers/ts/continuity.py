"""Follows the packets of one PID, and tells which are lost, repeated or of no use."""

from collections.abc import Callable

import numpy as np

from mlpkit.carriers.base import Carrier
from mlpkit.carriers.ts import rules
from mlpkit.carriers.ts.packets import COUNTER, Packets
from mlpkit.core.arrays import NO_INTS, Ints, Mask, preceding, rows_of
from mlpkit.core.findings.rules import Rule
from mlpkit.core.kernels.ts.terms import ADAPTATION, PACKET, SIZE
from mlpkit.core.stream.tracks import Track

# Is told the offsets of packets and of their repeats, and the sizes of their payloads.
OnDuplicates = Callable[[Ints, Ints, Ints], None]


class Continuity:
    def __init__(self, carrier: Carrier, track: Track) -> None:
        self._carrier, self.track = carrier, track
        self.on_duplicates: OnDuplicates | None = None
        # The offsets of the packets that follow a loss, and of those where that is flagged as a splice.
        self.losses: Ints = NO_INTS
        self.flagged: Ints = NO_INTS
        self.has_scrambled = False
        self._counter = -1
        # A packet since the last with a payload has announced a discontinuity.
        self._announces: Ints = NO_INTS
        self._last_offset, self._last_payload = 0, b""
        self._is_scrambled = self._was_duplicate = False

    def report(self, rule: Rule, offsets: Ints, message: str) -> None:
        if len(offsets):
            self._carrier.report(rule, offsets, f"{self.track.label}: {message}", self.track)

    def note_scrambling(self) -> None:
        self.track.contents.note("scrambled data")
        self.has_scrambled = True

    def forget_until(self, offset: int) -> None:
        self.losses, self.flagged = self.losses[self.losses >= offset], self.flagged[self.flagged >= offset]

    def usable(self, packets: Packets) -> Packets:
        """Drops the packets that add nothing to the stream, and reports what is wrong with any."""
        flagged, has_payload = packets.read(PACKET.transport_error_indicator, PACKET.has_payload)
        self.report(rules.ERROR_FLAG, packets.offset[flagged == 1], "the packet is marked as damaged")
        if not has_payload.all():
            # A packet without a payload does not count, but may announce that the count will jump.
            announces = packets.offset[
                (has_payload == 0) & packets.adaptation_flag(ADAPTATION.discontinuity_indicator)
            ]
            packets = packets[has_payload == 1]
        else:
            announces = NO_INTS
        announces = np.concatenate([self._announces, announces])
        self._announces = announces[announces > (packets.offset[-1] if len(packets) else -1)][-1:]
        if not len(packets):
            return packets
        start = packets.payload_start()
        counter, scrambling = packets.read(COUNTER, PACKET.transport_scrambling_control)
        drop = self._check_continuity(packets, start, counter, announces)
        scrambled = scrambling != 0
        if scrambled.any():
            self.note_scrambling()
            first = scrambled & ~preceding(scrambled, self._is_scrambled)
            self.report(rules.SCRAMBLED, packets.offset[first], "scrambling starts")
        self._is_scrambled = bool(scrambled[-1])
        self.report(rules.ADAPTATION_FIELD, packets.offset[start > SIZE], "the adaptation field is too long")
        lost = scrambled | (start > SIZE)
        if (drop := drop | lost).any():
            self.losses = np.sort(np.concatenate([self.losses, packets.offset[lost]]))
            return packets[~drop]
        return packets

    def _check_continuity(self, packets: Packets, start: Ints, counter: Ints, announces: Ints) -> Mask:
        """Gives the duplicates."""
        before = preceding(counter, self._counter if self._counter >= 0 else counter[0] - 1)
        step = (counter - before) & (COUNTER.modulus - 1)
        duplicate = np.zeros(len(packets), bool)
        suspects = rows_of(step != 1)
        if len(suspects):
            repeats = suspects[step[suspects] == 0]
            duplicate[repeats] = self._same_as_before(packets, start, repeats)
            again = duplicate & preceding(duplicate, self._was_duplicate)
            self.report(rules.DUPLICATE, packets.offset[duplicate & ~again], "the packet is sent twice")
            self.report(rules.CONTINUITY, packets.offset[again], "the packet is sent more than twice")
            if self.on_duplicates:
                firsts = preceding(packets.offset, self._last_offset)[duplicate]
                self.on_duplicates(firsts, packets.offset[duplicate], np.maximum(SIZE - start[duplicate], 0))
            jumps = suspects[~duplicate[suspects]]
            offsets = packets.offset[jumps]
            self.losses = np.concatenate([self.losses, offsets])
            excused = packets[jumps].adaptation_flag(ADAPTATION.discontinuity_indicator)
            since = preceding(packets.offset, -1)[jumps]
            excused |= np.searchsorted(announces, offsets) > np.searchsorted(announces, since)
            jumps = jumps[~excused]
            self.flagged = np.concatenate([self.flagged, offsets[excused]])
            self._carrier.report(
                rules.CONTINUITY,
                offsets[~excused],
                lambda hit: (
                    f"{self.track.label}: the counter goes from {before[jumps[hit]]} to {counter[jumps[hit]]}"
                ),
                self.track,
            )
        self._counter = int(counter[-1])
        self._last_offset, self._was_duplicate = int(packets.offset[-1]), bool(duplicate[-1])
        self._last_payload = packets.data[packets.at[-1] + start[-1] : packets.at[-1] + SIZE].tobytes()
        return duplicate

    def _same_as_before(self, packets: Packets, start: Ints, rows: Ints) -> Mask:
        """Payloads are compared, since a repeat carries a new PCR."""
        equal = packets[rows].matrix() == packets[rows - 1].matrix()
        same: Mask = (equal | (np.arange(SIZE) < start[rows, None])).all(axis=1) & (
            start[rows] == start[rows - 1]
        )
        if len(rows) and not rows[0]:
            same[0] = packets[:1].matrix()[0, start[0] :].tobytes() == self._last_payload
        return same
