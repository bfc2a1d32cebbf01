"""What only a playlist can show. Its clips are held to the rules of transport streams too."""

from mlpkit.carriers.common.rules import DAMAGED, ENCRYPTED
from mlpkit.carriers.ts import rules as of_clips
from mlpkit.core.findings.rules import Cause, RuleSet
from mlpkit.core.findings.severity import Severity

RULES = RuleSet(shared=(*of_clips.RULES.rules, DAMAGED, ENCRYPTED))
UNREADABLE_CLIP = RULES.declare(
    "disc.unreadable-clip",
    Severity.ERROR,
    "",
    """A clip of a playlist is missing, holds only zeros, or is no transport stream.

    The copy of the disc is not complete. The other clips were checked.
    """,
    cause=Cause.IN_CONTAINER,
)
SHORT_CLIP = RULES.declare(
    "disc.short-clip",
    Severity.ERROR,
    "",
    """A clip starts later or ends sooner than the part of it that a playlist plays.

    The clip was cut short, or it belongs to another version of the disc.
    """,
    cause=Cause.IN_CONTAINER,
)
OVERLAP = RULES.declare(
    "disc.overlap",
    Severity.INFO,
    "",
    """Two clips of a playlist both carry the audio at their join.

    That is how a seamless join is made. mlpkit leaves out the repeat at the end of the earlier clip, so that
    the audio stays within half a frame of the video.
    """,
)
