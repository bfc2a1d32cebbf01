"""How a Matroska file is known."""

from mlpkit.carriers.base import CarrierKind, FileCarrier
from mlpkit.carriers.signatures import MAGIC, SIGNATURES, header_start
from mlpkit.core.arrays import Bytes
from mlpkit.core.file_kinds import FileKind

MATROSKA = FileKind((".mkv", ".mka"), is_container=True)


def recognise(head: Bytes) -> int | None:
    row = SIGNATURES[SIGNATURES.named.matroska]
    return header_start(head, MAGIC.magic, row.code, row.confirmed_by)


def load() -> type[FileCarrier]:
    from mlpkit.carriers.matroska.reader import Matroska

    return Matroska


KIND = CarrierKind(recognise, load, (MATROSKA,))
