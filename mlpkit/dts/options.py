"""The systems that carry DTS in a transport stream, and the options that choose among them."""

from mlpkit.core.settings import Word, one_of


class System(Word):
    DVB, SCTE, BLURAY, OTHER = "dvb", "scte", "bluray", "other"

    @property
    def words(self) -> str:
        return {System.BLURAY: "Blu-ray", System.OTHER: "the specification"}.get(self, self.name)


class Form(Word):
    """Of the descriptor: DTS-HD's in either system, or the legacy one."""

    DVB, SCTE, LEGACY = "dvb", "scte", "legacy"

    @property
    def system(self) -> System:
        return System.SCTE if self is Form.SCTE else System.DVB


# As FFmpeg names it.
CODEC = "dts"
AUTO = "auto"
PROFILE = one_of("profile", [AUTO, *System], "Whose conventions DTS in a transport stream is held to.")
MUX_FORM = one_of("system", [Form.DVB, Form.SCTE], "DTS: the system to signal for.")
DESCRIPTOR_FORM = one_of("system", Form)
