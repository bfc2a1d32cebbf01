"""What a stream's headers say about its audio, less all that may differ from one frame to the next."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from mlpkit.core.grammar import ksy, trees
from mlpkit.core.text import counted
from mlpkit.dts.syntax import (
    ASSET,
    ASSET_FORMAT,
    BUFFER_MODELS,
    COMPONENTS,
    CONSTRUCTIONS,
    CORE,
    CORE_SLOT,
    PROFILES,
    SLOTS,
    SOURCE,
    SPEAKER_ACTIVITY,
    STATIC,
    XXCH,
)

LFE_NAMES = frozenset(name for row in SPEAKER_ACTIVITY if row.lfe for name in row.channels)
CORE_MASK, LOSSLESS_MASK = 1 << COMPONENTS.named.core, 1 << COMPONENTS.named.ext_xll
# For the id of each extension in a core, its bit among the components.
CORE_EXTENSIONS = {
    CORE.ext_audio_id.table.named.xch: COMPONENTS.named.core_xch,
    CORE.ext_audio_id.table.named.x96: COMPONENTS.named.core_x96,
    CORE.ext_audio_id.table.named.xxch: COMPONENTS.named.core_xxch,
}


@dataclass(frozen=True)
class Asset:
    """`mask` lists its coding components as `nuCoreExtensionMask` does. What is not known is 0."""

    mask: int
    channels: tuple[str, ...] = ()
    sample_rate: int = 0
    bit_depth: int = 0
    language: str | None = None
    mastered_for_es: bool = False

    @property
    def construction(self) -> int | None:
        return CONSTRUCTIONS.column.mask.code_for(self.mask)

    @property
    def components(self) -> tuple[str, ...]:
        return COMPONENTS.channels(self.mask)

    @property
    def is_lossless(self) -> bool:
        return bool(self.mask & LOSSLESS_MASK)

    @property
    def profile(self) -> str:
        """The first row of the table that lists one of its components."""
        names = {row.name for row in COMPONENTS if self.mask >> row.code & 1}
        code = next((row.code for row in PROFILES if names.intersection(row.components)), PROFILES.named.core)
        if code == PROFILES.named.core and self.mastered_for_es:
            code = PROFILES.named.es
        return PROFILES.words(code) if self.mask else "of unknown coding"

    @property
    def richness(self) -> tuple[int, int, bool, int]:
        return len(self.channels), self.sample_rate, self.is_lossless, len(self.components)


@dataclass(frozen=True)
class Substream:
    slot: int
    assets: tuple[Asset, ...]
    # A frame lasts `samples` periods of `clock`.
    samples: int = 0
    clock: int = 0
    mixer_outputs: tuple[tuple[str, ...], ...] = ()
    # Of a core, for the legacy descriptor.
    amode: int = 0
    rate_code: int = 0

    @property
    def name(self) -> str:
        return SLOTS[self.slot]

    @property
    def duration(self) -> float:
        return self.samples / self.clock if self.clock else 0.0

    @property
    def needs_core(self) -> bool:
        return self.slot != CORE_SLOT and any(asset.mask & CORE_MASK for asset in self.assets)

    @property
    def outputs(self) -> list[tuple[str, ...]]:
        """The layouts that it can put out. Mixer outputs count when it has assets of its own to mix."""
        return [asset.channels for asset in self.assets] + (
            [*self.mixer_outputs] if len(self.assets) > 1 else []
        )


class BufferLimits(NamedTuple):
    size: int
    rate: int
    is_lossless: bool


@dataclass(frozen=True)
class Configuration:
    """The substreams of an access unit."""

    substreams: tuple[Substream, ...]

    @property
    def duration(self) -> float:
        return self.substreams[0].duration

    @cached_property
    def assets(self) -> list[Asset]:
        return [asset for substream in self.substreams for asset in substream.assets]

    @cached_property
    def richest(self) -> Asset:
        return max(self.assets, key=lambda asset: asset.richness)

    @cached_property
    def channels(self) -> tuple[str, ...]:
        layouts = [layout for substream in self.substreams for layout in substream.outputs]
        return max([self.richest.channels, *layouts], key=len)

    @property
    def core(self) -> Substream | None:
        return self.substreams[0] if self.substreams[0].slot == CORE_SLOT else None

    @property
    def is_core_alone(self) -> bool:
        return self.substreams[-1].slot == CORE_SLOT

    @cached_property
    def slots(self) -> int:
        return sum(1 << substream.slot for substream in self.substreams)

    @cached_property
    def buffer_model(self) -> BufferLimits:
        is_lossless, named = any(asset.is_lossless for asset in self.assets), BUFFER_MODELS.named
        row = BUFFER_MODELS[
            named.core if self.is_core_alone else named.lossless if is_lossless else named.other
        ]
        return BufferLimits(row.size, row.rate, is_lossless)

    def __str__(self) -> str:
        asset = self.richest
        return (
            f"{asset.profile}, {len(self.channels)} channels, {asset.sample_rate} Hz, {asset.bit_depth} bits"
        )

    def change_to(self, other: Configuration) -> str:
        if str(self) != str(other):
            return f"from {self} to {other}"
        if self.slots != other.slots:
            return f"to {', '.join(substream.name for substream in other.substreams)}"
        return "in its speakers, coding, frame duration or nominal rate"


def is_language_code(text: str) -> bool:
    return 8 * len(text) == ASSET_FORMAT.language_descriptor.bits and text.isascii() and text.isalpha()


def lfe_count(channels: tuple[str, ...]) -> int:
    return sum(name in LFE_NAMES for name in channels)


def may_hide_lfe(channels: tuple[str, ...]) -> bool:
    """An extension need not say which speakers its channels are for."""
    return not channels or channels[-1:] == _numbered(len(channels))[-1:]


def layout_words(channels: tuple[str, ...]) -> str:
    lfe = lfe_count(channels)
    return counted(len(channels), "channel") + (
        f" ({len(channels) - lfe}.{lfe})" if not may_hide_lfe(channels) else ""
    )


def _numbered(count: int) -> tuple[str, ...]:
    return tuple(f"Ch{number + 1}" for number in range(count))


def of_core(header: ksy.DtsCoreHeader, xxch: ksy.DtsXxchHeader | None) -> Substream:
    modes, extensions = CORE.amode.table, CORE.ext_audio_id.table
    channels = tuple(modes.column.channels.get(header.amode, _numbered(header.source.pchs + 1)))
    channels += tuple(CORE.lff.table.column.channels.get(header.lff, ()))
    clock = rate = CORE.sfreq.value(header.sfreq)
    mask = CORE_MASK
    if header.ext_audio and header.ext_audio_id in extensions:
        extension = extensions[header.ext_audio_id]
        mask |= 1 << CORE_EXTENSIONS[extension.code]
        channels += tuple(extension.channels or ())
        rate *= extension.factor or 1
    if xxch:
        speakers = xxch.nu_core_spkr_activity_mask.value
        for added in xxch.channel_sets:
            speakers |= added.nu_xxch_spkr_layout_mask.value << XXCH.first_added_speaker
        channels = XXCH.nu_core_spkr_activity_mask.table.channels(speakers)
    resolution = SOURCE.pcmr.table[header.source.pcmr]
    asset = Asset(mask, channels, rate, resolution.value, mastered_for_es=bool(resolution.es))
    samples = CORE.nblks.scaled(header.nblks)
    return Substream(CORE_SLOT, (asset,), samples, clock, amode=int(header.amode), rate_code=int(header.rate))


def of_extension(header: ksy.DtsExtensionHeader) -> Substream:
    substream = Substream(CORE_SLOT + 1 + header.n_ext_ss_index, tuple(map(_asset, header.assets)))
    if not (static := trees.optional(lambda: header.static_fields)):
        return substream
    masks = static.mixing.nu_mix_out_ch_mask if static.b_mix_metadata_enbl else ()
    return replace(
        substream,
        samples=STATIC.nu_ex_ss_frame_duration_code.scaled(static.nu_ex_ss_frame_duration_code),
        clock=STATIC.nu_ref_clock_code.value(static.nu_ref_clock_code) or 0,
        mixer_outputs=tuple(SPEAKER_ACTIVITY.channels(mask.speakers.value) for mask in masks),
    )


def _asset(descriptor: ksy.DtsExtensionHeader.AssetDescriptor) -> Asset:
    mask = ASSET.nu_coding_mode.table.column.mask.get(descriptor.nu_coding_mode)
    mask = descriptor.components.nu_core_extension_mask if mask is None else mask
    if not (format := trees.optional(lambda: descriptor.format)):
        return Asset(mask)
    language = None
    if format.b_language_descr_present:
        letters = format.language_descriptor.to_bytes(ASSET_FORMAT.language_descriptor.bits // 8, "big")
        language = letters.decode() if letters.isalpha() else None
    rate = ASSET_FORMAT.nu_max_sample_rate.value(format.nu_max_sample_rate)
    depth = ASSET_FORMAT.nu_bit_resolution.scaled(format.nu_bit_resolution)
    return Asset(mask, _channels(format), rate, depth, language)


def _channels(format: ksy.DtsExtensionHeader.AssetFormat) -> tuple[str, ...]:
    """Names for all of an asset's channels: its speakers, where it says which they are."""
    count = ASSET_FORMAT.nu_total_num_chs.scaled(format.nu_total_num_chs)
    if not format.b_one_2_one_map_channels_2_speakers:
        kinds = ASSET_FORMAT.nu_representation_type.table
        named = tuple(kinds.column.channels.get(format.nu_representation_type, ()))
        return named or _numbered(count)
    speakers = format.speaker_map
    named = SPEAKER_ACTIVITY.channels(speakers.nu_spkr_activity_mask.value) if speakers.num_mask_bits else ()
    return named + _numbered(count)[len(named) :]


def configuration_of(substreams: list[Substream]) -> Configuration:
    """An extension that leaves out its static fields is taken to have the format of the core."""
    if not substreams:
        return Configuration((Substream(CORE_SLOT + 1, (Asset(0),)),))
    core = substreams[0]
    for index, substream in enumerate(substreams):
        if not substream.samples and core.slot == CORE_SLOT:
            asset = replace(core.assets[0], mask=substream.assets[0].mask)
            substreams[index] = Substream(substream.slot, (asset,), core.samples, core.clock)
    return Configuration(tuple(substreams))
