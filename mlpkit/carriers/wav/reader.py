"""WAV, BWF, RF64, BW64 and Wave64: finds the samples, and trusts no length more than the file itself."""

from __future__ import annotations

from collections.abc import Collection, Generator, Iterator
from dataclasses import replace
from fractions import Fraction
from typing import BinaryIO, NamedTuple

from mlpkit.carriers.base import MOST_CHANNELS, RAW_SEARCH_LIMIT, FileCarrier
from mlpkit.carriers.wav import checksums, rules
from mlpkit.carriers.wav.formats import coding_of, floats_of, from_big_endian, parse_format
from mlpkit.carriers.wav.syntax import (
    BEXT,
    CHUNK_HEADER,
    CHUNK_IDS,
    DS64,
    HALF_BITS,
    ID_SIZE,
    RIFF,
    TAG_MARKS,
    UNKNOWN_SIZE,
    is_big_endian,
    is_wav_header,
    swapped,
)
from mlpkit.core.arrays import NO_BYTES, Bytes
from mlpkit.core.errors import RuinedError, UnsupportedError
from mlpkit.core.findings.rules import Rule
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.tracks import Declaration, Piece, Track
from mlpkit.files.source import CHUNK

SEARCHED = 1 << 20
# Frames in PCM are few and long, so a larger batch takes little more memory and spreads its fixed cost.
READ_SIZE = CHUNK * 3 // 2
MOST_CHUNKS = 20_000
MOST_SEARCHES = 64
MOST_TRACKS = 64
# More than any `fmt ` or `ds64` needs, and than the part of `bext` that is used.
LONGEST_BODY = 1 << 10
PLACEHOLDER_SLACK = 1 << 16


class Chunk(NamedTuple):
    id: int
    # Of its body. None if the header leaves it open.
    size: int | None


class Wav(FileCarrier):
    name, rules, can_be_sampled, takes_pcm = "wav", rules.RULES, True, True
    file_header_size, chunk_header_size, alignment = RIFF.size, CHUNK_HEADER.size, 2
    track_name: str | None = None
    # Bytes of the current track that have been read.
    _position = 0
    _is_big_endian = False
    # The offset of the first file, and those of its samples if it states their size.
    _start, _audio = 0, range(0)

    def _starts_file(self, data: Bytes) -> bool:
        return is_wav_header(data)

    def _is_big_endian_file(self, data: Bytes) -> bool:
        return is_big_endian(data)

    def _in_order(self, data: bytes, *fields: AnyField) -> bytes:
        return swapped(data, fields) if self._is_big_endian else data

    def _is_chunk(self, data: Bytes) -> bool:
        name = data[:ID_SIZE].tobytes()
        return len(data) >= CHUNK_HEADER.size and name.isascii() and name.decode().isprintable()

    def _parse_chunk(self, data: Bytes) -> Chunk:
        header = CHUNK_HEADER.parse(
            self._in_order(data[: CHUNK_HEADER.size].tobytes(), CHUNK_HEADER.len_body)
        )
        return Chunk(header.id, None if header.len_body == UNKNOWN_SIZE else header.len_body)

    def _audio_in(self, size: int) -> int:
        """The bytes of a `data` chunk of that size that are samples."""
        return size

    def _report_here(self, rule: Rule, offset: int, message: str) -> None:
        """A fault is reported as soon as it is met, so it plays where the reading stands."""
        pcm = self.tracks[-1].pcm if self.tracks else None
        position = self._position // pcm.frame_bytes / pcm.rate if pcm and pcm.rate else None
        self.report(rule, offset, message, position=position)

    def _pieces(self) -> Iterator[Piece]:
        self._chunks = self._searches = self._position = 0
        self._start, size = self.source.position, self._read_header()
        self._audio = range(self.source.position, self.source.position + (size or 0))
        size = self._leap(size)
        while True:
            yield from self._read_samples(size)
            if not self.tracks[-1].wanted or not self._skip_to_next_file():
                break
            track, position, offset = self.tracks[-1], self._position, self.source.position
            try:
                size = self._read_header()
            except UnsupportedError as error:
                self._report_here(
                    rules.JOINED, offset, f"a second file starts here and is not read: it is {error}"
                )
                break
            self._report_here(rules.JOINED, offset, "another WAV header starts here")
            if track is not self.tracks[-1]:
                yield Piece(track, NO_BYTES, Runs.at(offset), position, last=True)
        yield Piece(self.tracks[-1], NO_BYTES, Runs.at(self.source.position), self._position, last=True)

    def finish_edit(self, tracks: Collection[Track], source: BinaryIO, output: BinaryIO) -> None:
        if self._audio:
            checksums.renew(source, output, self._start, self._audio)

    def _leap(self, size: int | None) -> int | None:
        """Passes over whole samples up to `sample_from`, and gives the size of the audio that is left."""
        ahead, pcm = max(self.request.sample_from - self.source.position, 0), self.tracks[-1].pcm
        ahead = ahead if size is None else min(ahead, size - 1)
        ahead -= ahead % (pcm.frame_bytes if pcm else 1)
        self.source.leap_to(self.source.position + ahead)
        return size and size - ahead

    def _read_header(self) -> int | None:
        """Reads up to the first sample, and gives the size of the audio if the header knows it."""
        self._is_big_endian = self._is_big_endian_file(self.source.read(self.file_header_size))
        format_ = long_size = time_reference = None
        while (chunk := self._next_chunk()).id != CHUNK_IDS.named.data:
            size = UNKNOWN_SIZE if chunk.size is None else chunk.size
            body = self.source.peek(min(size, LONGEST_BODY)).tobytes()
            if chunk.id == CHUNK_IDS.named.fmt:
                if not (format_ := parse_format(from_big_endian(body) if self._is_big_endian else body)):
                    raise RuinedError("a WAV file whose fmt chunk is cut short")
                format_at = self.source.position
            elif chunk.id == CHUNK_IDS.named.ds64:
                sizes = DS64.parse(body.ljust(DS64.size, b"\0"))
                long_size = sizes.data_size_high << HALF_BITS | sizes.data_size_low
            elif chunk.id == CHUNK_IDS.named.bext:
                time_reference = self._time_reference(body)
            # Skipping a chunk that is longer than the whole file would skip the audio.
            if size > max(self.source.size or RAW_SEARCH_LIMIT, LONGEST_BODY):
                self._search_for_chunk()
            else:
                self._skip_body(size)
        if format_ is None:
            raise RuinedError("a WAV file with no fmt chunk before its audio")
        declared = long_size if chunk.size is None else chunk.size
        if is_open := chunk.size is None or self._is_placeholder(chunk.size):
            declared = long_size
        if time_reference is None and declared and not self.tracks:
            time_reference = self._later_time_reference(declared)
        # Programs that know no time leave the reference at 0.
        if time_reference and format_.sample_rate and not self.tracks:
            self.timeline.time_reference = Fraction(time_reference, format_.sample_rate)
        self._open_track(format_, format_at)
        if not declared and len(self.source.peek(1)):
            stated = "left open" if is_open else "0"
            self._report_here(rules.OPEN_SIZE, self.source.position, f"the data chunk's size is {stated}")
        return declared or None

    def _is_placeholder(self, size: int) -> bool:
        """A writer that cannot go back states about the most that fits in 31 or 32 bits."""
        is_whole = self.source.size is not None and self.source.position + size <= self.source.size
        return not is_whole and any(0 <= most - size <= PLACEHOLDER_SLACK for most in (1 << 31, 1 << 32))

    def _time_reference(self, body: bytes) -> int:
        if len(body) < BEXT.version.at // 8:
            return 0
        halves = BEXT.time_reference_low, BEXT.time_reference_high
        bext = BEXT.parse(self._in_order(body.ljust(BEXT.size, b"\0"), *halves))
        return int(bext.time_reference_high << HALF_BITS | bext.time_reference_low)

    def _later_time_reference(self, size: int) -> int | None:
        """That of a `bext` chunk after the audio, if the source can be read there."""
        at = self.source.position
        for _ in range(MOST_SEARCHES):
            at += size + -size % self.alignment
            if self.source.size is None or at + self.chunk_header_size > self.source.size:
                break
            data = self.source.read_again(
                at, min(self.chunk_header_size + LONGEST_BODY, self.source.size - at)
            )
            if not self._is_chunk(data) or (chunk := self._parse_chunk(data)).size is None:
                break
            if chunk.id == CHUNK_IDS.named.bext:
                return self._time_reference(data[self.chunk_header_size :][: chunk.size].tobytes())
            at, size = at + self.chunk_header_size, chunk.size
        return None

    def _next_chunk(self) -> Chunk:
        self._chunks += 1
        if self._chunks > MOST_CHUNKS:
            raise RuinedError(f"a WAV file with more than {MOST_CHUNKS:,} chunks")
        if not self._is_chunk(self.source.peek(self.chunk_header_size)):
            self._search_for_chunk()
        return self._parse_chunk(self.source.read(self.chunk_header_size))

    def _search_for_chunk(self) -> None:
        self._searches += 1
        if self._searches > MOST_SEARCHES:
            raise RuinedError(f"a WAV file with more than {MOST_SEARCHES} chunks of the wrong size")
        ahead = self.source.peek(SEARCHED).tobytes()
        ids = (id.to_bytes(ID_SIZE, "little") for id in (CHUNK_IDS.named.fmt, CHUNK_IDS.named.data))
        found = [at for id in ids if 0 <= (at := ahead.find(id)) <= len(ahead) - self.chunk_header_size]
        if not found:
            raise RuinedError("a WAV file with no data chunk")
        self._report_here(rules.STRAY_BYTES, self.source.position, f"skipped {min(found):,} bytes")
        self.source.skip(min(found))

    def _skip_body(self, size: int) -> None:
        self.source.skip(size)
        self.source.skip(self._padding(size))

    def _padding(self, size: int) -> int:
        """Some writers leave out the bytes that should follow an odd size."""
        return 0 if self._is_chunk(self.source.peek(self.chunk_header_size)) else -size % self.alignment

    def _open_track(self, format_: ksy.WavHeader.FormatChunk, offset: int) -> None:
        if not 0 < (channels := format_.channels) <= MOST_CHANNELS:
            raise RuinedError(f"a WAV file with {channels:,} channels; 1 to {MOST_CHANNELS} are read")
        pcm, codec, words = coding_of(format_)
        pcm = pcm and replace(pcm, big_endian=self._is_big_endian)
        mask = trees.optional(lambda: format_.extension.channel_mask)
        floats = floats_of(format_, self._is_big_endian)
        declaration = Declaration(channel_mask=mask and int(mask), floats=floats)
        if codec:
            declaration = Declaration(
                offset=offset, codec=codec, sample_rate=format_.sample_rate, channels=channels
            )
        track = Track(
            self.name, pcm, declaration, search_limit=None if pcm else RAW_SEARCH_LIMIT, name=self.track_name
        )
        if not pcm:
            track.contents.note(words)
        elif format_.block_align != pcm.frame_bytes:
            needed = f"{channels} channels of {words} take {pcm.frame_bytes}"
            self._report_here(
                rules.BLOCK_ALIGN, offset, f"the size is {format_.block_align} bytes, but {needed}"
            )
        in_step = not track.pcm or not self._position % track.pcm.frame_bytes
        if self.tracks and track.pcm == self.tracks[-1].pcm and in_step:
            return
        if len(self.tracks) == MOST_TRACKS:
            raise RuinedError(f"past the limit of {MOST_TRACKS} changes of format")
        self.add_track(track)
        self._position = 0

    def _read_samples(self, size: int | None) -> Iterator[Piece]:
        count = yield from self._read_run(size and self._audio_in(size))
        if size is None or not self.tracks[-1].wanted or self.source.cut_short:
            return
        count += len(self.source.read(size - self._audio_in(size)))
        if count < size:
            self._report_here(
                rules.TRUNCATED, self.source.position, f"{count:,} of {size:,} bytes of audio are present"
            )
        elif self._audio_goes_on(size):
            self._report_here(
                rules.DATA_SIZE, self.source.position, f"data goes on after the declared {size:,} bytes"
            )
            yield from self._read_run(None)
        else:
            self.source.skip(self._padding(size))

    def _audio_goes_on(self, size: int) -> bool:
        """Chunks, a tag or padding may follow the audio. Anything else is more audio."""
        padding = self._padding(size)
        ahead = self.source.peek(padding + self.file_header_size)[padding:]
        if len(ahead) < self.chunk_header_size or ahead[:ID_SIZE].tobytes().startswith(TAG_MARKS):
            return False
        if self._starts_file(ahead):
            return False
        if self._is_chunk(ahead):
            claimed = self._parse_chunk(ahead).size
            left = UNKNOWN_SIZE if self.source.size is None else self.source.size - self.source.position
            if (UNKNOWN_SIZE if claimed is None else claimed) <= max(left, SEARCHED):
                return False
        return bool(self.source.peek(SEARCHED)[padding:].any())

    def _read_run(self, size: int | None) -> Generator[Piece, None, int]:
        track, count = self.tracks[-1], 0
        while track.wanted and count != size:
            origin = Runs.at(self.source.position)
            data = self.source.read(READ_SIZE if size is None else min(size - count, READ_SIZE))
            if not len(data):
                break
            yield Piece(track, data, origin, self._position)
            count += len(data)
            self._position += len(data)
        return count

    def _skip_to_next_file(self) -> bool:
        while not self._starts_file(ahead := self.source.peek(self.file_header_size)):
            if not self._is_chunk(ahead) or ahead[:ID_SIZE].tobytes().startswith(TAG_MARKS):
                return False
            chunk, start = self._next_chunk(), self.source.position
            if chunk.size is None:
                return False
            if (
                chunk.id == CHUNK_IDS.named.bext
                and self.source.size is None
                and not self.timeline.time_reference
            ):
                self.leave_unchecked(
                    "the timecode of a bext chunk after the audio, which a pipe gives too late"
                )
            self._skip_body(chunk.size)
            if (present := self.source.position - start) < chunk.size and not self.source.cut_short:
                message = f"{present:,} of {chunk.size:,} bytes of a chunk after the audio are present"
                self._report_here(rules.TRUNCATED, self.source.position, message)
        return True
