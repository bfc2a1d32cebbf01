"""The forms in which a transport stream signals DTS, and the options that choose among them."""

from mlpkit.carriers.ts.systems import System
from mlpkit.core.settings import Word, one_of


class Form(Word):
    """Of the descriptor: DTS-HD's in either system, or the legacy one."""

    DVB, SCTE, LEGACY = "dvb", "scte", "legacy"

    @property
    def system(self) -> System:
        return System.SCTE if self is Form.SCTE else System.DVB


# As FFmpeg names it.
CODEC = "dts"
MUX_FORM = one_of("system", [Form.DVB, Form.SCTE], "DTS: the system to signal for.")
DESCRIPTOR_FORM = one_of("system", Form, "The form of the descriptor.")
