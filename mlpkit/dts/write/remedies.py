"""The settings that mend a missed expectation of DTS."""

from mlpkit.core.format import Remedy, Target
from mlpkit.core.results import key_of
from mlpkit.core.settings import NONE
from mlpkit.core.stream.summary import StreamInfo
from mlpkit.dts.expectable import LANGUAGE, SERVICE_TYPE
from mlpkit.dts.info import DtsInfo, SignallingInfo
from mlpkit.dts.write.entries import LANGUAGE_CODE, SERVICE, SIGNALLING

FORM_KEYS = (
    key_of(SignallingInfo, lambda info: info.system),
    key_of(SignallingInfo, lambda info: info.descriptor_form),
)


def remedy(stream: StreamInfo, target: Target) -> Remedy | None:
    """Only what a PMT says can be changed."""
    path, value, typed = target
    if not stream.as_type(DtsInfo).signalling or path[:-1] not in ((), (SIGNALLING.name,)):
        return None
    if path[-1] == LANGUAGE:
        return Remedy(LANGUAGE_CODE, typed or NONE)
    if path[-1] in (SERVICE_TYPE, SERVICE.name):
        return Remedy(SERVICE, typed or NONE)
    return Remedy(SIGNALLING, str(value)) if path[-1] in FORM_KEYS and value in SIGNALLING.choices else None
