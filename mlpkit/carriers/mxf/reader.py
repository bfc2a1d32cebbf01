"""MXF: the metadata says which tracks there are, and a walk through the file finds their sound."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import BinaryIO

from mlpkit.carriers.common.container import Container
from mlpkit.carriers.common.extents import ExtentReader
from mlpkit.carriers.common.lengths import StatedLength
from mlpkit.carriers.mxf import checksums, data_flags
from mlpkit.carriers.mxf.essence import Essence
from mlpkit.carriers.mxf.items import Items, Role
from mlpkit.carriers.mxf.listings import Listing
from mlpkit.carriers.mxf.metadata import find_footer, partition_of, read_metadata
from mlpkit.carriers.mxf.packages import Packages, Programme, Sound
from mlpkit.carriers.mxf.walk import Break, Fault, walk
from mlpkit.core.stream.tracks import Declaration, Piece, Track
from mlpkit.files.source import CHUNK, seeking

# Seconds by which a stated length may honestly be off, which is less than a frame.
DURATION_SLACK = 0.03
# A step of the walk ends after this many items, if it has not found a CHUNK of sound.
ITEMS_A_STEP = 1 << 12


class Mxf(Container):
    name, can_be_sampled, takes_pcm = "MXF", True, True
    _essence: Essence | None = None

    def _pieces(self) -> Iterator[Piece]:
        self._start = self.source.position
        with seeking(self.source) as file:
            programme, is_suspect = self._read_header(Items(file))
            self.state_video(programme.video)
            self.timeline.timecode = programme.timecode
            tracks = {sound.number: self._track_of(sound) for sound in programme.sounds}
            reader, items = ExtentReader(self, file, tracks), Items(file)
            self._essence = Essence(
                self, items, reader, programme.sounds, is_suspect or self.request.sample_from > 0
            )
            yield from reader.pieces(self._walk(items, reader, self._essence))

    def declare_pcm(
        self, channels: Collection[int], coded: Collection[int], source: BinaryIO, output: BinaryIO
    ) -> None:
        cleared = {}
        for track in self.tracks:
            # A merged track has a number for each channel.
            for index, number in enumerate(track.numbers):
                own = track.file_channels[index :: len(track.numbers)]
                if columns := [column for column, each in enumerate(own) if each in channels]:
                    cleared[number] = data_flags.Cleared(columns, any(each in coded for each in own))
        data_flags.clear(source, output, self._start, cleared)

    def finish_edit(self, tracks: Collection[Track], source: BinaryIO, output: BinaryIO) -> None:
        if self._essence and self._essence.checksums.were_found:
            checksums.renew(source, output, self._start)

    def _read_header(self, items: Items) -> tuple[Programme, bool]:
        """Also says whether the footer is not where the header says, which is a sign of damage."""
        header = items.at(self._start)
        pack = partition_of(items, header) if header and header.key.role is Role.HEADER else None
        if not header or not pack:
            raise self.unreadable("it does not start with a whole header partition")
        footer = find_footer(items, self._start, pack.footer_partition)
        footer_pack = footer and partition_of(items, footer)
        copies = [read_metadata(items, header)]
        found = [Packages(copies[0]).programme()]
        if (
            footer
            and footer_pack
            and footer_pack.header_byte_count
            and (copies[0].fault or not found[0] or not copies[0].is_final)
        ):
            copies.insert(0, read_metadata(items, footer))
            found.insert(0, Packages(copies[0]).programme())
        usable = [(copy, each) for copy, each in zip(copies, found, strict=True) if each]
        if not usable:
            raise self.unreadable("its metadata has no material package, which lists the tracks")
        copy, programme = min(usable, key=lambda each: bool(each[0].fault))
        if copy.fault and not any(sound.pcm for sound in programme.sounds):
            raise self.unreadable(copy.fault[1])
        self._metadata_fault = copy.fault or copies[-1].fault
        is_in_place = footer and footer_pack and footer.offset == self._start + footer_pack.this_partition
        return programme, not is_in_place

    def _track_of(self, sound: Sound) -> Track:
        declaration = Declaration(
            offset=sound.declared_at,
            codec=sound.codec,
            language=sound.language,
            title=sound.title,
            shown_until=sound.shown_until,
        )
        tick = 1 / sound.pcm.rate if sound.pcm else 0
        track = Track(
            self.name,
            sound.pcm,
            declaration,
            name=f"track {sound.number}",
            tick=tick,
            numbers=(sound.number,),
        )
        if sound.obstacle:
            self.leave_unread(f"{track.label} {sound.obstacle}", track)
        elif not sound.pcm:
            self.is_read(track, str(sound.codec))
            track.give_up()
        elif sound.has_further_clips:
            self.leave_unchecked(f"where {track.label} plays after its first clip")
        return track

    def _walk(self, items: Items, reader: ExtentReader, essence: Essence) -> Iterator[None]:
        # A clip-wrapped track is one long element. Its queue keeps to the limit, and the walk goes past it.
        limit, queued, count = self.request.sample_from + (reader.limit or items.file.size), 0, 0
        start = (
            (items.next_key(self.request.sample_from, limit) or items.file.size)
            if self.request.sample_from
            else self._start
        )
        steps = walk(items, start, reader.limit)
        found = next(steps, None)
        while found is not None:
            if isinstance(found, Break):
                self._meet(found, reader, essence)
            elif (offset := found.start if isinstance(found, Listing) else found.offset) > limit:
                self.source.meet_limit()
                break
            elif count >= ITEMS_A_STEP or queued >= CHUNK:
                essence.flush()
                self.source.reach(offset)
                queued = count = 0
                yield None
                continue
            elif isinstance(found, Listing):
                head, found = found.split(limit, CHUNK - queued)
                queued, count = queued + essence.meet_each(head, not reader.is_cut), count + len(head)
                if len(found):
                    continue
            else:
                key, _, value, end = found
                queued, count = queued + essence.meet(found, not reader.is_cut), count + 1
                if end - value > CHUNK and key.role in (Role.SOUND, Role.PICTURE):
                    limit += end - value
            found = next(steps, None)
        essence.flush()
        self._judge_end(items.file.size, essence)

    def _meet(self, found: Break, reader: ExtentReader, essence: Essence) -> None:
        if found.fault is Fault.SECOND_FILE:
            self.report_second_file(found.offset)
            return
        if found.fault is Fault.BROKEN:
            essence.meet_break(found.skipped, found.offset)
        reader.is_cut |= found.fault is Fault.CUT
        what = "the file is cut short" if found.fault is Fault.CUT else "the structure is broken"
        self.report_damage(found.offset, f"{what}: {found.cause}", essence.reached)

    def _judge_end(self, size: int, essence: Essence) -> None:
        """What is already explained by damage is not reported again."""
        if self._metadata_fault and not self.is_damaged:
            self.report_damage(
                self._metadata_fault[0], f"the structure is broken: {self._metadata_fault[1]}", None
            )
        if essence.first_unlisted and not self.is_damaged:
            offset, position = essence.first_unlisted
            self.report_damage(
                offset, "the structure is broken: there is sound that no track lists", position
            )
        for number, elements in essence.tracks.items():
            sound, queue = elements.sound, elements.queue
            if number in essence.encrypted:
                self.leave_unchecked(f"{queue.track.label} is encrypted", queue.output)
                continue
            self.state_length(
                StatedLength(
                    name=queue.track.label,
                    stated=sound.duration,
                    stored=elements.reached - sound.start,
                    precision=DURATION_SLACK,
                    offset=size,
                    position=elements.reached,
                    track=queue.output if elements.frame else None,
                )
            )
