"""Finds audio in the PIDs that no PMT lists, or none yet."""

from collections import Counter

import numpy as np

from mlpkit.carriers.ts.packets import Packets, counters_advance
from mlpkit.carriers.ts.pes_headers import opens_audio
from mlpkit.core.kernels.ts.terms import PACKET

# Packets from the start of a PES packet on, whose counters must advance.
PROOF = 16
MOST_TRIES = 16


class Unlisted:
    """Packets whose PID was damaged do not count on from one another, so a PID is first kept on trial."""

    def __init__(self) -> None:
        self.on_trial: dict[int, Packets] = {}
        self._tries: Counter[int] = Counter()

    def has_failed(self, pid: int) -> bool:
        return self._tries[pid] >= MOST_TRIES

    def admit(self, pid: int, packets: Packets, ends: bool) -> Packets | None:
        """Takes a PID's next packets. Once it has proved to be a stream, gives all since its trial began."""
        if earlier := self.on_trial.pop(pid, None):
            packets = joined(earlier, packets)
        opens = packets.rows_with(PACKET.payload_unit_start_indicator)
        opens = opens[opens_audio(packets[opens])]
        while len(opens) and not self.has_failed(pid):
            trial = packets[opens[0] : opens[0] + PROOF]
            if len(trial) < PROOF and not ends:
                self.on_trial[pid] = joined(trial)
                break
            if counters_advance(trial):
                return packets[opens[0] :]
            self._tries[pid] += 1
            opens = opens[opens >= opens[0] + PROOF]
        return None


def joined(*parts: Packets) -> Packets:
    """A copy, which does not hold on to the buffers."""
    return Packets.of_rows(
        np.concatenate([each.matrix() for each in parts]), np.concatenate([each.offset for each in parts])
    )
