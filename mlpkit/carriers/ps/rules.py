"""What only a program stream can show."""

from mlpkit.carriers.common.rules import DAMAGED, ENCRYPTED
from mlpkit.core.findings.rules import RuleSet
from mlpkit.core.findings.severity import Severity

RULES = RuleSet("ISO/IEC 13818-1", shared=(DAMAGED, ENCRYPTED))
NEW_TITLE = RULES.declare(
    "ps.new-title",
    Severity.INFO,
    "2.5.3",
    """The clock of a program stream starts anew, as it does for each title of a disc.

    The new title is put on the timeline after the one before. `mlpkit info` lists where each starts.
    """,
)
