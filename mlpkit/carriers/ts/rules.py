"""The faults of a transport stream. Those of one PID are reported only if it holds a supported stream."""

from mlpkit.core.findings.rules import Cause, RuleSet
from mlpkit.core.findings.severity import Severity

RULES = RuleSet("ISO/IEC 13818-1")

LOST_SYNC = RULES.declare(
    "ts.lost-sync",
    Severity.ERROR,
    "2.4.3.3",
    """A packet has no sync byte, or bytes between two packets belong to neither.

    Data was lost, overwritten or inserted, perhaps in a PID that mlpkit does not read.
    """,
    cause=Cause.IN_FRAMING,
)
PARTIAL_PACKET = RULES.declare(
    "ts.partial-packet",
    Severity.WARNING,
    "2.4.3.2",
    """The file starts or ends with bytes that are not a whole packet.

    That is normal in a capture. In a delivery it means junk, or a copy that stopped early.
    """,
)
PADDING = RULES.declare(
    "ts.padding",
    Severity.INFO,
    "",
    """Zeros come before the first packet or after the last.

    Some recorders pad a file to a block size. The zeros are passed over. More than 64 KiB of them, or
    exactly the size of some packets, is `file.zeros`.
    """,
)
CONTINUITY = RULES.declare(
    "ts.continuity",
    Severity.ERROR,
    "2.4.3.3",
    """A PID's continuity counter jumps and no discontinuity is flagged, or a packet comes three times.

    Packets were lost or reordered, or two files were joined end to end.
    """,
    cause=Cause.IN_CONTAINER,
)
DUPLICATE = RULES.declare(
    "ts.duplicate-packet",
    Severity.INFO,
    "2.4.3.3",
    """A packet repeats the one before it in its PID.

    A multiplexer may send a packet twice. The repeat is passed over.
    """,
)
ERROR_FLAG = RULES.declare(
    "ts.error-flag",
    Severity.ERROR,
    "2.4.3.3",
    """A receiver marked a packet as holding errors that it could not correct.

    The packet is used all the same, so the stream's own checks may show what was hit.
    """,
    cause=Cause.IN_CONTAINER,
)
ADAPTATION_FIELD = RULES.declare(
    "ts.adaptation-field",
    Severity.ERROR,
    "2.4.3.5",
    """A packet's adaptation field is longer than the packet.

    The packet is damaged, and its payload is lost.
    """,
)
SCRAMBLED = RULES.declare(
    "ts.scrambled",
    Severity.WARNING,
    "2.4.3.3",
    """Part of a stream is scrambled.

    That part cannot be checked, and is passed over.
    """,
)
PES_UNBOUNDED = RULES.declare(
    "ts.pes-unbounded",
    Severity.WARNING,
    "2.4.3.7",
    """A PES packet of audio has a length of 0, which only video may have.

    It is read up to the start of the next. A receiver may refuse it.
    """,
)
SECTION = RULES.declare(
    "ts.section",
    Severity.ERROR,
    "2.4.4",
    """A PAT or PMT section fails its CRC, is cut short, or has lengths that do not add up.

    A receiver ignores it and waits for the next copy, as mlpkit does.
    """,
)
PMT_CHANGE = RULES.declare(
    "ts.pmt-change",
    Severity.INFO,
    "2.4.4.9",
    """The PMT says something new about a stream.

    That is normal where one programme follows another.
    """,
)
UNLISTED = RULES.declare(
    "ts.unlisted-pid",
    Severity.WARNING,
    "2.4.4.8",
    """No PMT lists a PID that holds a stream.

    A receiver will not find it. A capture that is filtered by PID, or very short, looks like this.
    """,
)
PES_HEADER = RULES.declare(
    "ts.pes-header",
    Severity.ERROR,
    "2.4.3.7",
    """A packet announces the start of a PES packet, but no valid PES header is there.

    Its timestamp is lost, and a receiver drops the audio up to the next PES packet.
    """,
)
PES_LENGTH = RULES.declare(
    "ts.pes-length",
    Severity.WARNING,
    "2.4.3.7",
    """A PES packet is longer or shorter than its header says, though no packet is missing.

    mlpkit takes all the bytes up to the next PES packet. A receiver may go by the length.
    """,
)
CLOCK_JUMP = RULES.declare(
    "ts.pcr-jump",
    Severity.WARNING,
    "2.4.3.5",
    """The program's clock jumps back, or more than a second ahead, and no discontinuity is flagged.

    Files were joined or packets lost. Timing is not judged across the jump.
    """,
)
NEW_TIME_BASE = RULES.declare(
    "ts.discontinuity",
    Severity.INFO,
    "2.4.3.5",
    """The program's clock starts anew at a flagged discontinuity.

    That is normal at a splice. Timing is not judged across it.
    """,
)
NO_PCR = RULES.declare(
    "ts.no-pcr",
    Severity.WARNING,
    "2.4.4.9",
    """A stream's program has no PCR, the reading of the clock that tells when each byte arrives.

    A broadcast receiver cannot lock to it, and the buffer model cannot be checked.
    """,
)
PCR_INTERVAL = RULES.declare(
    "ts.pcr-interval",
    Severity.WARNING,
    "2.7.2",
    """Two PCRs of a program are more than 100 ms apart, or they stop while its audio goes on.

    A receiver's clock may wander between them.
    """,
)
NO_PTS = RULES.declare(
    "ts.no-pts",
    Severity.WARNING,
    "2.7.4",
    """No PES packet of a stream has a PTS, the time stamp that tells when its audio plays.

    A player cannot keep it in step with the video, and missing audio cannot be found by the clock.
    """,
)
PMT_VERSION = RULES.declare(
    "ts.pmt-version",
    Severity.WARNING,
    "2.4.4.9",
    """A PMT changes, but keeps its version number.

    A receiver reads a table again only when the version changes, so it goes on with the old one. Two files
    that were joined end to end look like this.
    """,
)
DROPPED = RULES.declare(
    "ts.dropped-pid",
    Severity.WARNING,
    "2.4.4.8",
    """A stream is still sent after its program has stopped listing it.

    A receiver stops playing it at the change. mlpkit reads on.
    """,
)
ST302_HEADER = RULES.declare(
    "st302.header",
    Severity.ERROR,
    "AES3 data header",
    """An ST 302 header has a reserved word length, another channel count, or a size that is not its packet's.

    The samples are read as those of the packet before were, so that later frames keep their places.
    """,
    "SMPTE ST 302",
)
