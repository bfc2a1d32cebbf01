"""How a .dtshd file is known."""

from mlpkit.carriers.base import CarrierKind, FileCarrier
from mlpkit.carriers.dtshd.syntax import CHUNK_HEADER, FILE_HEADER
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes
from mlpkit.core.file_kinds import FileKind

DTSHD = FileKind((".dtshd",), promises_stream=True, has_header=True)


def recognise(head: Bytes) -> int | None:
    starts = kernels.find(head, FILE_HEADER, CHUNK_HEADER.size)
    return int(starts[0]) if len(starts) else None


def load() -> type[FileCarrier]:
    from mlpkit.carriers.dtshd.reader import DtsHd

    return DtsHd


KIND = CarrierKind(recognise, load, (DTSHD,))
