"""Sets each field of a descriptor against the stream that it describes."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from mlpkit.core.grammar.fields import AnyField
from mlpkit.core.grammar.tables import Structure
from mlpkit.core.grammar.trees import Tree
from mlpkit.dts.options import Form
from mlpkit.dts.rates import Rate, Rates
from mlpkit.dts.substreams import Asset, Substream, lfe_count, may_hide_lfe
from mlpkit.dts.syntax import ASSETS, CORE_SLOT, HD, HD_ASSET, HD_SUBSTREAM, LEGACY, SLOTS
from mlpkit.dts.transport import derivation
from mlpkit.dts.transport.build import LANGUAGE
from mlpkit.dts.transport.descriptors import FORMS
from mlpkit.dts.transport.signalling import AudioDescriptor


@dataclass(frozen=True)
class Difference:
    """A `minor` one is a habit of some multiplexers, or concerns what a stream cannot prove."""

    path: str
    signalled: str
    true: str
    minor: bool = False

    def __str__(self) -> str:
        return f"{self.path} is signalled as {self.signalled}, but the stream has {self.true}"


def likeliest(descriptor: AudioDescriptor, rates: Rates) -> AudioDescriptor:
    """A DTS-HD descriptor with a wrong flag or length reads as a legacy one, wrong in nearly every field."""
    if descriptor.form is not Form.LEGACY or descriptor.data[0] != FORMS.named.scte:
        return descriptor
    other = AudioDescriptor.read(descriptor.index, descriptor.data, as_hd=True)
    as_legacy = sum(not each.minor for each in differences(descriptor, rates))
    if not rates.configuration.core:
        # No legacy descriptor fits a stream without a core.
        return other if HD.substream_core_flag.name in other.fields else descriptor
    return other if as_legacy > len(list(differences(other, rates))) + 1 else descriptor


def differences(descriptor: AudioDescriptor, rates: Rates, *, ended: bool = False) -> Iterator[Difference]:
    """With `ended`, the rates are those of the whole stream, so one that has not varied is constant."""
    configuration, fields = rates.configuration, descriptor.fields
    if descriptor.form is Form.LEGACY:
        if configuration.core:
            yield from _in_legacy(fields, configuration.core, rates)
        return
    present = {substream.name: substream for substream in configuration.substreams}
    yield from _unequal(HD, "", fields, {f"{name}_flag": int(name in present) for name in SLOTS})
    # Under a wrong flag, the bytes of one substream are read as another's.
    for name in SLOTS:
        if (name in present) != fields.get(f"{name}_flag"):
            return
        if name in present and name in fields:
            yield from _in_substream(fields[name], present[name], rates, ended)


def _shown(kind: Structure[Tree], name: str, raw: int) -> str:
    meaning = kind[name].meaning(raw)
    return f"{raw} ({meaning})" if meaning else str(raw)


def _unequal(
    kind: Structure[Tree], prefix: str, fields: dict[str, Any], true: dict[str, Any]
) -> Iterator[Difference]:
    for name, value in true.items():
        if isinstance(value, int) and fields.get(name, value) != value:
            yield Difference(prefix + name, _shown(kind, name, fields[name]), _shown(kind, name, value))


def _without_code(
    field: AnyField, prefix: str, fields: dict[str, Any], true: dict[str, Any], has: str
) -> Iterator[Difference]:
    """Where no code stands for what the stream has, every code that stands for something else is wrong."""
    raw = fields.get(field.name)
    if raw is not None and true[field.name] is None and (not field.codes or raw in field.table):
        shown = f"{raw} ({field.meaning(raw)})" if field.meaning(raw) else str(raw)
        yield Difference(prefix + field.name, shown, f"{has}, for which there is no code")


def _unknown_fields(substream: Substream) -> Iterator[str]:
    """Those that the stream's headers leave open."""
    outputs = substream.outputs
    if substream.slot != CORE_SLOT and any(map(may_hide_lfe, outputs)) and not any(map(lfe_count, outputs)):
        yield HD_SUBSTREAM.lfe_flag.name
    if not any(asset.bit_depth for asset in substream.assets):
        yield HD_SUBSTREAM.sample_resolution.name


def _in_substream(
    fields: dict[str, Any], substream: Substream, rates: Rates, ended: bool
) -> Iterator[Difference]:
    true = derivation.substream_fields(substream, rates)
    mixes = [len(layout) for layout in substream.mixer_outputs]
    # An asset that is mixed into another stream may be signalled with the channels of that mix.
    if fields.get(HD_SUBSTREAM.channel_count.name) in mixes and len(substream.assets) == 1:
        true |= {HD_SUBSTREAM.channel_count.name: None, HD_SUBSTREAM.lfe_flag.name: None}
    true |= dict.fromkeys(_unknown_fields(substream))
    yield from _unequal(HD_SUBSTREAM, f"{substream.name}.", fields, true)
    if rate_hz := max(asset.sample_rate for asset in substream.assets):
        yield from _without_code(
            HD_SUBSTREAM.sampling_frequency, f"{substream.name}.", fields, true, f"{rate_hz} Hz"
        )
    if (count := max(map(len, substream.outputs))) >= HD_SUBSTREAM.channel_count.modulus and not mixes:
        yield from _without_code(
            HD_SUBSTREAM.channel_count, f"{substream.name}.", fields, true, f"{count} channels"
        )
    for index, (signalled, asset) in enumerate(zip(fields.get(ASSETS, ()), substream.assets, strict=False)):
        prefix = f"{substream.name}.assets[{index}]."
        coding = {HD_ASSET.asset_construction.name: asset.construction}
        yield from _unequal(HD_ASSET, prefix, signalled, coding)
        if asset.components:
            yield from _without_code(
                HD_ASSET.asset_construction, prefix, signalled, coding, " + ".join(asset.components)
            )
        if asset.language and signalled.get(LANGUAGE, asset.language).lower() != asset.language.lower():
            yield Difference(prefix + LANGUAGE, repr(signalled[LANGUAGE]), repr(asset.language), minor=True)
        if (rate := rates.of(substream, index)) and rate.duration:
            yield from _in_rate(prefix, signalled, asset, rate, ended)


def _in_rate(
    prefix: str, fields: dict[str, Any], asset: Asset, rate: Rate, ended: bool
) -> Iterator[Difference]:
    is_scaled, vbr_flag = fields.get(HD_ASSET.post_encode_br_scaling_flag.name), HD_ASSET.vbr_flag.name
    field = HD_ASSET.bit_rate_scaled if is_scaled else HD_ASSET.bit_rate
    if (name := field.name) not in fields:
        return
    varies = asset.is_lossless or rate.varies
    true = "lossless audio, whose rate varies" if asset.is_lossless else f"a rate of {rate}"
    if fields[vbr_flag] != varies and (varies or ended):
        yield Difference(prefix + vbr_flag, str(fields[vbr_flag]), true, minor=True)
    kbps = field.scaled(fields[name])
    if kbps:
        is_right = not varies and rate.allows(kbps)
    else:
        is_right = varies or fields[vbr_flag] or round(rate.typical) >= field.scaled(field.modulus)
    if not is_right:
        cause = " by post_encode_br_scaling_flag" if is_scaled else ""
        minor = asset.is_lossless or (varies and (not kbps or rate.allows(kbps)))
        yield Difference(prefix + name, f"{kbps:g} kbit/s{cause}", true, minor)


def _in_legacy(fields: dict[str, Any], core: Substream, rates: Rates) -> Iterator[Difference]:
    true, rate = derivation.legacy_fields(core, rates), rates.of(core, 0)
    size = LEGACY.fsize.scaled(fields.get(LEGACY.fsize.name, 0))
    if rate and rate.least <= size <= rate.most:
        del true[LEGACY.fsize.name]
    habits = {
        LEGACY.fsize.name: rate and size == rate.most + 1,
        LEGACY.sample_rate_code.name: LEGACY.sample_rate_code.value(
            fields.get(LEGACY.sample_rate_code.name, 0)
        )
        == core.clock,
    }
    uncoded = _without_code(LEGACY.sample_rate_code, "", fields, true, f"{core.assets[0].sample_rate} Hz")
    for found in (*_unequal(LEGACY, "", fields, true), *uncoded):
        yield Difference(found.path, found.signalled, found.true, bool(habits.get(found.path)))
