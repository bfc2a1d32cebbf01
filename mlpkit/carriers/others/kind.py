"""How a container that PyAV reads is known."""

from mlpkit.carriers.base import CarrierKind, FileCarrier
from mlpkit.carriers.signatures import SIGNATURES, first_signature
from mlpkit.core.arrays import Bytes
from mlpkit.core.file_kinds import FileKind

OTHERS = FileKind((".avi", ".aif", ".aiff", ".caf", ".gxf"), is_container=True)


def recognise(head: Bytes) -> int | None:
    return 0 if first_signature(head) in SIGNATURES.column.demuxer else None


def load() -> type[FileCarrier]:
    from mlpkit.carriers.others.reader import OtherContainer

    return OtherContainer


KIND = CarrierKind(recognise, load, (OTHERS,))
