"""Matroska, MP4/MOV, MXF and Wave64, demultiplexed by PyAV. An offset is the one PyAV gives the packet."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import ExitStack
from typing import Any, NoReturn

from mlpkit.carriers.base import MOST_CHANNELS, Carrier
from mlpkit.carriers.complaints import Complaints
from mlpkit.carriers.container_rules import DAMAGED, RULES, SECOND_FILE, SHORT
from mlpkit.carriers.feed import Feed
from mlpkit.carriers.gathering import MOST_HELD, Gatherer, MonoGatherer
from mlpkit.core import kernels
from mlpkit.core.arrays import Bytes, ints
from mlpkit.core.errors import ReadError
from mlpkit.core.grammar import ksy
from mlpkit.core.stream.tracks import PcmFormat, Piece, Track
from mlpkit.files.source import Source, View, is_seekable, reason, spooled

MAGIC = ksy.file_magic
CONFIRMATION_REACH = 48
# FFmpeg's names for the PCM that may hide a stream.
PCM = re.compile(r"pcm_s(16|24|32)(le|be)")
MOST_TRACKS = 256
SEARCH_LIMIT = 16 << 20
# An index may point at the same bytes again and again, and an absent mono track is filled with silence.
MOST_EXPANSION = 16
FREE_EXPANSION = 64 << 20
# Each packet costs a turn of a Python loop. A track of silent TrueHD units still averages more than this.
LEAST_MEAN_PACKET = 8
FREE_PACKETS = 100_000

OPTIONS = {
    "protocol_whitelist": "none",
    # No decoder runs on the file while FFmpeg looks at its tracks.
    "codec_whitelist": "none",
    # It keeps the packets that it reads meanwhile, and the headers say all that is needed.
    "probesize": str(1 << 16),
    # FFmpeg's parser would drop a damaged TrueHD unit, and those up to the next major sync, without a word.
    # This also clears the `genpts` that PyAV sets, with which packets can pile up.
    "fflags": "noparse+nofillin",
}

# Seconds by which a container's figure may honestly be off. The packets of a Matroska lace have no times.
DURATION_SLACK = {"matroska": 1.0, "mxf": 0.03}
USUAL_DURATION_SLACK = 0.25


def _kind(head: Bytes) -> tuple[int, str, str] | None:
    """Where a container starts, and its name and its demultiplexer."""
    found = []
    for field in (MAGIC.magic, MAGIC.box_type):
        for code, demuxer in field.table.column.demuxer.items():
            name = field.table[code].doc
            if field.read(head, ints([0]))[0] == code:
                return 0, name, demuxer
            if mark := field.table.column.confirmed_by.get(code):
                for at in kernels.find(head, field.stored(code))[:16].tolist():
                    start, near = at - field.at // 8, head[at - field.at // 8 : at + CONFIRMATION_REACH]
                    found += [(start, name, demuxer)] * (start > 0 and bytes.fromhex(mark) in near.tobytes())
    return min(found, key=lambda each: each[0], default=None)


def recognise(head: Bytes) -> int | None:
    kind = _kind(head)
    return kind and kind[0]


def _open_nothing(*arguments: object) -> NoReturn:
    raise PermissionError("a container may not refer to other files")


class Container(Carrier):
    rules, labels_tracks = RULES, True

    def __init__(self, source: Source) -> None:
        super().__init__(source)
        kind = _kind(source.peek(MAGIC.size))
        assert kind
        _, self.name, self._demuxer = kind
        self._start = self._offset = source.position
        self._packet_count = self._packet_bytes = 0
        # The last packet with a time stamp, for each stream of the container.
        self._latest: dict[int, Any] = {}

    def pieces(self) -> Iterator[Piece]:
        try:
            import av
        except ImportError:
            raise ReadError(f'is {self.name}, which needs PyAV: pip install "mlpkit[containers]"') from None
        # Before version 19, PyAV refuses a file with a tag that is not UTF-8 unless told otherwise.
        lenient: dict[str, Any] = (
            {"metadata_errors": "replace"} if int(av.__version__.split(".")[0]) < 19 else {}
        )
        with ExitStack() as stack:
            feed = Feed(self._seekable(stack))
            try:
                with feed.in_use():
                    container = av.open(
                        feed,
                        "r",
                        format=self._demuxer,
                        container_options=OPTIONS,
                        io_open=_open_nothing,
                        buffer_size=1 << 18,
                        **lenient,
                    )
                    stack.enter_context(container)
            except (av.FFmpegError, OSError, ValueError, EOFError) as error:
                raise ReadError(f"is {self.name}, but its header cannot be read: {reason(error)}") from None
            if feed.complaints.has_second_file:
                self.report(SECOND_FILE, self._start, "only the first of the joined files was read")
            self._report_damage(feed.complaints)
            gatherers = self._choose(container, av.stream.Discard.all)
            if gatherers:
                yield from self._demultiplex(container, feed, gatherers)

    def _seekable(self, stack: ExitStack) -> View:
        source = self.source
        read_ahead = source.taken - source.position
        if is_seekable(source.file):
            return View(source.file, source.file.tell() - read_ahead)
        return View(stack.enter_context(spooled(source.file, source.peek(read_ahead).tobytes())), 0)

    def _choose(self, container: Any, discard: Any) -> dict[int, Gatherer]:
        """A gatherer for each stream of the container that is worth reading."""
        if len(container.streams) > MOST_TRACKS:
            raise ReadError(f"has more than {MOST_TRACKS} tracks")
        gatherers: dict[int, Gatherer] = {}
        monos: dict[PcmFormat, list[int]] = {}
        for stream in container.streams.audio:
            context = stream.codec_context
            codec = context.codec.canonical_name if context else "audio of an unknown kind"
            language = None if stream.language == "und" else stream.language
            track = Track(self.name, language=language, in_place=False, name=f"track {stream.index}")
            if (pcm := PCM.fullmatch(codec)) and 0 < context.channels <= MOST_CHANNELS and context.rate > 0:
                track.pcm = PcmFormat(context.channels, int(pcm[1]) // 8, pcm[2] == "be", context.rate)
                if context.channels == 1:
                    monos.setdefault(track.pcm, []).append(stream.index)
                    continue
            self.add_track(track)
            if track.pcm or codec in self.codecs:
                track.search_limit = None if track.pcm else SEARCH_LIMIT
                gatherers[stream.index] = Gatherer(track)
            else:
                track.note({"ac3": "AC-3", "eac3": "E-AC-3"}.get(codec, codec))
        for mono, indexes in monos.items():
            merged = PcmFormat(len(indexes), mono.sample_bytes, mono.big_endian, mono.rate)
            name = f"mono track{'s' * (len(indexes) > 1)} {', '.join(map(str, indexes))}"
            self.add_track(Track(self.name, merged, in_place=False, name=name))
            gatherers |= dict.fromkeys(indexes, MonoGatherer(self.tracks[-1], indexes))
        for stream in container.streams:
            if stream.index not in gatherers:
                stream.discard = discard
        tracks = {gatherer.track for gatherer in gatherers.values()}
        for track in tracks:
            track.has_siblings = len(tracks) > 1
        return dict(sorted(gatherers.items()))

    def _demultiplex(self, container: Any, feed: Feed, gatherers: dict[int, Gatherer]) -> Iterator[Piece]:
        source, every = self.source, list(dict.fromkeys(gatherers.values()))
        packets = container.demux([container.streams[index] for index in gatherers])
        last, room = False, FREE_EXPANSION + MOST_EXPANSION * feed.size
        while not last:
            with feed.in_use():
                last = not self._gather(container, packets, gatherers, feed.complaints)
            if self._packet_count > FREE_PACKETS + self._packet_bytes // LEAST_MEAN_PACKET:
                raise ReadError(f"has packets of less than {LEAST_MEAN_PACKET} bytes on average")
            source.position = max(source.position, self._offset)
            if last:
                source.position = source.taken = source.size or 0
            elif source.limit and source.position >= source.limit:
                source.position = source.taken = source.limit
                last = source.cut_short = True
            source.progress(source.position, source.size)
            # All tracks go together, so that streams are numbered in the container's order.
            for gatherer in every:
                for piece in gatherer.pieces(last):
                    room -= len(piece.data)
                    if room < 0:
                        raise ReadError(f"unpacks to more than {MOST_EXPANSION} times its size")
                    yield piece
            last = last or not any(gatherer.track.wanted for gatherer in every)

    def _gather(
        self, container: Any, packets: Iterator[Any], gatherers: dict[int, Gatherer], complaints: Complaints
    ) -> bool:
        """Takes packets until pieces are due. Says whether more may follow."""
        from av import FFmpegError

        most_bytes = self._packet_bytes + MOST_HELD
        try:
            for packet in packets:
                self._packet_count += 1
                self._report_damage(complaints)
                if not (size := packet.size):
                    continue
                index, position = packet.stream_index, packet.pos
                self._packet_bytes += size
                if position is not None:
                    self._offset = self._start + position
                if packet.pts is not None:
                    self._latest[index] = packet
                if packet.is_corrupt:
                    message = "the packet is cut short or corrupt"
                    self.report(DAMAGED, self._offset, message, gatherers[index].track)
                if gatherers[index].add(index, packet, self._offset) or self._packet_bytes > most_bytes:
                    return True
        except (FFmpegError, OSError, ValueError, IndexError, EOFError) as error:
            self.report(DAMAGED, self._offset, f"nothing can be read past here: {reason(error)}")
        else:
            for index, packet in self._latest.items():
                if not complaints.length_is_guessed:
                    self._check_length(container.streams[index], packet, gatherers[index].track)
        self._report_damage(complaints)
        return False

    def _report_damage(self, complaints: Complaints) -> None:
        """At the last packet before it."""
        for meaning in complaints.take_damage():
            self.report(DAMAGED, self._offset, meaning)

    def _check_length(self, stream: Any, final: Any, track: Track) -> None:
        stated, tick = _stated_seconds(stream, self._demuxer), stream.time_base or 0
        length = float((final.duration or 0) * tick)
        if track.pcm:
            context = stream.codec_context
            length = final.size / (context.channels * track.pcm.sample_bytes * context.rate)
        reached = float(final.pts * tick) + length
        if stated and reached < stated - DURATION_SLACK.get(self._demuxer, USUAL_DURATION_SLACK):
            message = f"track {stream.index} ends at {reached:.3f} s of {stated:.3f} s"
            self.report(SHORT, self._offset, message, track)


def _stated_seconds(stream: Any, demuxer: str) -> float | None:
    if demuxer != "matroska":
        return float((stream.duration or 0) * (stream.time_base or 0))
    # Matroska has a track's length in a tag, and otherwise only that of the longest track.
    if tag := re.fullmatch(r"(\d{1,6}):(\d\d):(\d\d(\.\d+)?)", stream.metadata.get("DURATION", "")):
        return 3600 * int(tag[1]) + 60 * int(tag[2]) + float(tag[3])
    container = stream.container
    return container.duration / 1e6 if container.duration and len(container.streams) == 1 else None
