"""How a program stream is known."""

from mlpkit.carriers.base import CarrierKind, FileCarrier
from mlpkit.carriers.signatures import MAGIC, SIGNATURES
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes
from mlpkit.core.file_kinds import FileKind

PROGRAM_STREAM = FileKind((".vob", ".aob", ".evo", ".mpg"), is_container=True)


def recognise(head: Bytes) -> int | None:
    """By its first pack, or behind other bytes by several in a row."""
    starts = kernels.find(head, MAGIC.magic.stored(SIGNATURES.named.program_stream))
    if not len(starts) or not starts[0]:
        return 0 if len(starts) else None
    from mlpkit.carriers.ps.elements import first_pack

    return first_pack(head)


def load() -> type[FileCarrier]:
    from mlpkit.carriers.ps.reader import ProgramStream

    return ProgramStream


KIND = CarrierKind(recognise, load, (PROGRAM_STREAM,))
