"""The files that some paths stand for. Nothing in a folder is left out without a reason."""

import os
import stat
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mlpkit.api.naming import kind_named
from mlpkit.api.titles import Title, playable_titles
from mlpkit.carriers.disc.kind import PLAYLIST
from mlpkit.core.errors import ReadError, reason
from mlpkit.files.discs import is_backup, missing_parts, title_sets
from mlpkit.files.lists import Parts, SourceLike, name_of

JOINS_UNCHECKED = "is a playlist whose clips are all there and long enough; name it to check its joins"


class Entry(NamedTuple):
    """A source to check, unless the search has already shown that it fails or is passed over."""

    source: SourceLike
    # It was found in a folder, and its name does not promise one of our streams.
    may_be_other: bool = False
    error: str | None = None
    skipped: str | None = None
    # None for what is not a regular file, which only this process can read.
    size: int | None = None


def listed(sources: Iterable[SourceLike]) -> list[Entry]:
    """Each source, with folders replaced by what is in them, to any depth and in the order of the names."""
    entries: list[Entry] = []
    for source in sources:
        if not isinstance(source, (str, os.PathLike)):
            entries.append(Entry(source))
        elif os.path.isdir(source):
            entries += list(_below(name_of(source))) or [Entry(source, error="is a folder with no files")]
        else:
            entries.append(Entry(source, size=os.path.getsize(source) if os.path.isfile(source) else None))
    return entries


def _below(root: str) -> Iterator[Entry]:
    waiting, seen = [root], set[str]()
    real_root = os.path.realpath(root)
    while waiting:
        folder = waiting.pop()
        try:
            names = sorted(os.listdir(folder))
        except OSError as error:
            yield Entry(folder, error=f"cannot be listed: {reason(error)}")
            continue
        inner, playlists = [], _playlists(folder, names)
        for group in title_sets(names):
            path, *rest = paths = [os.path.join(folder, name) for name in group]
            for name in missing_parts(folder, group):
                yield Entry(os.path.join(folder, name), error="is missing, though a later part is there")
            if rest:
                yield _parts(paths)
            elif path in playlists:
                yield playlists[path]
            elif not os.path.isdir(path):
                yield _file(path)
            elif why := _reason_to_stay_out(path, real_root, seen):
                yield Entry(path, skipped=why)
            else:
                inner.append(path)
        waiting += reversed(inner)


def _parts(paths: list[str]) -> Entry:
    """A frame may span two of them, so neither would pass alone."""
    entries = list(map(_file, paths))
    fault = next(
        (f"{name_of(each.source)} {each.error or each.skipped}" for each in entries if each.size is None),
        None,
    )
    return Entry(Parts(*paths), True, fault, size=sum(each.size or 0 for each in entries))


def _playlists(folder: str, names: list[str]) -> dict[str, Entry]:
    """A disc may have a thousand, which share their clips, so only the longest is played through."""
    paths = [os.path.join(folder, name) for name in names if kind_named(name) is PLAYLIST]
    try:
        titles = list(playable_titles(paths)) if paths else []
    except ReadError as error:
        titles = [error] * len(paths)
    # Looped menus can be longer than the film.
    films = [each for each in titles if isinstance(each, Title) and len(set(each.clips)) == len(each.clips)]
    main = None if is_backup(folder) else max(films, key=lambda each: each.duration, default=None)
    entries = {}
    for path, title in zip(paths, titles, strict=True):
        if isinstance(title, ReadError):
            entries[path] = Entry(path, error=str(title))
        elif len(title.clips) < 2 or is_backup(folder):
            entries[path] = Entry(path, skipped="is a playlist whose clips are all there and long enough")
        else:
            entries[path] = _file(path) if title is main else Entry(path, skipped=JOINS_UNCHECKED)
    return entries


def _reason_to_stay_out(folder: str, real_root: str, seen: set[str]) -> str | None:
    """A link is followed unless that would search something twice, or all that lies above the root."""
    from pathlib import PurePath

    parent, name = os.path.split(folder)
    real = os.path.realpath(folder)
    is_link = real != os.path.join(os.path.realpath(parent), name)
    if is_link and PurePath(real_root).is_relative_to(real):
        return "is a link to a folder that contains it"
    if real in seen or (is_link and PurePath(real).is_relative_to(real_root)):
        return "is a link to a folder that is checked under another name"
    seen.add(real)
    return None


def _file(path: str) -> Entry:
    try:
        status = os.stat(path)
    except OSError as error:
        is_dangling = isinstance(error, FileNotFoundError) and os.path.islink(path)
        return Entry(
            path, error="is a link to nothing" if is_dangling else f"cannot be opened: {reason(error)}"
        )
    named = kind_named(path)
    may_be_other = not (named and named.promises_stream)
    if stat.S_ISREG(status.st_mode):
        return Entry(path, may_be_other, size=status.st_size)
    # Opening one could wait for ever.
    kind = "a named pipe" if stat.S_ISFIFO(status.st_mode) else "a device or a socket"
    why = f"is {kind}, which is read only if it is named by itself"
    return Entry(path, skipped=why) if may_be_other else Entry(path, error=why)
