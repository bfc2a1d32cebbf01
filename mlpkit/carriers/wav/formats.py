"""The body of a `fmt ` chunk, which Matroska also uses to describe a track."""

from __future__ import annotations

from mlpkit.carriers.base import MOST_CHANNELS
from mlpkit.carriers.wav.syntax import swapped
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.stream.tracks import PcmFormat

FORMAT = ksy.wav_header.types.format_chunk
EXTENSION = ksy.wav_header.types.format_extension
TAGS = FORMAT.format_tag.table
# The bytes in a sample that can hold a stream.
WIDTHS = range(2, 5)
FLOAT_WIDTHS = 4, 8


def parse_format(body: bytes) -> ksy.WavHeader.FormatChunk | None:
    """None if it is too short to use. The oldest form has no `bits_per_sample`, which then reads as 0."""
    if len(body) < FORMAT.bits_per_sample.at // 8:
        return None
    return FORMAT.parse_leniently(body.ljust(FORMAT.size, b"\0"))[0]


def from_big_endian(body: bytes) -> bytes:
    numbers = (
        FORMAT.format_tag,
        FORMAT.channels,
        FORMAT.sample_rate,
        FORMAT.block_align,
        FORMAT.bits_per_sample,
    )
    more = EXTENSION.len_extension, EXTENSION.valid_bits, EXTENSION.channel_mask
    body = swapped(swapped(body, numbers), more, FORMAT.size)
    # The tag is the first half of a number of 32 bits, and writers differ in which of the two they reverse.
    at, size = FORMAT.size + EXTENSION.sub_format.at // 8, EXTENSION.sub_format.bits // 8
    tag = body[at : at + 2 * size].strip(b"\0")
    return body[:at] + tag.ljust(2 * size, b"\0") + body[at + 2 * size :] if len(tag) == 1 else body


def sample_bytes(format_: ksy.WavHeader.FormatChunk) -> int:
    """Samples may be padded, as 24 bits in 4 bytes, so the size of a block counts where it is possible."""
    least = (format_.bits_per_sample + 7) // 8
    padded, rest = divmod(format_.block_align, format_.channels)
    return padded if not rest and least <= padded and (padded in WIDTHS or not least) else least


def _tag_of(format_: ksy.WavHeader.FormatChunk) -> int:
    tag = trees.optional(lambda: format_.extension.sub_format)
    return int(format_.format_tag if tag is None else tag)


def floats_of(format_: ksy.WavHeader.FormatChunk, big_endian: bool) -> PcmFormat | None:
    width = format_.bits_per_sample // 8
    is_float = _tag_of(format_) == TAGS.named.ieee_float and width in FLOAT_WIDTHS and format_.sample_rate
    return PcmFormat(format_.channels, width, big_endian, format_.sample_rate) if is_float else None


def coding_of(format_: ksy.WavHeader.FormatChunk) -> tuple[PcmFormat | None, str | None, str]:
    """The format of PCM that may hide a stream, or else FFmpeg's name for the codec; and words for either."""
    tag = _tag_of(format_)
    if not TAGS.column.is_pcm.get(tag, False):
        words = TAGS.words(tag) if tag in TAGS else f"audio with format tag {int(tag):#06x}"
        return None, TAGS.column.codec.get(tag), words
    if not 0 < format_.channels <= MOST_CHANNELS:
        return None, None, f"PCM with {format_.channels:,} channels"
    width = sample_bytes(format_)
    pcm = PcmFormat(format_.channels, width, False, format_.sample_rate) if width in WIDTHS else None
    return pcm, None, f"{8 * width}-bit PCM"
