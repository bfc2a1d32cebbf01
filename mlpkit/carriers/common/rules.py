"""The faults that Matroska, MP4/MOV, MXF and the containers read through PyAV have in common."""

from mlpkit.core.findings.rules import Cause, RuleSet
from mlpkit.core.findings.severity import Severity

RULES = RuleSet()
DAMAGED = RULES.declare(
    "container.damaged",
    Severity.ERROR,
    "",
    """A container is cut short, its structure is broken, or one of its own checksums fails.

    The finding gives the byte and the cause. What could be read was checked.
    """,
    cause=Cause.IN_CONTAINER,
)
SHORT = RULES.declare(
    "container.short-track",
    Severity.ERROR,
    "",
    """A track ends well before the length that its container states.

    A copy or a download probably stopped early.
    """,
)
SECOND_FILE = RULES.declare(
    "container.second-file",
    Severity.WARNING,
    "",
    """A second file follows the first.

    The two were joined end to end. Players do not read the second, and it was not checked.
    """,
)
# Only the carriers of discs tell this.
ENCRYPTED = RuleSet().declare(
    "container.encrypted",
    Severity.ERROR,
    "",
    """A part of a disc is encrypted, so its audio cannot be checked.

    mlpkit decrypts nothing. Check the files from before they were encrypted.
    """,
    cause=Cause.IN_CONTAINER,
)
