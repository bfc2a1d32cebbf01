"""Names audio that mlpkit does not read, where that is cheap."""

from mlpkit.carriers import ac3
from mlpkit.core.arrays import Bytes, ints
from mlpkit.core.grammar.fields import read_fields


def audio_in(data: Bytes) -> str | None:
    # On Blu-ray, E-AC-3 is an AC-3 frame followed by an enhanced one.
    ends = ac3.find(data)[1]
    sync, bsid = read_fields(data, ints([0, *ends[:1]]), ac3.HEADER.syncword, ac3.HEADER.bsid)
    if ((sync == ac3.HEADER.syncword.fixed) & (bsid == ac3.HEADER.enhanced_bsid)).any():
        return "E-AC-3"
    return "AC-3" if len(ends) else None
