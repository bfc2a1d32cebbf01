"""Tells a file's carrier from its first bytes."""

from collections.abc import Callable

from mlpkit.carriers import dtshd, signatures
from mlpkit.carriers.base import HEAD, Carrier
from mlpkit.carriers.ts import packets
from mlpkit.carriers.wav import reader as wav
from mlpkit.carriers.wav import wave64
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes
from mlpkit.core.errors import UnsupportedError
from mlpkit.core.findings.rules import RuleSet
from mlpkit.core.findings.severity import Severity
from mlpkit.core.grammar import ksy
from mlpkit.files.source import Source, is_seekable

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


def _transport_stream() -> type[Carrier]:
    from mlpkit.carriers.ts.stream import TransportStream

    return TransportStream


def _matroska() -> type[Carrier]:
    from mlpkit.carriers.matroska.reader import Matroska

    return Matroska


def _mp4() -> type[Carrier]:
    from mlpkit.carriers.mp4.reader import Mp4

    return Mp4


def _mxf() -> type[Carrier]:
    from mlpkit.carriers.mxf.reader import Mxf

    return Mxf


def _other_container() -> type[Carrier]:
    from mlpkit.carriers.others import OtherContainer

    return OtherContainer


# For each carrier, a function that says where its header is, and one that gives its class.
CARRIERS: tuple[tuple[Callable[[Bytes], int | None], Callable[[], type[Carrier]]], ...] = (
    (wav.recognise, lambda: wav.Wav),
    (wave64.recognise, lambda: wave64.Wave64),
    (signatures.matroska, _matroska),
    (signatures.other_container, _other_container),
    (signatures.mp4, _mp4),
    (signatures.mxf, _mxf),
    (dtshd.recognise, lambda: dtshd.DtsHd),
    (packets.recognise, _transport_stream),
)


def rule_sets() -> list[RuleSet]:
    return [*dict.fromkeys(carrier().rules for _, carrier in CARRIERS), RULES]


def carrier_for(source: Source) -> Carrier:
    if not len(source.peek(HEAD)):
        is_used_up = is_seekable(source.file) and source.file.tell() > 0
        raise UnsupportedError("is at its end, so seek to its start first" if is_used_up else "is empty")
    tag = _tag_size(source)
    source.skip(tag)
    head = source.peek(HEAD)
    if words := signatures.foreign_format(head):
        raise UnsupportedError(f"holds no supported stream; it is {words}")
    kind, start = Carrier, len(head)
    for recognise, load in CARRIERS:
        if (found := recognise(head)) is not None and found < start:
            kind, start = load(), found
        if not start:
            break
    if kind is Carrier and packets.follows_zeros(source):
        kind = _transport_stream()
    junk = 0 if kind is Carrier or kind.starts_anywhere else start
    source.skip(junk)
    carrier = kind(source)
    if tag or junk:
        what = " and ".join([f"an ID3 tag of {tag:,} bytes"] * bool(tag) + [f"{junk:,} bytes"] * bool(junk))
        carrier.report(LEADING_BYTES, 0, f"skipped {what}")
    return carrier


def _tag_size(source: Source) -> int:
    head = source.peek(HEAD)
    if not len(kernels.find(head[: ID3.identifier.bits // 8], ID3.identifier.magic)):
        return 0
    tag, problem = ID3.parse_leniently(head[:64].tobytes())
    # A size that swallows the whole file is junk that happens to start like a tag.
    return 0 if problem or tag.len_tag >= (source.size or len(head)) else int(tag.len_tag)
