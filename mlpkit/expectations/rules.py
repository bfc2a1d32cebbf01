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

    Streams are matched in the order in which `mlpkit info` numbers them.
    """,
)
