"""One frame, as users see it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import zip_longest
from typing import TYPE_CHECKING, Any

from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.inspection import equip_classes
from mlpkit.core.grammar.trees import Leaf
from mlpkit.core.grammar.values import FieldValue, describe
from mlpkit.core.stream.frames import Frame, StoredFrame
from mlpkit.core.timecode import Timecode
from mlpkit.dolby_e.info import Channel, Program
from mlpkit.dolby_e.read import programs
from mlpkit.dolby_e.read.metadata import Metadata
from mlpkit.dolby_e.syntax import AC3, AC3_EXTENSION, FRAME, METADATA, PROGRAM, SYNC_WORDS

if TYPE_CHECKING:

    class _Typed(Frame, ksy.DolbyEFrameFields, ksy.DolbyEMetadataFields):
        @property
        def tree(self) -> ksy.DolbyEFrame: ...
else:
    _Typed = Frame


class DolbyEFrame(_Typed):
    """`data` is the descrambled frame. The metadata's fields are attributes too, as are the frame's."""

    _grammar = FRAME

    def __init__(
        self,
        stored: StoredFrame,
        metadata: Metadata,
        row: int,
        spare: bytes,
        guard_band: int | None,
        descriptions: Sequence[str | None],
    ) -> None:
        super().__init__(stored)
        self._metadata_bytes, self.bit_depth = metadata.stored(row)
        # The words that follow the meter segment in the burst, packed.
        self.spare = spare
        self.guard_band, self._descriptions = guard_band, descriptions
        self._is_parsed = bool(metadata.parsed[row])
        self._meters = metadata.meters[..., row].tolist()

    def _parse(self) -> tuple[trees.Tree, str | None]:
        return FRAME.parse_leniently(self.data)

    @cached_property
    def _metadata(self) -> ksy.DolbyEMetadata:
        """Parsed by itself, which is ten times as quick as with the audio."""
        metadata = METADATA.parse_leniently(self._metadata_bytes, self.bit_depth)[0]
        equip_classes()
        return metadata

    def _field(self, name: str) -> object:
        return trees.attribute(self._metadata, name) if name in METADATA.attributes else super()._field(name)

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *METADATA.attributes})

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in super().__getstate__().items() if name != "_metadata"}

    @property
    def timecode(self) -> Timecode | None:
        return programs.timecode_of(self._metadata) if self._is_parsed else None

    @property
    def user_bits(self) -> str | None:
        return programs.user_bits_of(self._metadata) if self._is_parsed else None

    @property
    def programs(self) -> tuple[Program, ...]:
        """Empty if the metadata is damaged."""
        return programs.programs_of(self._metadata, self._descriptions) if self._is_parsed else ()

    @property
    def channels(self) -> tuple[Channel, ...]:
        """In wire order."""
        return programs.channels_of(self._metadata, *self._meters) if self._is_parsed else ()

    @property
    def audio(self) -> tuple[tuple[bytes, bytes], ...]:
        """Each channel's coded audio for the two halves of the frame, in wire order, as builders take it."""
        tree: ksy.DolbyEFrame = self.tree
        early, late = (
            [trees.write(channel) for part in segment for channel in part.channel_subsegment]
            for segment in (tree.audio_segment, trees.optional(lambda: tree.audio_extension_segment) or ())
        )
        return tuple(zip_longest(early, late, fillvalue=b""))

    def fields(self) -> tuple[FieldValue, ...]:
        return describe(self._parsed[0], self._meaning)

    def _meaning(self, leaf: Leaf) -> str | None:
        """Adds what no single field of the grammar can say."""
        field, raw = leaf.field, leaf.value
        if field is FRAME.sync_word:
            return SYNC_WORDS.words(raw)
        if field is PROGRAM.description_text and raw in programs.TEXT:
            return repr(chr(raw))
        if field in AC3_EXTENSION.fields and self._is_parsed:
            settings = programs.ac3_settings(self._metadata)
            is_used = settings and programs.applies(settings[leaf.owner_index], field)
            return field.gain(raw) if is_used else programs.NOT_USED
        if field is AC3.ac3_bsmod and self._is_parsed and raw in AC3.ac3_bsmod.table.column.if_mono:
            return programs.ac3_words(leaf.owner, field)
        return None
