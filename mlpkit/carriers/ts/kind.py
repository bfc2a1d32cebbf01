"""How a transport stream is known."""

from mlpkit.carriers.base import CarrierKind, FileCarrier
from mlpkit.core.arrays import Bytes
from mlpkit.core.file_kinds import FileKind

TRANSPORT_STREAM = FileKind((".ts",), is_container=True)
# Its packets have a time stamp in front.
BLURAY_STREAM = FileKind((".m2ts", ".mts"), is_container=True)


def recognise(head: Bytes) -> int | None:
    """It has no signature, only a sync byte at even distances."""
    from mlpkit.carriers.ts.packets import first_packet

    return first_packet(head)


def load() -> type[FileCarrier]:
    from mlpkit.carriers.ts.stream import TransportStream

    return TransportStream


KIND = CarrierKind(
    recognise,
    load,
    (
        TRANSPORT_STREAM,
        BLURAY_STREAM,
    ),
)
