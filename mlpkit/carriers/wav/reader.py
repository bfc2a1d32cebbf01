"""WAV, BWF, RF64 and BW64: finds the samples, and trusts no length more than the file itself."""

from __future__ import annotations

from collections.abc import Generator, Iterator

from mlpkit.carriers.base import MOST_CHANNELS, RAW_SEARCH_LIMIT, Carrier
from mlpkit.core import kernels
from mlpkit.core.arrays import NO_BYTES, Bytes
from mlpkit.core.errors import ParseError, UnsupportedError
from mlpkit.core.findings.rules import RuleSet
from mlpkit.core.findings.severity import Severity
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.tracks import PcmFormat, Piece, Track
from mlpkit.files.source import CHUNK

RIFF = ksy.wav_header.types.riff_header
CHUNK_HEADER = ksy.wav_header.types.chunk_header
FORMAT = ksy.wav_header.types.format_chunk
DS64 = ksy.wav_header.types.ds64_chunk
FILE_IDS, CHUNK_IDS, TAGS = RIFF.id.table, CHUNK_HEADER.id.table, FORMAT.format_tag.table
TAG_MARKS = tuple(row.magic.encode() for row in ksy.wav_header.enums.tag_mark)
ID_SIZE = CHUNK_HEADER.id.bits // 8
UNKNOWN_SIZE = CHUNK_HEADER.len_unknown
HALF_BITS = DS64.data_size_low.bits

SEARCHED = 1 << 20
MOST_CHUNKS = 20_000
MOST_SEARCHES = 64
MOST_TRACKS = 64
# More than any `fmt ` or `ds64` needs.
LONGEST_BODY = 1 << 10

RULES = RuleSet("RIFF WAVE and EBU Tech 3306")
TRUNCATED = RULES.declare(
    "wav.truncated",
    Severity.WARNING,
    "data chunk",
    """The file ends before the size that its header gives for the audio.

    A copy or a recording stopped early. The samples that are there are read.
    """,
)
DATA_SIZE = RULES.declare(
    "wav.data-size",
    Severity.WARNING,
    "data chunk",
    """Bytes that are no chunk follow the size that the header gives for the audio.

    A recorder stopped before it updated the header, or the file outgrew 4 GiB without becoming RF64.
    They are read as audio here, but other programs stop at the declared size.
    """,
)
OPEN_SIZE = RULES.declare(
    "wav.open-size",
    Severity.INFO,
    "data chunk",
    """The header gives no size for the audio.

    Recorders and pipes leave 0 or 0xFFFFFFFF there. The audio is read to the end of the file.
    """,
)
STRAY_BYTES = RULES.declare(
    "wav.stray-bytes",
    Severity.WARNING,
    "chunks",
    """Bytes before the audio belong to no chunk.

    The size of an earlier chunk is wrong. The next known chunk was found by searching.
    """,
)
JOINED = RULES.declare(
    "wav.joined",
    Severity.WARNING,
    "chunks",
    """Another WAV file follows this one.

    Two files were joined end to end. Both are read here, but other programs read only the first.
    """,
)


def recognise(head: Bytes) -> int | None:
    """Where the file header is, which may be after junk."""
    form, head = RIFF.form_type, head[: SEARCHED + RIFF.size]
    starts = kernels.find(head, form.magic, RIFF.size) - form.at // 8
    return next((at for at in starts.tolist() if at >= 0 and _is_file_header(head[at:])), None)


def _is_file_header(data: Bytes) -> bool:
    tree, problem = RIFF.parse_leniently(data[: RIFF.size].tobytes())
    return not problem and tree.id in FILE_IDS


def _is_chunk(data: Bytes) -> bool:
    name = data[:ID_SIZE].tobytes()
    return len(data) >= CHUNK_HEADER.size and name.isascii() and name.decode().isprintable()


class Wav(Carrier):
    name, rules = "wav", RULES

    def pieces(self) -> Iterator[Piece]:
        self._chunks = self._searches = self._position = 0
        size = self._read_header()
        while True:
            yield from self._read_samples(size)
            if not self.tracks[-1].wanted or not self._skip_to_next_file():
                break
            track, position, offset = self.tracks[-1], self._position, self.source.position
            try:
                size = self._read_header()
            except UnsupportedError as error:
                self.report(JOINED, offset, f"a second file starts here and is not read: it is {error}")
                break
            self.report(JOINED, offset, "another WAV header starts here")
            if track is not self.tracks[-1]:
                yield Piece(track, NO_BYTES, Runs.at(offset), position, last=True)
        yield Piece(self.tracks[-1], NO_BYTES, Runs.at(self.source.position), self._position, last=True)

    def _read_header(self) -> int | None:
        """Reads up to the first sample, and gives the size of the audio if the header knows it."""
        self.source.skip(RIFF.size)
        format_ = long_size = None
        while (header := self._next_chunk()).id != CHUNK_IDS.named.data:
            # Skipping a chunk that is longer than the whole file would skip the audio.
            is_absurd = header.len_body > max(self.source.size or RAW_SEARCH_LIMIT, LONGEST_BODY)
            body = self.source.peek(min(header.len_body, LONGEST_BODY)).tobytes()
            try:
                if header.id == CHUNK_IDS.named.fmt:
                    format_ = FORMAT.parse(body)
                elif header.id == CHUNK_IDS.named.ds64:
                    sizes = DS64.parse(body)
                    long_size = sizes.data_size_high << HALF_BITS | sizes.data_size_low
            except ParseError:
                name = CHUNK_IDS[header.id].name
                raise UnsupportedError(f"a WAV file whose {name} chunk is cut short") from None
            if is_absurd:
                self._search_for_chunk()
            else:
                self._skip_body(header.len_body)
        if format_ is None:
            raise UnsupportedError("a WAV file with no fmt chunk before its audio")
        self._open_track(format_)
        size = long_size if header.len_body == UNKNOWN_SIZE else header.len_body
        if not size and len(self.source.peek(1)):
            self.report(OPEN_SIZE, self.source.position, f"the data chunk's size is {header.len_body:#x}")
        return size or None

    def _next_chunk(self) -> ksy.WavHeader.ChunkHeader:
        self._chunks += 1
        if self._chunks > MOST_CHUNKS:
            raise UnsupportedError(f"a WAV file with more than {MOST_CHUNKS:,} chunks")
        if not _is_chunk(self.source.peek(CHUNK_HEADER.size)):
            self._search_for_chunk()
        return CHUNK_HEADER.parse(self.source.read(CHUNK_HEADER.size).tobytes())

    def _search_for_chunk(self) -> None:
        self._searches += 1
        if self._searches > MOST_SEARCHES:
            raise UnsupportedError(f"a WAV file with more than {MOST_SEARCHES} chunks of the wrong size")
        ahead = self.source.peek(SEARCHED).tobytes()
        ids = (id.to_bytes(ID_SIZE, "little") for id in (CHUNK_IDS.named.fmt, CHUNK_IDS.named.data))
        found = [at for id in ids if 0 <= (at := ahead.find(id)) <= len(ahead) - CHUNK_HEADER.size]
        if not found:
            raise UnsupportedError("a WAV file with no data chunk")
        self.report(STRAY_BYTES, self.source.position, f"skipped {min(found):,} bytes")
        self.source.skip(min(found))

    def _skip_body(self, size: int) -> None:
        self.source.skip(size)
        self.source.skip(self._padding(size))

    def _padding(self, size: int) -> int:
        """Some writers leave out the byte that should follow an odd size."""
        return 0 if _is_chunk(self.source.peek(CHUNK_HEADER.size)) else size % 2

    def _open_track(self, format_: ksy.WavHeader.FormatChunk) -> None:
        extension = trees.optional(lambda: format_.extension)
        tag, channels = extension.sub_format if extension else format_.format_tag, format_.channels
        if not 0 < channels <= MOST_CHANNELS:
            raise UnsupportedError(f"a WAV file with {channels:,} channels; 1 to {MOST_CHANNELS} are read")
        sample_bytes = max(format_.block_align // channels, (format_.bits_per_sample + 7) // 8)
        is_pcm = TAGS.column.is_pcm.get(tag, False)
        if is_pcm and 2 <= sample_bytes <= 4:
            track = Track(self.name, PcmFormat(channels, sample_bytes, False, format_.sample_rate))
        else:
            track = Track(self.name, search_limit=RAW_SEARCH_LIMIT)
            coding = TAGS.words(tag) if tag in TAGS else f"audio with format tag {int(tag):#06x}"
            track.note(f"{8 * sample_bytes}-bit PCM" if is_pcm else coding)
        in_step = not track.pcm or not self._position % track.pcm.frame_bytes
        if self.tracks and track.pcm == self.tracks[-1].pcm and in_step:
            return
        if len(self.tracks) == MOST_TRACKS:
            raise UnsupportedError(f"past the limit of {MOST_TRACKS} changes of format")
        self.add_track(track)
        self._position = 0

    def _read_samples(self, size: int | None) -> Iterator[Piece]:
        count = yield from self._read_run(size)
        if size is None or not self.tracks[-1].wanted or self.source.cut_short:
            return
        if count < size:
            self.report(TRUNCATED, self.source.position, f"{count:,} of {size:,} bytes of audio are present")
        elif self._audio_goes_on(size):
            self.report(DATA_SIZE, self.source.position, f"data goes on after the declared {size:,} bytes")
            yield from self._read_run(None)
        else:
            self.source.skip(self._padding(size))

    def _audio_goes_on(self, size: int) -> bool:
        """Chunks, a tag or padding may follow the audio. Anything else is more audio."""
        padding = self._padding(size)
        ahead = self.source.peek(padding + RIFF.size)[padding:]
        if len(ahead) < CHUNK_HEADER.size or ahead[:ID_SIZE].tobytes().startswith(TAG_MARKS):
            return False
        if _is_chunk(ahead):
            claimed = CHUNK_HEADER.parse(ahead[: CHUNK_HEADER.size].tobytes()).len_body
            left = UNKNOWN_SIZE if self.source.size is None else self.source.size - self.source.position
            if _is_file_header(ahead) or claimed <= max(left, SEARCHED):
                return False
        return bool(self.source.peek(SEARCHED)[padding:].any())

    def _read_run(self, size: int | None) -> Generator[Piece, None, int]:
        track, count = self.tracks[-1], 0
        while track.wanted and count != size:
            origin = Runs.at(self.source.position)
            data = self.source.read(CHUNK if size is None else min(size - count, CHUNK))
            if not len(data):
                break
            yield Piece(track, data, origin, self._position)
            count += len(data)
            self._position += len(data)
        return count

    def _skip_to_next_file(self) -> bool:
        while _is_chunk(ahead := self.source.peek(RIFF.size)):
            if _is_file_header(ahead):
                return True
            self._skip_body(self._next_chunk().len_body)
        return False
