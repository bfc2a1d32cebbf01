"""Dolby TrueHD, and MLP as on DVD-Audio."""

from typing import TYPE_CHECKING

from mlpkit.core.lazy import exports

if TYPE_CHECKING:
    from mlpkit.truehd.info import Ac3Info, Presentation, TrueHdInfo
    from mlpkit.truehd.read.frames import AccessUnit
    from mlpkit.truehd.write.build import (
        Segment,
        build_access_unit,
        build_major_sync,
        build_mlp_major_sync,
        build_timestamp,
    )
else:
    __getattr__ = exports(
        __name__,
        {
            ".info": "Ac3Info Presentation TrueHdInfo",
            ".read.frames": "AccessUnit",
            ".write.build": "Segment build_access_unit build_major_sync build_mlp_major_sync build_timestamp",
        },
    )

__all__ = [
    "Ac3Info",
    "AccessUnit",
    "Presentation",
    "Segment",
    "TrueHdInfo",
    "build_access_unit",
    "build_major_sync",
    "build_mlp_major_sync",
    "build_timestamp",
]
