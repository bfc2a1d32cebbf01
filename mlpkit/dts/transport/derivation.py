"""Annex A and Annex B: the fields of a descriptor, from the stream's own headers."""

from typing import Any

from mlpkit.core.errors import UsageError
from mlpkit.core.stream.history import History
from mlpkit.dts.options import Form
from mlpkit.dts.rates import Rates, principal
from mlpkit.dts.substreams import LFE_NAMES, Substream
from mlpkit.dts.syntax import ASSETS, COMPONENTS, CORE, HD_ASSET, HD_SUBSTREAM, LEGACY
from mlpkit.dts.transport import build

SURROUND = LEGACY.extended_surround_flag.table.named
BACK_CENTRE = CORE.ext_audio_id.table.column.channels[CORE.ext_audio_id.table.named.xch][0]
ADDED_CHANNELS = 1 << COMPONENTS.named.core_xch | 1 << COMPONENTS.named.core_xxch


def substream_fields(substream: Substream, rates: Rates) -> dict[str, Any]:
    """A field is None where the descriptor has no code for what the stream has."""
    assets, outputs = substream.assets, substream.outputs
    count = max(map(len, outputs))
    return {
        HD_SUBSTREAM.num_assets.name: HD_SUBSTREAM.num_assets.unscaled(len(assets)),
        HD_SUBSTREAM.channel_count.name: count if 0 < count < HD_SUBSTREAM.channel_count.modulus else None,
        HD_SUBSTREAM.lfe_flag.name: int(any(LFE_NAMES.intersection(channels) for channels in outputs)),
        HD_SUBSTREAM.sampling_frequency.name: HD_SUBSTREAM.sampling_frequency.table.values.code_for(
            max(asset.sample_rate for asset in assets)
        ),
        HD_SUBSTREAM.sample_resolution.name: int(
            max(asset.bit_depth for asset in assets) > HD_SUBSTREAM.sample_resolution.scaled(0)
        ),
        ASSETS: [_asset_fields(substream, index, rates) for index in range(len(assets))],
    }


def _asset_fields(substream: Substream, index: int, rates: Rates) -> dict[str, Any]:
    asset, rate = substream.assets[index], rates.of(substream, index)
    varies = asset.is_lossless or bool(rate and rate.varies)
    kbps = 0 if varies else rate and round(rate.typical)
    return {
        HD_ASSET.asset_construction.name: asset.construction,
        HD_ASSET.vbr_flag.name: int(varies),
        HD_ASSET.bit_rate.name: 0 if kbps and kbps >= HD_ASSET.bit_rate.modulus else kbps,
    } | ({build.LANGUAGE: asset.language} if asset.language else {})


def legacy_fields(core: Substream, rates: Rates) -> dict[str, Any]:
    asset, rate = core.assets[0], rates.of(core, 0)
    is_discrete = asset.mask & ADDED_CHANNELS and BACK_CENTRE in asset.channels
    surround = (
        SURROUND.discrete if is_discrete else SURROUND.matrixed if asset.mastered_for_es else SURROUND.absent
    )
    return {
        LEGACY.sample_rate_code.name: LEGACY.sample_rate_code.table.values.code_for(asset.sample_rate),
        LEGACY.bit_rate_code.name: core.rate_code,
        LEGACY.nblks.name: LEGACY.nblks.unscaled(core.samples),
        LEGACY.fsize.name: rate and LEGACY.fsize.unscaled(rate.most),
        LEGACY.surround_mode.name: core.amode,
        LEGACY.lfe_flag.name: int(bool(LFE_NAMES.intersection(asset.channels))),
        LEGACY.extended_surround_flag.name: surround,
    }


def fields(rates: Rates, form: Form) -> dict[str, Any]:
    """The arguments of the builder for that form."""
    configuration = rates.configuration
    if form is Form.LEGACY:
        if not configuration.is_core_alone:
            raise UsageError(
                "the legacy descriptor describes only a core, and this stream has an extension substream; "
                "use dvb or scte, or `mlpkit extract --core` first"
            )
        core = configuration.substreams[0]
        return _within_annex_b(_complete(legacy_fields(core, rates), core))
    return {each.name: _complete(substream_fields(each, rates), each) for each in configuration.substreams}


def _within_annex_b(found: dict[str, Any]) -> dict[str, Any]:
    code, size = found[LEGACY.bit_rate_code.name], found[LEGACY.fsize.name]
    if code < LEGACY.least_bit_rate_code or code not in LEGACY.bit_rate_code.table:
        raise UsageError(f"the legacy descriptor has no bit_rate_code for a RATE of {code}; use dvb or scte")
    if size > LEGACY.max_fsize:
        raise UsageError(
            f"the legacy descriptor's fsize ends at {LEGACY.max_fsize}, not {size}; use dvb or scte"
        )
    return found


def _complete(found: dict[str, Any], substream: Substream) -> dict[str, Any]:
    for each, asset in zip(
        [found, *found.get(ASSETS, ())], [substream.assets[0], *substream.assets], strict=False
    ):
        for name in (name for name, value in each.items() if value is None):
            if name in (HD_ASSET.bit_rate.name, LEGACY.fsize.name):
                raise UsageError(f"{name} cannot be derived, as the stream has no intact frame")
            has = f"{' + '.join(asset.components) or 'unknown coding'}, {len(asset.channels)} channels"
            raise UsageError(
                f"the descriptor has no {name} for {substream.name} ({has}, {asset.sample_rate} Hz)"
            )
    return found


def built(found: dict[str, Any], form: Form) -> bytes:
    return (
        build.build_legacy_descriptor(**found)
        if form is Form.LEGACY
        else build.build_hd_descriptor(form, **found)
    )


def descriptor(history: History, form: Form) -> bytes:
    return built(fields(principal(history), form), form)
