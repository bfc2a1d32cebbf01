"""What a program stream shows of its video: its rate, its first picture and its last."""

from fractions import Fraction

import numpy as np

from mlpkit.carriers.common.pictures import ENOUGH_PICTURES, LAST_PICTURES, end_of, frame_rate
from mlpkit.carriers.ps.elements import ELEMENT
from mlpkit.carriers.ps.packets import Packets
from mlpkit.carriers.ps.titles import Title
from mlpkit.carriers.ts.clock import TICKS
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, Floats
from mlpkit.core.stream.timeline import Video

SEQUENCE = ELEMENT.types.video_sequence_header
# A sequence header is looked for in so many packets of each buffer.
PACKETS_SEARCHED = 512


class Pictures:
    def __init__(self) -> None:
        self.video: Video | None = None
        self._last: Floats = np.zeros(0)

    def add(self, data: Bytes, packets: Packets, title: Title) -> None:
        """Takes the packets of the first video stream, all of one title."""
        stamps = packets.pts[packets.pts >= 0]
        self._last = np.append(self._last, title.positions(stamps[-LAST_PICTURES:]))[-LAST_PICTURES:]
        if len(self._last) > 1 and not self.video:
            first = title.positions(stamps[:ENOUGH_PICTURES]) if len(stamps) > len(self._last) else self._last
            # On a disc, most pictures have no time stamp, so the stamps may not show the rate.
            rate = _stated_rate(data, packets) or frame_rate(stamps, TICKS)[0]
            self.video = Video(rate, max(float(first.min()), 0))

    @property
    def end(self) -> float | None:
        """That of the last picture with a time stamp."""
        return end_of(self._last, self.video.rate) if self.video else None


def _stated_rate(data: Bytes, packets: Packets) -> Fraction | None:
    clear = packets.where(packets.is_valid & ~packets.is_scrambled).where(slice(PACKETS_SEARCHED))
    video = kernels.join_ranges(data, clear.body, clear.end)
    headers = kernels.find(video, SEQUENCE.sequence_header_code.magic)
    for code in SEQUENCE.frame_rate_code.read(video, headers[:1]).tolist():
        if code in (rates := SEQUENCE.frame_rate_code.table):
            return Fraction(rates[code].frames, rates[code].seconds)
    return None
