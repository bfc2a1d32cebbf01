"""Where the files of a disc are. Letter case does not matter, since systems show a disc's names in either."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from contextlib import suppress

from mlpkit.core.grammar import ksy

PLAYLIST_SUFFIX, CLIP_SUFFIX = ".mpls", ".m2ts"
# A DVD cuts the stream of a title set into files of up to 1 GiB. That with the number 0 is its menu.
DVD_PART = re.compile(r"(VTS_\d\d)_[1-9]\.VOB|(ATS_\d\d)_[1-9]\.AOB", re.IGNORECASE)
DVD_FOLDERS = "video_ts", "audio_ts"


def entries_of(folder: str | None) -> dict[str, str]:
    """The paths in a folder, by their names in lower case. Only a name that is listed can be reached."""
    with suppress(OSError, ValueError):
        if folder is not None:
            return {name.lower(): os.path.join(folder, name) for name in sorted(os.listdir(folder or "."))}
    return {}


def playlists_in(folder: str) -> list[str]:
    """For a Blu-ray's folder, its BDMV, or the PLAYLIST in that."""
    for name in ("bdmv", "playlist"):
        folder = entries_of(folder).get(name, folder)
    names = entries_of(folder)
    return [path for name, path in names.items() if name.endswith(PLAYLIST_SUFFIX) and name[0] != "."]


def _above(folder: str) -> str:
    parent, name = os.path.split(folder)
    is_plain = name not in ("", os.curdir, os.pardir) and not os.path.islink(folder)
    return parent if is_plain else os.path.join(folder, os.pardir)


def is_backup(folder: str) -> bool:
    """A disc keeps a second copy of its folder of playlists one level down."""
    return os.path.basename(os.path.abspath(_above(folder))).lower() == "backup"


def clips_beside(playlist: str) -> dict[str, str]:
    """All the clips of a playlist's disc."""
    own = os.path.dirname(playlist)
    folder = _above(_above(own)) if is_backup(own) else _above(own)
    return entries_of(entries_of(folder).get("stream"))


def is_playlist(path: str) -> bool:
    magic = ksy.mpls_playlist.magic.magic
    with suppress(OSError, ValueError):
        if os.path.isfile(path):
            with open(path, "rb") as file:
                return file.read(len(magic)) == magic
    return False


def title_sets(names: Iterable[str]) -> list[list[str]]:
    """The names of one folder in their order, with the parts of each title set of a DVD together."""
    groups: dict[tuple[str, bool], list[str]] = {}
    for name in names:
        part = DVD_PART.fullmatch(name)
        groups.setdefault(((part[1] or part[2]).lower(), True) if part else (name, False), []).append(name)
    return [sorted(group, key=str.lower) for group in groups.values()]


def missing_parts(folder: str, group: list[str]) -> list[str]:
    """The names that a title set lacks before its last part.

    Outside a disc's folder, one part may stand alone.
    """
    last, is_disc = group[-1], os.path.basename(os.path.abspath(folder)).lower() in DVD_FOLDERS
    if not (part := DVD_PART.fullmatch(last)) or not (is_disc or len(group) > 1):
        return []
    stem, suffix = os.path.splitext(last)
    names = (f"{part[1] or part[2]}_{number}{suffix}" for number in range(1, int(stem[-1])))
    return [name for name in names if name.lower() not in map(str.lower, group)]
