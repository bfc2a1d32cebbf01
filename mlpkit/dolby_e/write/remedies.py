"""The settings that mend a missed expectation of Dolby E."""

from mlpkit.core.format import Remedy, Target
from mlpkit.core.settings import NONE
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.dolby_e import vocabulary
from mlpkit.dolby_e.expectable import AC3_FIELDS, CODES, DESCRIPTION, PROGRAMS
from mlpkit.dolby_e.write import settings


def remedy(stream: StreamInfo, target: Target) -> Remedy | None:
    path, value, typed = target
    for setting in (settings.TIMECODE, settings.GUARD_BAND):
        if path == (setting.name,):
            return Remedy(setting, typed or NONE)
    if path[0] != PROGRAMS or len(path) < 3:
        return None
    program, key, name = int(path[1]), path[2], str(path[-1])
    if key == DESCRIPTION:
        return Remedy(settings.DESCRIPTION, typed or NONE, program)
    if name not in AC3_FIELDS or typed is None:
        return None
    # A name stays a name, so that `edit` can tell when a profile would be read as a gain.
    is_code = key == CODES and not typed[:1].isalpha()
    return Remedy(settings.AC3_SETTINGS[name], f"{vocabulary.RAW}{value}" if is_code else typed, program)
