"""Keeps the starts of a program's last pictures, which tell where its video ends."""

import numpy as np

from mlpkit.carriers.common.pictures import LAST_PICTURES, end_of
from mlpkit.carriers.ts.clock import MODULUS, TICKS
from mlpkit.carriers.ts.packets import Packets
from mlpkit.carriers.ts.pes_headers import stamps_in
from mlpkit.carriers.ts.programs.timing import Program, Stamper
from mlpkit.core.arrays import NO_INTS, Ints
from mlpkit.core.kernels.ts.terms import SIZE


class LastPictures:
    def __init__(self) -> None:
        self._packets = np.zeros((0, SIZE), np.uint8)
        self._offsets: Ints = NO_INTS

    def add(self, openings: Packets) -> None:
        """Takes the packets of the video that start a PES packet."""
        if len(last := openings[-LAST_PICTURES:]):
            self._packets = np.concatenate([self._packets, last.matrix()])[-LAST_PICTURES:]
            self._offsets = np.append(self._offsets, last.offset)[-LAST_PICTURES:]

    def end_video_of(self, program: Program) -> None:
        video = program.timeline.video
        if not video or not len(self._offsets):
            return
        offsets, stamps = stamps_in(Packets.of_rows(self._packets, self._offsets))
        if len(stamps) == 1 and not video.rate:
            program.timeline.video = None
        elif len(stamps):
            end = end_of(Stamper().place(program, offsets, stamps)[0], video.rate)
            # The stamper has not followed the video, so it has not seen its clock wrap.
            program.timeline.end_video(end + MODULUS / TICKS if end < -MODULUS / TICKS / 2 else end)
