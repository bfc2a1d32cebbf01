"""Tells a file's carrier from its first bytes."""

from mlpkit.carriers import signatures
from mlpkit.carriers.base import HEAD, FileCarrier, RawFile, Request
from mlpkit.carriers.disc import kind as disc
from mlpkit.carriers.dtshd import kind as dtshd
from mlpkit.carriers.matroska import kind as matroska
from mlpkit.carriers.mp4 import kind as mp4
from mlpkit.carriers.mxf import kind as mxf
from mlpkit.carriers.others import kind as others
from mlpkit.carriers.ps import kind as ps
from mlpkit.carriers.ts import kind as ts
from mlpkit.carriers.wav import kind as wav
from mlpkit.core import kernels
from mlpkit.core.errors import UnsupportedError
from mlpkit.core.findings.rules import RuleSet
from mlpkit.core.findings.severity import Severity
from mlpkit.core.grammar import ksy
from mlpkit.files.opening import is_seekable
from mlpkit.files.source import Source

ID3 = ksy.id3_header

RULES = RuleSet()
LEADING_BYTES = RULES.declare(
    "file.leading-bytes",
    Severity.INFO,
    "",
    """A tag or other bytes come before the file's own header.

    mlpkit passes over them. Other tools may refuse the file.
    """,
)


CARRIERS = (
    wav.KIND,
    wav.WAVE64_KIND,
    matroska.KIND,
    others.KIND,
    mp4.KIND,
    mxf.KIND,
    dtshd.KIND,
    ts.KIND,
    ps.KIND,
)


class EmptyError(UnsupportedError):
    """There is not one byte to read."""


def rule_sets() -> list[RuleSet]:
    from mlpkit.carriers.disc import rules as of_playlists

    return [*dict.fromkeys(kind.load().rules for kind in CARRIERS), of_playlists.RULES, RULES]


def carrier_for(source: Source, request: Request) -> FileCarrier:
    if not len(source.peek(HEAD)):
        is_used_up = is_seekable(source.file) and source.file.tell() > 0
        raise EmptyError("is at its end, so seek to its start first" if is_used_up else "is empty")
    disc.refuse_unreadable(source.peek(HEAD))
    tag = _tag_size(source)
    source.skip(tag)
    head = source.peek(HEAD)
    if words := signatures.foreign_format(head):
        raise UnsupportedError(f"holds no supported stream; it is {words}")
    kind, start = _kind_of(source)
    junk = 0 if kind.starts_anywhere else start
    source.skip(junk)
    carrier = kind(source, request)
    skipped = [f"an ID3 tag of {tag:,} bytes"] if tag else []
    skipped += [f"{junk:,} bytes"] if junk else []
    if skipped:
        carrier.report(LEADING_BYTES, 0, f"skipped {' and '.join(skipped)}")
    return carrier


def _kind_of(source: Source) -> tuple[type[FileCarrier], int]:
    """The carrier whose header comes first, and where that is."""
    head = source.peek(HEAD)
    best, start = None, len(head)
    for kind in CARRIERS:
        if (found := kind.recognise(head)) is not None and found < start:
            best, start = kind, found
        if not start:
            break
    if best:
        return best.load(), start
    from mlpkit.carriers.ts.packets import follows_zeros

    return ts.load() if follows_zeros(source) else RawFile, 0


def _tag_size(source: Source) -> int:
    head = source.peek(HEAD)
    if not len(kernels.find(head[: ID3.identifier.bits // 8], ID3.identifier.magic)):
        return 0
    tag, problem = ID3.parse_leniently(head[:64].tobytes())
    # A size that swallows the whole file is junk that happens to start like a tag.
    return 0 if problem or tag.len_tag >= (source.size or len(head)) else int(tag.len_tag)
