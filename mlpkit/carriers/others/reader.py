"""AVI, AIFF, CAF and GXF, which PyAV demultiplexes. They are only read.

PyAV gives packets and not places, so an offset is that of the packet, and it passes over damage in silence.
"""

from __future__ import annotations

import errno
import math
import os
import re
import signal
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import TYPE_CHECKING, Any, NoReturn

import numpy as np

from mlpkit.carriers import signatures
from mlpkit.carriers.base import MOST_CHANNELS, Request
from mlpkit.carriers.common.container import MOST_TRACKS, Container
from mlpkit.carriers.common.lengths import StatedLength
from mlpkit.carriers.common.rules import DAMAGED
from mlpkit.carriers.others.sizes import Ending, ending_of
from mlpkit.core.arrays import as_bytes, ints, rows_of, starts_of
from mlpkit.core.errors import ReadError, UsageError, reason
from mlpkit.core.stream.origins import Runs
from mlpkit.core.stream.timeline import KNOWN_RATES, StartTimecode, Video, nearest_rate
from mlpkit.core.stream.tracks import Declaration, PcmFormat, Piece, Track
from mlpkit.core.timecode import Timecode
from mlpkit.files.seeking import SeekingFile
from mlpkit.files.source import CHUNK, Source, seeking

if TYPE_CHECKING:
    from av import AudioStream, VideoStream
    from av.container import InputContainer
    from av.packet import Packet

# FFmpeg's names for the PCM that may hide a stream.
PCM = re.compile(r"pcm_s(16|24|32)(le|be)")
MOST_PACKETS = 1 << 15
# Each packet costs a turn of a Python loop. A track of silent TrueHD units still averages more than this.
LEAST_MEAN_PACKET = 8
FREE_PACKETS = 100_000
# Seconds by which a stated length may honestly differ.
DURATION_SLACK = 0.25
# FFmpeg keeps the packets that it reads while it looks for tracks.
HEADER_REACH = 1 << 16
OPTIONS = {
    "protocol_whitelist": "none",
    # No decoder runs on the file while FFmpeg looks at its tracks.
    "codec_whitelist": "none",
    # FFmpeg's parser would drop a damaged TrueHD unit, and those up to the next major sync, without a word.
    # This also clears the `genpts` that PyAV sets, with which packets can pile up.
    "fflags": "noparse+nofillin",
    # In microseconds. Only the size of the probe is to end it.
    "analyzeduration": str(3600 * 10**6),
}


class Feed:
    """The file as PyAV sees it. It has no name for FFmpeg to take as a URL, and raises nothing when called.

    PyAV drops a KeyboardInterrupt from there, and prints other exceptions if a second one follows.
    """

    def __init__(self, file: SeekingFile, start: int) -> None:
        self._file, self._start, self._position = file, start, 0
        self._failure: BaseException | None = None

    def tell(self) -> int:
        return self._position

    def is_at_end(self) -> bool:
        return self._start + self._position >= self._file.size

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        offset += {os.SEEK_CUR: self._position, os.SEEK_END: self._file.size - self._start}.get(whence, 0)
        if offset < 0:
            return -errno.EINVAL
        self._position = offset
        return offset

    def read(self, count: int) -> bytes:
        try:
            data = b"" if self._failure else self._file.read(self._start + self._position, count)
        except Exception as error:
            data, self._failure = b"", error
        self._position += len(data)
        return data

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """Wraps calls to PyAV. Ctrl-C or a failed read ends the file for it, and is raised afterwards."""
        defers = threading.current_thread() is threading.main_thread()
        defers &= signal.getsignal(signal.SIGINT) is signal.default_int_handler
        if defers:
            signal.signal(signal.SIGINT, self._interrupt)
        try:
            yield
        finally:
            if defers:
                signal.signal(signal.SIGINT, signal.default_int_handler)
            if self._failure:
                raise self._failure from None

    def _interrupt(self, *_: object) -> None:
        self._failure = KeyboardInterrupt()


class Gatherer:
    """Collects one track's small packets into pieces that are worth a batch."""

    def __init__(self, track: Track, stream: AudioStream, zero: float) -> None:
        self.track, self.stream = track, stream
        self._zero = zero
        self._tick = track.stamps.tick
        self._data = bytearray()
        self._packets: list[tuple[int, int, float]] = []
        self.position = self.last_offset = 0

    def add(self, packet: Packet[Any], offset: int) -> None:
        time = packet.dts if packet.pts is None else packet.pts
        self._data += memoryview(packet)
        self._packets.append(
            (packet.size, offset, math.nan if time is None else time * self._tick - self._zero)
        )
        self.last_offset = offset

    @property
    def size(self) -> int:
        """Of the track so far."""
        return self.position + len(self._data)

    def piece(self, last: bool) -> Piece:
        sizes, offsets, seconds = np.array(self._packets or [(0, self.last_offset, math.nan)]).T
        starts, timed = starts_of(ints(sizes)), rows_of(~np.isnan(seconds))
        # These containers only count what they store, so their first time says all.
        if not self.track.stamps.first:
            self.track.stamps.add(self.position + starts[timed[:1]], seconds[timed[:1]])
        piece = Piece(
            self.track, as_bytes(self._data), Runs(starts, ints(offsets), scale=0), self.position, last
        )
        self.position += len(self._data)
        self._data, self._packets = bytearray(), []
        return piece


def _is_cover(video: VideoStream) -> bool:
    return video.frames == 1 or video.disposition.attached_pic in video.disposition


def _open_nothing(*arguments: object) -> NoReturn:
    raise PermissionError("a container may not refer to other files")


class OtherContainer(Container):
    def __init__(self, source: Source, request: Request) -> None:
        super().__init__(source, request)
        code = signatures.first_signature(source.peek(signatures.CONFIRMATION_REACH))
        assert code is not None
        self.name, self._demuxer = signatures.SIGNATURES[code].doc, signatures.SIGNATURES[code].demuxer
        self._code = code
        self._start = self._offset = source.position
        self._packet_count = self._packet_bytes = 0
        self._ending = Ending()
        self._gatherers: dict[int, Gatherer] = {}

    def _pieces(self) -> Iterator[Piece]:
        try:
            import av
        except ImportError:
            raise ReadError(f'is {self.name}, which needs PyAV: pip install "mlpkit[containers]"') from None
        # Before version 19, PyAV refuses a file with a tag that is not UTF-8 unless told otherwise.
        lenient = {"metadata_errors": "replace"} if int(av.__version__.split(".")[0]) < 19 else {}
        with ExitStack() as stack:
            file = stack.enter_context(seeking(self.source))
            feed = Feed(file, self._start)
            try:
                with feed.in_use():
                    container = av.open(  # type: ignore[call-overload, unused-ignore]
                        feed,
                        "r",
                        format=self._demuxer,
                        container_options=OPTIONS | {"probesize": str(HEADER_REACH)},
                        io_open=_open_nothing,
                        buffer_size=1 << 15,
                        **lenient,
                    )
                    stack.enter_context(container)
            except (av.FFmpegError, OSError, ValueError, EOFError) as error:
                raise ReadError(f"is {self.name}, but its header cannot be read: {reason(error)}") from None
            self._open_tracks(container)
            self._ending = ending_of(file, self._start, self._code)
            if self._ending.fault:
                self.report(DAMAGED, file.size, self._ending.fault)
            for stream in container.streams:
                if stream.index not in self._gatherers:
                    stream.discard = av.stream.Discard.all
            if self._gatherers:
                yield from self._demultiplex(container, feed)

    def _open_tracks(self, container: InputContainer) -> None:
        if len(container.streams) > MOST_TRACKS:
            raise ReadError(f"has more than {MOST_TRACKS} tracks")
        starts = {
            each.index: float(each.start_time * each.time_base)
            for each in container.streams
            if each.start_time is not None and each.time_base
        }
        zero = min(starts.values(), default=0)
        self._has_video_track = bool(container.streams.video)
        for video in [each for each in container.streams.video if not _is_cover(each)][:1]:
            start, end = starts.get(video.index, zero) - zero, None
            if video.time_base:
                end = start + float(max(video.duration or 0, video.frames) * video.time_base) or None
            stated = float(video.average_rate or 1)
            # GXF counts time in fields, and fills its last packet of audio with silence.
            if self._is_gxf and video.time_base:
                stated = float(1 / (2 * video.time_base))
            rate = nearest_rate(stated)
            self.state_video(Video(rate if rate in KNOWN_RATES else None, start, end))
            if rate in KNOWN_RATES:
                with suppress(UsageError):
                    label = Timecode.parse(container.metadata.get("timecode", ""), rate, is_stated=True)
                    self.timeline.timecode = StartTimecode.of(label, rate)
        tracks = {stream.index: self._track_of(stream) for stream in container.streams.audio}
        for stream in container.streams.audio:
            track = tracks[stream.index]
            if self.is_read(track, track.codec or "audio of an unknown kind"):
                self._gatherers[stream.index] = Gatherer(track, stream, zero)
        self.add_audio_tracks(tracks)

    def _track_of(self, stream: AudioStream) -> Track:
        context, pcm = stream.codec_context, None
        codec = context.codec.canonical_name if context else None
        if (
            (named := PCM.fullmatch(codec or ""))
            and 0 < context.channels <= MOST_CHANNELS
            and context.rate > 0
        ):
            pcm, codec = PcmFormat(context.channels, int(named[1]) // 8, named[2] == "be", context.rate), None
        declaration = Declaration(
            offset=self._start,
            codec=codec,
            language=None if stream.language == "und" else stream.language,
            title=stream.metadata.get("title"),
        )
        return Track(
            self.name,
            pcm,
            declaration,
            name=f"track {stream.index}",
            tick=float(stream.time_base or 0),
            edit_refusal="use `mlpkit extract` first",
            numbers=(stream.index,),
        )

    def _demultiplex(self, container: InputContainer, feed: Feed) -> Iterator[Piece]:
        source, packets = self.source, container.demux([each.stream for each in self._gatherers.values()])
        last = False
        while not last:
            before = self._packet_bytes
            with feed.in_use():
                last = not self._gather(packets, feed)
            if self._packet_count > FREE_PACKETS + self._packet_bytes // LEAST_MEAN_PACKET:
                raise ReadError(f"has packets of less than {LEAST_MEAN_PACKET} bytes on average")
            self.expansion.spend(self._packet_bytes - before)
            source.reach(self._offset)
            if not last and source.limit and source.position >= source.limit:
                source.meet_limit()
                last = True
            if last:
                source.finish_seeking()
            is_short = last and self._state_lengths()
            for gatherer in self._gatherers.values():
                interleaver = self.interleaver_of(gatherer.track)
                piece = gatherer.piece(last and not interleaver)
                if interleaver:
                    interleaver.add(piece)
                elif piece.last or len(piece.data):
                    yield piece
            yield from self.merged_pieces(last, source.cut_short or bool(self._ending.fault) or is_short)
            last = last or not any(track.wanted for track in self.tracks)

    @property
    def _is_gxf(self) -> bool:
        return bool(self._code == signatures.SIGNATURES.named.gxf)

    def _gather(self, packets: Iterator[Packet[Any]], feed: Feed) -> bool:
        """Takes packets until pieces are due. Says whether more may follow."""
        from av import FFmpegError

        most_bytes, most_packets = self._packet_bytes + CHUNK, self._packet_count + MOST_PACKETS
        try:
            for packet in packets:
                self._packet_count += 1
                if packet.size:
                    gatherer = self._gatherers[packet.stream_index]
                    self._packet_bytes += packet.size
                    self._offset = self._offset if packet.pos is None else self._start + packet.pos
                    if packet.is_corrupt and not (any(self._ending) and feed.is_at_end()):
                        self.report(
                            DAMAGED,
                            self._offset,
                            "the packet is cut short or corrupt",
                            self.outer(gatherer.track),
                        )
                    gatherer.add(packet, self._offset)
                if self._packet_bytes >= most_bytes or self._packet_count >= most_packets:
                    return True
        except (FFmpegError, OSError, ValueError, IndexError, EOFError) as error:
            # FFmpeg ends every GXF file with an error, and which one depends on its version.
            if not (self._is_gxf and feed.is_at_end()):
                self.report(DAMAGED, self._offset, f"nothing can be read past here: {reason(error)}")
        return False

    def _state_lengths(self) -> bool:
        """Says whether a track ends early. FFmpeg shortens the duration of a cut AVI, but not its count."""
        is_short = False
        for gatherer in self._gatherers.values():
            stream, track = gatherer.stream, gatherer.track
            # The times of coded audio are too loose in these containers to be held against a length.
            if track.pcm:
                stored = gatherer.size / (track.pcm.frame_bytes * track.pcm.rate)
                length = StatedLength(
                    name=track.label,
                    stated=float(max(stream.duration or 0, stream.frames) * (stream.time_base or 0)),
                    stored=stored,
                    precision=DURATION_SLACK,
                    offset=gatherer.last_offset,
                    position=stored,
                    track=self.outer(track),
                )
                self.state_length(length)
                is_short |= length.is_short
        return is_short
