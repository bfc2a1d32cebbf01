"""Dolby E, in PCM, in `.dde` files and as bare frames."""

from typing import TYPE_CHECKING

from mlpkit.core.lazy import exports

if TYPE_CHECKING:
    from mlpkit.dolby_e.info import Channel, DolbyEInfo, Program
    from mlpkit.dolby_e.read.frame import DolbyEFrame
    from mlpkit.dolby_e.write.build import build_frame, build_frames, seal_frame
else:
    __getattr__ = exports(
        __name__,
        {
            ".info": "Channel DolbyEInfo Program",
            ".read.frame": "DolbyEFrame",
            ".write.build": "build_frame build_frames seal_frame",
        },
    )

__all__ = ["Channel", "DolbyEFrame", "DolbyEInfo", "Program", "build_frame", "build_frames", "seal_frame"]
