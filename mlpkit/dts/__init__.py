"""DTS and DTS-HD, as elementary streams and in MPEG-2 transport streams."""

from typing import TYPE_CHECKING

from mlpkit.core.lazy import exports

if TYPE_CHECKING:
    from mlpkit.core.grammar.values import Descriptor
    from mlpkit.dts.info import DtsInfo
    from mlpkit.dts.read.frames import AccessUnit
    from mlpkit.dts.transport.build import (
        build_component_descriptor,
        build_core_frame,
        build_hd_descriptor,
        build_legacy_descriptor,
        build_neural_descriptor,
        build_registration_descriptor,
    )
else:
    __getattr__ = exports(
        __name__,
        {
            "mlpkit.core.grammar.values": "Descriptor",
            ".info": "DtsInfo",
            ".read.frames": "AccessUnit",
            ".transport.build": "build_component_descriptor build_core_frame build_hd_descriptor "
            "build_legacy_descriptor build_neural_descriptor build_registration_descriptor",
        },
    )

__all__ = [
    "AccessUnit",
    "Descriptor",
    "DtsInfo",
    "build_component_descriptor",
    "build_core_frame",
    "build_hd_descriptor",
    "build_legacy_descriptor",
    "build_neural_descriptor",
    "build_registration_descriptor",
]
