"""Takes the items of an MXF file as they come, and puts each sound element in its track's queue."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import takewhile

from mlpkit.carriers.common.container import Container
from mlpkit.carriers.common.extents import ExtentReader
from mlpkit.carriers.mxf import d10
from mlpkit.carriers.mxf.checksums import Checksums, crc_of
from mlpkit.carriers.mxf.frames import Elements, FrameCounter
from mlpkit.carriers.mxf.items import TYPES, WRAPPINGS, Item, Items, Key, Role
from mlpkit.carriers.mxf.listings import Listing
from mlpkit.carriers.mxf.metadata import PARTITION_ROLES, partition_of
from mlpkit.carriers.mxf.packages import Sound
from mlpkit.core.kernels.klv.terms import count_in
from mlpkit.core.stream.tracks import Track

BY_FRAME = WRAPPINGS.column.by_frame
# Each encrypted track shows in the first frame.
TRIPLETS_READ = 1 << 10
LONGEST_TRIPLET_HEADER = 1 << 7
MOST_BODIES = 1 << 10
# A search for plain frames costs as much as meeting this many items, so it is not made more often.
ITEMS_A_TRY = 64


class Essence:
    def __init__(
        self,
        carrier: Container,
        items: Items,
        reader: ExtentReader,
        sounds: list[Sound],
        is_suspect: bool,
    ) -> None:
        self._carrier, self._items = carrier, items
        self._sounds = sounds
        sizes: defaultdict[Track, dict[int, int]] = defaultdict(dict)
        queues = ((sound, reader.queues.get(sound.number)) for sound in sounds)
        self.tracks = {
            sound.number: Elements(sound, queue, sizes[queue.output]) for sound, queue in queues if queue
        }
        self.checksums = Checksums(items)
        self._bodies: defaultdict[int, FrameCounter] = defaultdict(partial(FrameCounter, is_suspect))
        self._body, self._frames = 0, self._bodies[0]
        # By the last bytes of its key, the track of a sound element in this body, or None if it is not read.
        self._owners: dict[int, Elements | None] = {}
        # By track, the number of the elements that it was given. Two tracks must never become one.
        self._element_numbers: dict[int, int] = {}
        self._latest: Elements | None = None
        self._triplets = self._latest_end = 0
        self.encrypted: set[int] = set()
        # The offset and the position of the first sound that belongs to no track.
        self.first_unlisted: tuple[int, float | None] | None = None

    @property
    def reached(self) -> float | None:
        """The position up to which every track that has started was read."""
        return min((each.reached for each in self.tracks.values() if each.frame), default=None)

    def meet_break(self, skipped: int, offset: int) -> None:
        if self._latest and self._latest_end >= offset:
            self._latest.drop_odd_last()
        self._latest, self.checksums.pending = None, []
        self._frames.meet_break(skipped)

    def meet(self, item: Item, is_whole: bool = True) -> int:
        """Gives the bytes of sound that it queued."""
        key, offset, value, end = item
        role = key.role
        if role is Role.SOUND:
            return self._meet_sound(key, offset, value, end, is_whole)
        if role is Role.PICTURE:
            self._frames.pictures += 1
            del self.checksums.pending[-1:]
        elif role is Role.SYSTEM_PACK:
            opening = self._items.read(value, min(value + TYPES.system_pack.size, end))
            self._frames.meet_system_pack(count_in(opening), offset)
        elif role is Role.SYSTEM_SET:
            self.checksums.open_frame(value, end)
        elif role is Role.ENCRYPTED:
            self._meet_encrypted(value, end)
        elif role in PARTITION_ROLES and (pack := partition_of(self._items, item)):
            self._enter_body(pack.body_sid)
        return 0

    def meet_each(self, listing: Listing, is_whole: bool) -> int:
        """As `meet` for each of its items. Frames that are plain and alike are taken all at once."""
        queued = done = next_try = 0
        for row in listing.openings().tolist():
            if row >= next_try:
                queued += sum(self.meet(item, is_whole) for item in listing[done:row].items())
                frames = self._plain_frames(listing[row:])
                queued += int(frames.sound_bytes.sum())
                done = row + len(frames)
                next_try = max(done, row + ITEMS_A_TRY)
        return queued + sum(self.meet(item, is_whole) for item in listing[done:].items())

    def _plain_frames(self, listing: Listing) -> Listing:
        """Takes the frames at its start that leave nothing to judge, and gives their items."""
        keys, count = listing.cycle()
        sounds = list(takewhile(lambda key: key.role is Role.SOUND, keys))
        others, period = [key.role for key in keys[len(sounds) :]], len(keys)
        plain = {Role.PICTURE, Role.SYSTEM_PACK, *([Role.SYSTEM_SET] if self.checksums.are_absent else [])}
        is_plain = set(others) <= plain and others.count(Role.SYSTEM_PACK) <= 1 and not self.checksums.pending
        if not (count and is_plain and self._are_in_step(sounds)):
            return listing[:0]
        has_packs = Role.SYSTEM_PACK in others
        packs = listing[len(sounds) + others.index(Role.SYSTEM_PACK) :: period] if has_packs else listing[:0]
        count = self._frames.advance_plainly(count, others.count(Role.PICTURE), packs.count, packs.offset)
        for index, key in enumerate(sounds if count else ()):
            elements, own = self._owners[key.number], listing[index : count * period : period]
            assert elements
            elements.add_each(own.value.tolist(), (own.end - own.value).tolist())
            self._latest, self._latest_end = elements, int(own.end[-1])
        return listing[: count * period]

    def _are_in_step(self, keys: list[Key]) -> bool:
        """Whether each element is stored plainly, and is what a track of its own needs next."""
        owners = {self._owners.get(key.number) for key in keys}
        is_plain = all(key.detail in BY_FRAME and key.detail != WRAPPINGS.named.d10 for key in keys)
        return (
            is_plain
            and len(owners) == len(keys)
            and all(each and each.frame == self._frames.index + 1 for each in owners)
        )

    def _enter_body(self, body: int) -> None:
        if body not in (0, self._body) and len(self._bodies) < MOST_BODIES:
            self._body, self._frames, self._owners = body, self._bodies[body], {}

    def _meet_sound(self, key: Key, offset: int, value: int, end: int, is_whole: bool) -> int:
        if key.number not in self._owners:
            self._owners[key.number] = self._owner_of(key, offset)
        elements, frames = self._owners[key.number], self._frames
        stated_at = self.checksums.pending.pop() if self.checksums.pending else None
        if elements is None or frames.is_adrift:
            return 0
        if key.detail in BY_FRAME and (frame := frames.frame_of(elements)) > elements.frame:
            if frame - 1 > frames.explained:
                cause = f"{elements.queue.track.label} has no element in the frame before this one"
                self._carrier.report_damage(
                    offset, f"the structure is broken: {cause}", elements.reached, None
                )
            elements.skip_to(frame, offset)
        if (
            stated_at
            and is_whole
            and crc_of(self._items.file, value, end) != self.checksums.stated(stated_at)
        ):
            cause = f"the CRC-32 of an element of {elements.queue.track.label} fails"
            self._carrier.report_damage(offset, cause, elements.reached, elements.queue.output)
        start, size = (
            self._d10_words(elements, value, end)
            if key.detail == WRAPPINGS.named.d10
            else (value, end - value)
        )
        elements.add(start, size)
        self._latest, self._latest_end = elements, end
        return size

    def _d10_words(self, elements: Elements, value: int, end: int) -> tuple[int, int]:
        """Where the samples start, and their size. Writers may pad the element to a fixed length."""
        start, queue = value + d10.HEADER.size, elements.queue
        header, problem = d10.HEADER.parse_leniently(self._items.read(value, min(start, end)))
        if problem:
            return value, 0
        if not queue.unpack and not elements.frame and (pcm := queue.track.pcm):
            if pcm.channels > d10.SLOTS or 8 * pcm.sample_bytes > d10.WORD.audio.bits:
                self._carrier.leave_unchecked(f"{queue.track.label} is more than D-10 can hold", queue.output)
                queue.output.give_up()
                return value, 0
            unlisted = f"{queue.track.label} has audio beyond the {pcm.channels} channels that it states"
            queue.unpack = d10.Unpacker(
                pcm, bool(header.has_flags), partial(self._carrier.leave_unchecked, unlisted)
            )
            queue.grain = d10.SAMPLE_SIZE
        stored = (end - start) // d10.SAMPLE_SIZE
        return start, min(header.sample_count or stored, stored) * d10.SAMPLE_SIZE

    def _candidates(self, number: int) -> Iterator[Sound]:
        """The best first. A lone track need not state the number of its elements."""
        stored = [each for each in self._sounds if each.element == number]
        yield from (each for each in stored if each.body == self._body)
        yield from stored
        here = [each for each in self._sounds if each.number in self.tracks and each.body in (0, self._body)]
        if len(here) == 1 and not self.tracks[here[0].number].frame:
            yield here[0]

    def _owner_of(self, key: Key, offset: int) -> Elements | None:
        sound = next(self._candidates(key.number), None)
        if sound and self._element_numbers.setdefault(sound.number, key.number) == key.number:
            return self.tracks.get(sound.number)
        self._frames.is_suspect = True
        self.first_unlisted = self.first_unlisted or (offset, self.reached)
        self._carrier.leave_unchecked(f"sound that no track lists, in elements numbered {key.number:08x}")
        return None

    def _meet_encrypted(self, value: int, end: int) -> None:
        self._triplets += 1
        if self._triplets <= TRIPLETS_READ:
            data = self._items.read(value, min(end, value + LONGEST_TRIPLET_HEADER))
            triplet, problem = TYPES.encrypted_triplet.parse_leniently(data)
            if not problem:
                self.encrypted |= {
                    each.number for each in self._sounds if each.element == triplet.source_key.item
                }

    def flush(self) -> None:
        for elements in self.tracks.values():
            elements.flush()
