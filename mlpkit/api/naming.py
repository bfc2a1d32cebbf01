"""What a file's name promises, by the kinds that the carriers and the formats declare."""

import os

from mlpkit.api.formats import FORMATS
from mlpkit.carriers.disc.kind import PLAYLIST
from mlpkit.carriers.sniff import CARRIERS
from mlpkit.core.file_kinds import FileKind

# macOS keeps a file's attributes beside it, under its own name with this in front.
ATTRIBUTES_PREFIX = "._"
KINDS = {
    suffix: kind
    for kinds in (
        (PLAYLIST,),
        *(each.file_kinds for each in CARRIERS),
        *(each.file_kinds for each in FORMATS),
    )
    for kind in kinds
    for suffix in kind.suffixes
}


def suffix_of(name: str) -> str:
    return os.path.splitext(name)[1].lower()


def kind_named(name: str) -> FileKind | None:
    return None if os.path.basename(name).startswith(ATTRIBUTES_PREFIX) else KINDS.get(suffix_of(name))
