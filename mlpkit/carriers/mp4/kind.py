"""How an MP4 or QuickTime file is known."""

from mlpkit.carriers.base import CarrierKind, FileCarrier
from mlpkit.carriers.signatures import BOXES, MAGIC, header_start
from mlpkit.core.arrays import Bytes
from mlpkit.core.file_kinds import FileKind

MP4 = FileKind((".mp4", ".m4a", ".mov"), is_container=True)


def recognise(head: Bytes) -> int | None:
    starts = (header_start(head, MAGIC.box_type, row.code, row.confirmed_by) for row in BOXES)
    return min((start for start in starts if start is not None), default=None)


def load() -> type[FileCarrier]:
    from mlpkit.carriers.mp4.reader import Mp4

    return Mp4


KIND = CarrierKind(recognise, load, (MP4,))
