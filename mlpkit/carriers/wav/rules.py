"""The faults of a WAV or Wave64 file."""

from mlpkit.core.findings.rules import RuleSet
from mlpkit.core.findings.severity import Severity

RULES = RuleSet("RIFF WAVE and EBU Tech 3306")
TRUNCATED = RULES.declare(
    "wav.truncated",
    Severity.ERROR,
    "data chunk",
    """The file ends before the size that its header gives for the audio.

    A copy or a recording stopped early. The samples that are there are read.
    """,
)
DATA_SIZE = RULES.declare(
    "wav.data-size",
    Severity.WARNING,
    "data chunk",
    """Bytes that are no chunk follow the size that the header gives for the audio.

    A recorder stopped before it updated the header, or the file outgrew 4 GiB without becoming RF64.
    They are read as audio here, but other programs stop at the declared size.
    """,
)
OPEN_SIZE = RULES.declare(
    "wav.open-size",
    Severity.INFO,
    "data chunk",
    """The header gives no size for the audio.

    Recorders and pipes leave 0 or 0xFFFFFFFF there. The audio is read to the end of the file.
    """,
)
STRAY_BYTES = RULES.declare(
    "wav.stray-bytes",
    Severity.WARNING,
    "chunks",
    """Bytes before the audio belong to no chunk.

    The size of an earlier chunk is wrong. The next known chunk was found by searching.
    """,
)
JOINED = RULES.declare(
    "wav.joined",
    Severity.WARNING,
    "chunks",
    """Another WAV file follows this one.

    Two files were joined end to end. Both are read here, but other programs read only the first.
    """,
)
BLOCK_ALIGN = RULES.declare(
    "wav.block-align",
    Severity.WARNING,
    "fmt chunk",
    """The header's size for one sample of all channels does not fit its channels and bits.

    mlpkit goes by the channels and the bits. A program that goes by the size reads noise.
    """,
)
