"""Names audio that mlpkit does not read, where that is cheap."""

from mlpkit.carriers import ac3
from mlpkit.core.arrays import Bytes, ints
from mlpkit.core.grammar.fields import read_fields


def audio_in(data: Bytes) -> str | None:
    start = ints([0])
    sync, bsid = read_fields(data, start, ac3.HEADER.syncword, ac3.HEADER.bsid)[:, 0]
    if sync == ac3.HEADER.syncword.fixed and bsid == ac3.HEADER.enhanced_bsid:
        return "E-AC-3"
    return "AC-3" if len(ac3.find(data)[0]) else None
