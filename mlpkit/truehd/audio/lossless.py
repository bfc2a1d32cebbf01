"""`lossless_check`: each restart header's checksum of the audio since the restart header before it."""

from __future__ import annotations

import numpy as np

from mlpkit.core.arrays import Bytes, Ints
from mlpkit.core.kernels.truehd.decoder.units import SILENT
from mlpkit.truehd.audio.engines import engine_for, obstacle_to, require_engine
from mlpkit.truehd.audio.outputs import outputs_of
from mlpkit.truehd.configuration import Configuration
from mlpkit.truehd.read import major_sync
from mlpkit.truehd.read.headers import Headers
from mlpkit.truehd.read.segments import Restarts, Segments


def next_checks(data: Bytes, starts: Ints, is_terminated: bool) -> dict[int, int]:
    """By substream, the check that a restart header after these access units should hold.

    The units are intact, and the first has a major sync. A substream that cannot be decoded is left out.
    Raises `ReadError` if there is neither the C extension nor PyAV.
    """
    require_engine()
    configuration = Configuration(major_sync.distinct_values(data, starts[:1])[0][0])
    headers = Headers(data, starts, np.full(len(starts), configuration.substreams))
    every = outputs_of(configuration, Restarts(headers, Segments(headers, headers.sound)), 0)
    if not (
        outputs := {index: each for index, each in every.items() if not obstacle_to(configuration, each)}
    ):
        return {}
    terminated = np.append(np.zeros(len(starts) - 1, bool), is_terminated)
    engine = engine_for(configuration, outputs, reads_all=False)
    checks = engine.decoding(headers, range(len(starts)), terminated)().checks[:, -1]
    return {index: check for index, check in enumerate(checks.tolist()) if check != SILENT}
