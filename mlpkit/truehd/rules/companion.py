"""The rules of the AC-3 that accompanies TrueHD on a Blu-ray."""

from collections.abc import Iterator

from mlpkit.carriers.ts.systems import PROFILE, System
from mlpkit.core.findings.rules import Checks, Hits, where
from mlpkit.core.findings.severity import Severity
from mlpkit.core.findings.stream_rules import at_end, at_start
from mlpkit.truehd.read.companion import DISC_RATE, NOTABLE_DIFFERENCE, Ac3Frames
from mlpkit.truehd.read.summary import TrueHdSummary
from mlpkit.truehd.syntax import PRACTICE

of_frames, of_stream = RULE_SETS = Checks(Ac3Frames, "ATSC A/52"), Checks(TrueHdSummary, PRACTICE)


@of_frames("ac3.crc", Severity.ERROR, "syncinfo")
def companion_crc(frames: Ac3Frames) -> Iterator[Hits]:
    """A frame of the AC-3 companion fails its CRC.

    Players that cannot decode TrueHD will drop out here.
    """
    yield where(frames.damaged, "the CRC does not match")


@of_stream("truehd.companion", Severity.WARNING, source=PRACTICE)
def companion(stream: TrueHdSummary) -> Iterator[Hits]:
    """TrueHD for a Blu-ray lacks an AC-3 companion of the same length at 48 kHz.

    Checked only with `--profile bluray`. A player that cannot decode TrueHD plays the companion, and would be
    silent. `mlpkit mux --set companion=encode` makes one.
    """
    if stream.options.get(PROFILE) != System.BLURAY:
        return
    if not (ac3 := stream.companion):
        yield at_start(stream, "there is no AC-3 companion")
        return
    if abs(ac3.seconds - stream.seconds) > NOTABLE_DIFFERENCE:
        yield at_end(stream, f"the TrueHD lasts {stream.seconds:.3f} s and its companion {ac3.seconds:.3f} s")
    if (rate := ac3.info().sample_rate) != DISC_RATE:
        yield at_start(stream, f"the companion is at {rate} Hz, and a disc needs {DISC_RATE}")
