"""What a major sync says about its stream."""

from __future__ import annotations

import math
from functools import cached_property

from mlpkit.core.grammar import ksy, trees
from mlpkit.core.grammar.trees import Leaf
from mlpkit.core.text import abridged
from mlpkit.truehd.info import OBJECT_PREFIX, Presentation
from mlpkit.truehd.syntax import (
    CH6_SPEAKERS,
    CH8_ALTERNATE_SPEAKERS,
    CH8_SPEAKERS,
    CH16,
    DMLP,
    FBA,
    FBB,
    LEVELS,
    RATES,
    UNIT,
)

STEREO, MONO, LFE = (
    CH6_SPEAKERS.channels(1 << bit)
    for bit in (CH6_SPEAKERS.named.l_r, CH6_SPEAKERS.named.c, CH6_SPEAKERS.named.lfe)
)
SIDES = set(CH6_SPEAKERS[CH6_SPEAKERS.named.ls_rs].channels)
SURROUNDS = {name for row in CH8_SPEAKERS if row.surround for name in row.channels}
STEREO_MODIFIERS = ksy.truehd_major_sync.enums.stereo_modifier
SURROUND_MODIFIERS = ksy.truehd_major_sync.enums.surround_modifier


def nominal_channels(name: str) -> int:
    """The most channels that a presentation of this name may have."""
    return int(name.removesuffix("ch"))


def parse_major_sync(raw: bytes) -> ksy.TruehdMajorSync | ksy.MlpMajorSync:
    return parse_fba(raw) if raw.startswith(FBA.format_sync.magic) else FBB.parse(raw)


def parse_fba(raw: bytes) -> ksy.TruehdMajorSync:
    # A length that is too small for its content is for a rule to report, so the parser is given room.
    return FBA.parse(raw + bytes(FBA.size))


class Configuration:
    """A major sync, leaving aside the fields that the grammar marks `-varies`. It is `fba` or `fbb`."""

    def __init__(self, raw: bytes) -> None:
        self.is_fba = raw.startswith(FBA.format_sync.magic)
        self.syntax = FBA if self.is_fba else FBB
        tree: ksy.TruehdMajorSync | ksy.MlpMajorSync
        if self.is_fba:
            self.fba = tree = parse_fba(raw)
            self.rate_code = self.fba.format_info.audio_sampling_frequency
        else:
            self.fbb = tree = FBB.parse(raw)
            self.rate_code = self.fbb.format_info.audio_sampling_frequency_1
        self.sample_rate = RATES.column.value.get(self.rate_code, 0)
        self.samples_per_unit = RATES.column.samples.get(self.rate_code, 0)
        self.substreams = tree.substreams
        self.fixed_rate = not tree.variable_rate
        self.constant_delay = self.is_fba and bool(self.fba.flags.constant_fifo_delay)
        self.atmos = self.is_fba and bool(self.fba.substream_info.ch16_present)
        self.has_evolution = self.is_fba and bool(self.fba.flags.evolution)
        self.ch16 = trees.optional(lambda: self.fba.channel_meaning.extra.ch16)
        self.leaves = {leaf.path: leaf for leaf in trees.leaves(tree) if not leaf.field.varies}
        self._identity = tuple(int(leaf.value) for leaf in self.leaves.values())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Configuration) and self._identity == other._identity

    def __hash__(self) -> int:
        return hash(self._identity)

    @cached_property
    def channel_count(self) -> int:
        return max(len(presentation.channels) for presentation in self.presentations)

    @property
    def bit_depths(self) -> tuple[int | None, int | None]:
        """Of DVD-Audio's two groups of channels. TrueHD does not state one."""
        if self.is_fba:
            return None, None
        info, depth = self.fbb.format_info, FBB.format_info.quantization_word_length_1
        return depth.value(info.quantization_word_length_1), depth.value(info.quantization_word_length_2)

    @property
    def ch6_substreams(self) -> tuple[int, ...]:
        """Those of TrueHD's 6-channel presentation."""
        return self.presentations[1].substreams if self.is_fba else ()

    @property
    def longest_delay(self) -> int:
        """The samples that a unit may wait in the FIFO."""
        return math.ceil(self.sample_rate * UNIT.max_delay_ms / 1000)

    def dmlp(self, peak_data_rate: int) -> bytes:
        format_info = int.from_bytes(trees.write(self.fba.format_info), "big")
        return trees.write(DMLP.make(format_info=format_info, peak_data_rate=peak_data_rate))

    @cached_property
    def presentations(self) -> tuple[Presentation, ...]:
        if not self.is_fba:
            return self._fbb_presentations()
        info, sources, meaning = self.fba.format_info, self.fba.substream_info, self.fba.channel_meaning
        modifier = STEREO_MODIFIERS.words(info.ch2_presentation_channel_modifier)
        eight = CH8_ALTERNATE_SPEAKERS if self.fba.flags.ch8_alternate_assignment else CH8_SPEAKERS
        found = (
            Presentation("2ch", STEREO, (0,), *_levels(meaning, "2ch"), modifier),
            self._loudspeakers(
                "6ch",
                CH6_SPEAKERS.channels(info.ch6_presentation_channel_assignment),
                FBA.substream_info.ch6_substreams.table.column.substreams.get(sources.ch6_substreams, []),
                info.ch6_presentation_channel_modifier,
            ),
            self._loudspeakers(
                "8ch",
                eight.channels(info.ch8_presentation_channel_assignment),
                FBA.substream_info.ch8_substreams.table.column.substreams.get(sources.ch8_substreams, []),
                info.ch8_presentation_channel_modifier,
            ),
        )
        if not self.ch16:
            return found
        substreams = tuple(FBA.extended_substream_info.table[self.fba.extended_substream_info].substreams)
        return *found, Presentation(
            "16ch", _ch16_channels(self.ch16), substreams, *_levels(self.ch16, "16ch")
        )

    def _fbb_presentations(self) -> tuple[Presentation, ...]:
        table = FBB.format_info.channel_assignment.table
        channels = tuple(table.column.channels.get(self.fbb.format_info.channel_assignment, ()))
        full = Presentation(f"{len(channels)}ch", channels, tuple(range(self.substreams)))
        return (Presentation("2ch", STEREO, (0,)), full) if self.substreams > 1 else (full,)

    def _loudspeakers(
        self, name: str, channels: tuple[str, ...], substreams: list[int], code: int
    ) -> Presentation:
        """A modifier means one thing for two channels, and another where Ls and Rs are the surrounds."""
        # Table 5 takes any two channels, and Table 8 only L and R.
        is_pair = len(channels) == len(STEREO) if name == "6ch" else channels == STEREO
        modifier = STEREO_MODIFIERS.words(code) if is_pair else None
        if set(channels) & SURROUNDS == SIDES and len(channels) > len(STEREO):
            modifier = SURROUND_MODIFIERS.words(code)
        return Presentation(
            name, channels, tuple(substreams), *_levels(self.fba.channel_meaning, name), modifier
        )


def _levels(owner: object, name: str) -> tuple[int, int]:
    dialnorm, mix_level = (field.value(field.of(owner)) for field in LEVELS[name])
    return dialnorm, mix_level


def _ch16_channels(meaning: ksy.TruehdMajorSync.Ch16ChannelMeaning) -> tuple[str, ...]:
    channels: list[str] = []
    if meaning.dyn_object_only:
        channels += LFE * meaning.lfe_present
        objects = CH16.ch16_channel_count.value(meaning.ch16_channel_count) - len(channels)
    else:
        if meaning.has_assignment:
            channels += CH16.ch16_channel_assignment.table.channels(meaning.ch16_channel_assignment)
        elif meaning.has_feeds:
            channels += LFE
        if meaning.has_spatial_format:
            formats = CH16.ch16_intermediate_spatial_format.table
            channels += formats.column.channels.get(meaning.ch16_intermediate_spatial_format, ())
        count = CH16.ch16_dynamic_object_count
        objects = count.value(meaning.ch16_dynamic_object_count) if meaning.has_objects else 0
    return (*channels, *(f"{OBJECT_PREFIX}{number + 1}" for number in range(objects)))


def describe_change(old: Configuration, new: Configuration) -> str:
    def shown(leaf: Leaf) -> str:
        return leaf.field.meaning(int(leaf.value)) or str(int(leaf.value))

    changes = []
    if old.channel_count != new.channel_count:
        changes.append(f"channels {old.channel_count} to {new.channel_count}")
    for path, leaf in new.leaves.items():
        if path in old.leaves and int(old.leaves[path].value) != int(leaf.value):
            changes.append(f"{leaf.field.name} {shown(old.leaves[path])} to {shown(leaf)}")
    return abridged(changes)
