"""The rules that compare a file with its expectations."""

from mlpkit.core.findings.rules import RuleSet
from mlpkit.core.findings.severity import Severity

RULES = RuleSet()
VALUE = RULES.declare(
    "expect.value",
    Severity.ERROR,
    "",
    """A value is not the one that the expectations ask for.

    A value must hold for the whole stream. Each key is reported once, at the place where it stops holding.
    """,
)
STREAM = RULES.declare(
    "expect.stream",
    Severity.ERROR,
    "",
    """The file lacks a stream that the expectations list, or has one more than they list.

    An entry with `file_channels` is matched with the stream on those channels. The others are matched in
    the order in which `mlpkit info` numbers the streams.
    """,
)
COVERAGE = RULES.declare(
    "expect.coverage",
    Severity.ERROR,
    "",
    """A stream or a group of PCM that the expectations list does not cover the part that is measured.

    It starts after the programme does, ends before it, or stops on the way.
    """,
)
