"""Makes and changes the PMT entry of a DTS stream, for `edit` and `mux`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from mlpkit.carriers.ts import psi
from mlpkit.carriers.ts.psi import FORMAT_IDENTIFIERS, Signalling
from mlpkit.core.errors import UsageError
from mlpkit.core.grammar import trees
from mlpkit.core.settings import NONE, Setting, Settings, one_of, whole_number
from mlpkit.core.typed.vocabulary import plain
from mlpkit.dts.options import Form
from mlpkit.dts.rates import Rates
from mlpkit.dts.substreams import Asset, Configuration, is_language_code, layout_words
from mlpkit.dts.syntax import ASSET_FORMAT, COMPONENT_TYPE, HD, LEGACY, NEURAL
from mlpkit.dts.transport import build, derivation
from mlpkit.dts.transport.build import COMPONENT_BYTE, EXPLANATION, LANGUAGE
from mlpkit.dts.transport.comparison import likeliest
from mlpkit.dts.transport.descriptors import (
    HOSTS,
    SERVICES,
    config_ids,
    fields_of,
    is_neural_host,
    kind_of,
    neural_channels,
)
from mlpkit.dts.transport.signalling import (
    CHANNEL_KINDS,
    AudioDescriptor,
    audio_descriptors,
    component_faults,
    fits_channels,
)

SERVICE_CODES = {service.name: service.code for service in SERVICES}


def _language(text: str) -> str | None:
    return text.lower() if text.lower() == NONE or is_language_code(text) else None


def _word_or_byte(words: Mapping[str, str], text: str) -> str | int | None:
    """`words` gives a name for each of its plain spellings."""
    if name := {NONE: NONE, **words}.get(plain(text)):
        return name
    return number if (number := whole_number(text)) in range(1 << COMPONENT_TYPE.least_bits) else None


def _config_ids() -> str:
    return ", ".join(
        f"0..{max(row.code for row in config_ids(host.code))} for {host.words}" for host in HOSTS
    )


SIGNALLING = one_of("signalling", Form, "Stream type, registration, derived descriptor and alignment flags")
LANGUAGE_CODE = Setting(
    "language",
    "three letters of ISO 639, such as eng, or none",
    _language,
    "In its own and the DTS-HD descriptor",
)
SERVICE = Setting(
    "component_type",
    f"a byte, {', '.join(SERVICE_CODES)}, or none",
    partial(_word_or_byte, {plain(each): row.name for row in SERVICES for each in (row.words, row.name)}),
    "The kind of service",
)
NEURAL_ID = Setting(
    "neural", f"{_config_ids()}, or none", partial(_word_or_byte, {}), "config_id of a DTS Neural descriptor"
)
SETTINGS = LANGUAGE_CODE, SERVICE, NEURAL_ID


def changed(
    old: Signalling, rates: Rates, settings: Settings, form: Form | None = None, language: str | None = None
) -> Signalling:
    """The entry with these settings, or else that form and language. Other descriptors stay as they are."""
    form, language = settings.get(SIGNALLING) or form, settings.get(LANGUAGE_CODE) or language
    entry = _resignalled(old, rates, form) if form else old
    if (service := settings.get(SERVICE)) is not None:
        entry = _with_component_type(entry, rates.configuration, service)
    if language:
        entry = _with_language(entry, language)
    if (config_id := settings.get(NEURAL_ID)) is not None:
        entry = _with_neural(entry, rates.configuration, config_id)
    return entry


def _resignalled(old: Signalling, rates: Rates, form: Form) -> Signalling:
    """Keeps the language and kind of service of the old descriptor, which the audio cannot tell."""
    new = AudioDescriptor(0, b"", form, derivation.fields(rates, form), None)
    readings = (likeliest(each, rates) for each in audio_descriptors(old))
    for earlier in [each for each in readings if not each.problem and _is_plausible(each)][:1]:
        known = {prefix: fields for _, prefix, fields in earlier.assets()}
        for _, prefix, fields in new.assets():
            for name in (COMPONENT_BYTE, LANGUAGE)[: 1 if form is Form.LEGACY else 2]:
                value = known[prefix].get(name) if prefix in known else earlier.first(name)
                fields.update({} if value is None else {name: value})
    if form is Form.LEGACY:
        identifier = FORMAT_IDENTIFIERS.column.samples.code_for(rates.configuration.substreams[0].samples)
    else:
        identifier = FORMAT_IDENTIFIERS.named.dtsh if form is Form.DVB else FORMAT_IDENTIFIERS.named.scte
    first = [build.build_registration_descriptor(identifier)] if identifier else []
    others = [data for data in old.descriptors if kind_of(data) not in (HD, LEGACY, psi.REGISTRATION)]
    descriptors = (*first, derivation.built(new.fields, form), *others)
    return replace(old, stream_type=psi.STREAM_TYPES.named.private_pes, descriptors=descriptors)


def _is_plausible(descriptor: AudioDescriptor) -> bool:
    """A legacy descriptor's sixth byte is not always meant as a `component_type`."""
    component = descriptor.fields.get(EXPLANATION)
    return not component or not any(component_faults(component, None))


def _with_field(entry: Signalling, name: str, values: Mapping[str, Any], otherwise: Any) -> Signalling:
    """Sets a field in each asset of each DTS descriptor, by the prefix of its path."""
    descriptors = list(entry.descriptors)
    for descriptor in audio_descriptors(entry):
        if descriptor.problem:
            raise UsageError("the DTS descriptor is damaged; set signalling too, which makes a new one")
        if descriptor.form is not Form.LEGACY or name in LEGACY:
            for _, prefix, fields in descriptor.assets():
                fields[name] = values.get(prefix, otherwise)
            descriptors[descriptor.index] = derivation.built(descriptor.fields, descriptor.form)
    return replace(entry, descriptors=tuple(descriptors))


def _with_component_type(entry: Signalling, configuration: Configuration, given: str | int) -> Signalling:
    if given == NONE:
        return _with_field(entry, COMPONENT_BYTE, {}, None)
    values = {
        f"{substream.name}.assets[{index}].": _component_type(given, asset)
        for substream in configuration.substreams
        for index, asset in enumerate(substream.assets)
    }
    if not audio_descriptors(entry):
        raise UsageError("component_type goes in the DTS descriptor, and there is none; set signalling too")
    return _with_field(entry, COMPONENT_BYTE, values, next(iter(values.values())))


def _component_type(given: str | int, asset: Asset) -> int:
    """A service by name is a full one where it may be, with the kind of layout that the asset has."""
    if isinstance(given, str):
        service = SERVICES[SERVICE_CODES[given]]
        tree = COMPONENT_TYPE.make(
            service_type=service.code, full_service=1, number_of_channels=_layout_kind(asset)
        )
        vars(tree).update(service.cells)
    else:
        tree = COMPONENT_TYPE.parse(bytes([given]))
    for fault in component_faults(fields_of(tree), asset.channels):
        raise UsageError(
            f"component_type cannot be {given if isinstance(given, str) else hex(given)}: {fault}"
        )
    return trees.write(tree)[0]


def _layout_kind(asset: Asset) -> int:
    kinds, named = ASSET_FORMAT.nu_representation_type.table, CHANNEL_KINDS.named
    if code := kinds.column.channels.code_for(list(asset.channels)):
        return named.headphones if code == kinds.named.headphones else named.matrix
    plain = named.multichannel, named.stereo, named.mono
    return next((kind for kind in plain if fits_channels(kind, asset.channels)), plain[0])


def _with_language(entry: Signalling, text: str) -> Signalling:
    entry = _with_field(entry, LANGUAGE, {}, None if text == NONE else text)
    descriptors = list(entry.descriptors)
    places = [index for index, data in enumerate(descriptors) if kind_of(data) is psi.LANGUAGE]
    if text == NONE:
        return replace(
            entry, descriptors=tuple(data for data in descriptors if kind_of(data) is not psi.LANGUAGE)
        )
    # What follows the first code is its audio type, and any further languages.
    old = descriptors[places[0]][psi.DESCRIPTOR.size :] if places else b""
    body = text.encode() + old[len(text) :].ljust(psi.LANGUAGE.size - len(text), b"\0")
    at = places[0] if places else len(descriptors)
    descriptors[at : at + 1] = [psi.descriptor(psi.TAGS.named.iso_639_language, body)]
    return replace(entry, descriptors=tuple(descriptors))


def _with_neural(entry: Signalling, configuration: Configuration, config_id: str | int) -> Signalling:
    descriptors = [data for data in entry.descriptors if kind_of(data) is not NEURAL]
    if isinstance(config_id, int):
        count = len(configuration.channels)
        if not is_neural_host(configuration.channels):
            has = layout_words(configuration.channels)
            raise UsageError(f"Neural Surround is carried in stereo or 5.1, and this audio has {has}")
        if not neural_channels(config_id, count):
            raise UsageError(f"neural is {NEURAL_ID.values}; not {config_id} for {HOSTS.words(count)}")
        described = [index for index, data in enumerate(descriptors) if kind_of(data) in (HD, LEGACY)]
        at = described[-1] + 1 if described else len(descriptors)
        descriptors.insert(at, build.build_neural_descriptor(config_id=config_id))
    return replace(entry, descriptors=tuple(descriptors))
