"""The carrier of a source, by how its files belong together."""

from mlpkit.carriers import sniff
from mlpkit.carriers.base import HEAD, Carrier, Request
from mlpkit.carriers.disc.kind import is_playlist
from mlpkit.core.stream.origins import FileMap
from mlpkit.files.lists import Arrangement, OpenFiles
from mlpkit.files.live import Feed, LiveSource
from mlpkit.files.source import Progress, Source


def carrier_of(
    files: OpenFiles, request: Request, limit: int | None = None, progress: Progress | None = None
) -> Carrier:
    """No more than about `limit` bytes are read."""
    if files.arrangement is Arrangement.SIDE_BY_SIDE:
        from mlpkit.carriers.pair.reader import MonoPair

        return MonoPair(files, request, limit, progress)
    file = files.only()
    source = (
        LiveSource(file, progress)
        if isinstance(file, Feed)
        else Source(file, limit, progress, FileMap(files.names, files.starts))
    )
    if is_playlist(source.peek(HEAD)):
        from mlpkit.carriers.disc.reader import PlaylistReader

        return PlaylistReader(source, " + ".join(files.names), request, limit, progress)
    return sniff.carrier_for(source, request)
