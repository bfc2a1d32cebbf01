"""What the name of a file promises. What it holds is told from its content alone."""

from __future__ import annotations

from enum import Enum


class FileKind(Enum):
    TRUEHD = ".thd", ".mlp"
    TRUEHD_WITH_AC3 = (".thd+ac3",)
    AC3 = (".ac3",)
    DOLBY_E = (".dde",)
    DTS = ".dts", ".dtshd"
    WAV = ".wav", ".bwf", ".rf64"
    TRANSPORT_STREAM = (".ts",)
    WAVE64 = (".w64",)
    OTHER_CONTAINER = (
        *(".m2ts", ".mts", ".mkv", ".mka", ".mp4", ".m4a", ".mov", ".mxf"),
        *(".avi", ".aif", ".aiff", ".caf", ".gxf", ".vob", ".aob", ".evo", ".mpg"),
    )

    @classmethod
    def named(cls, suffix: str) -> FileKind | None:
        return next((kind for kind in cls if suffix in kind.value), None)
