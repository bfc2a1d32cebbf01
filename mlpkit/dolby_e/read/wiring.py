"""How the words of each burst lie on the two channels of its pair."""

import numpy as np

from mlpkit.core.arrays import Ints, Mask
from mlpkit.core.stream.tracks import PcmFormat


class Wiring:
    """`position` is the byte of the track at which each Pa starts, and `step` the distance to its Pb.

    Without a header, PCM may start inside a sample, so its bursts are taken to be on their first channel.
    """

    def __init__(self, pcm: PcmFormat, has_header: bool, position: Ints, step: Ints) -> None:
        size, stride = pcm.sample_bytes, pcm.frame_bytes
        # Bytes by which the words are off the track's samples.
        self.stray: Ints = position % size * has_header
        self.pa_channel: Ints = position // size % pcm.channels
        if pcm.channels > 2:
            self.swapped: Mask = step % stride != size
        else:
            self.swapped = (self.pa_channel == 1) & (has_header | (step != size))
        # Samples by which Pb's channel is later than Pa's.
        self.skew: Ints = (step - np.where(self.swapped, -size, size)) // stride
        # The words are in order, but each is one channel later than it should be.
        self.shifted: Mask = self.swapped & (self.skew == 1)
        self.is_broken: Mask = (self.swapped | (self.skew != 0)) & ~self.shifted
        self.is_off_pair: Mask = has_header & (self.pa_channel % 2 == 1) & ~self.is_broken & (self.stray == 0)
        # Bytes from Pa to where it belongs in the same sample.
        self.correction: Ints = -self.stray - size * self.swapped
