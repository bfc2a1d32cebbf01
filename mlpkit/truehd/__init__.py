"""Dolby TrueHD, and MLP as on DVD-Audio."""

from typing import TYPE_CHECKING

from mlpkit.core.lazy import exports

if TYPE_CHECKING:
    from mlpkit.truehd.info import Ac3Info, Presentation, TrueHdInfo
    from mlpkit.truehd.read.companion import Ac3Frame
    from mlpkit.truehd.read.frames import AccessUnit
    from mlpkit.truehd.write.build import (
        Segment,
        build_access_unit,
        build_major_sync,
        build_mlp_major_sync,
        build_timestamp,
    )
    from mlpkit.truehd.write.seal import seal_access_unit
else:
    __getattr__ = exports(
        __name__,
        {
            ".info": "Ac3Info Presentation TrueHdInfo",
            ".read.companion": "Ac3Frame",
            ".read.frames": "AccessUnit",
            ".write.build": "Segment build_access_unit build_major_sync build_mlp_major_sync build_timestamp",
            ".write.seal": "seal_access_unit",
        },
    )

__all__ = [
    "Ac3Frame",
    "Ac3Info",
    "AccessUnit",
    "Presentation",
    "Segment",
    "TrueHdInfo",
    "build_access_unit",
    "build_major_sync",
    "build_mlp_major_sync",
    "build_timestamp",
    "seal_access_unit",
]
