"""The settings that mend a missed expectation of TrueHD and its companion."""

from mlpkit.core.format import Remedy, Target
from mlpkit.core.results import key_of
from mlpkit.core.settings import NONE
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.truehd.info import TrueHdInfo
from mlpkit.truehd.write.edit import ATMOS_OFF, DIALNORM, MIX_LEVEL, TIMECODE

PRESENTATIONS = key_of(TrueHdInfo, lambda info: info.presentations)
ATMOS = key_of(TrueHdInfo, lambda info: info.atmos)


def remedy(stream: StreamInfo, target: Target) -> Remedy | None:
    path, value, typed = target
    level = next((each for each in (DIALNORM, MIX_LEVEL) if each.name == path[-1]), None)
    if level and value is not None:
        is_inner = isinstance(stream, TrueHdInfo) and path[0] == PRESENTATIONS
        part = stream.as_type(TrueHdInfo).presentations[int(path[1])].name if is_inner else None
        return Remedy(level, str(value), part)
    if path == (ATMOS,) and isinstance(stream, TrueHdInfo) and stream.atmos:
        return Remedy(ATMOS_OFF, ATMOS_OFF.choices[0])
    if path == (TIMECODE.name,):
        return Remedy(TIMECODE, typed or NONE)
    return None
