"""The systems that have conventions of their own for a transport stream, and the option that names one."""

from mlpkit.core.settings import Word, one_of


class System(Word):
    DVB, SCTE, BLURAY, OTHER = "dvb", "scte", "bluray", "other"

    @property
    def words(self) -> str:
        return {System.BLURAY: "Blu-ray", System.OTHER: "the specification"}.get(self, self.name)


AUTO = "auto"
PROFILE = one_of(
    "profile",
    [AUTO, *System],
    "Whose conventions DTS in a transport stream is held to. With bluray, TrueHD needs an AC-3 companion.",
)
