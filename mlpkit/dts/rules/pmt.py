"""The rules about a DTS stream's entry in the PMT. Each lasting fault is reported once."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, wraps

from mlpkit.carriers.ts.psi import FORMAT_IDENTIFIERS, STREAM_TYPES, Signalling
from mlpkit.carriers.ts.systems import System
from mlpkit.core.findings.rules import Check, Checks, Hits, at
from mlpkit.core.findings.severity import Severity
from mlpkit.dts.options import Form
from mlpkit.dts.rates import RATES, Rates
from mlpkit.dts.read.frames import AccessUnits
from mlpkit.dts.read.units import PACKING
from mlpkit.dts.substreams import Configuration, is_language_code, layout_words
from mlpkit.dts.syntax import EXPRESS, LEGACY, NEURAL, SPECIFICATION
from mlpkit.dts.transport import comparison
from mlpkit.dts.transport.build import COMPONENT_BYTE, EXPLANATION, LANGUAGE
from mlpkit.dts.transport.descriptors import HOSTS, is_neural_host, kind_of, neural_channels
from mlpkit.dts.transport.signalling import (
    AudioDescriptor,
    audio_descriptors,
    component_faults,
    own_registrations,
    registered_name,
)

rule = Checks(AccessUnits, SPECIFICATION)

LEGACY_REGISTRATIONS = tuple(FORMAT_IDENTIFIERS.column.samples)
HD_REGISTRATIONS = FORMAT_IDENTIFIERS.named.dtsh, FORMAT_IDENTIFIERS.named.scte


@dataclass(frozen=True)
class Entry:
    """A PMT entry, with one configuration of the audio that it describes."""

    signalling: Signalling
    system: System
    rates: Rates
    ended: bool

    @property
    def configuration(self) -> Configuration:
        return self.rates.configuration

    @cached_property
    def descriptors(self) -> list[AudioDescriptor]:
        return [comparison.likeliest(each, self.rates) for each in audio_descriptors(self.signalling)]

    def differences(self, *, minor: bool) -> Iterator[tuple[str, str]]:
        for descriptor in self.descriptors:
            for found in comparison.differences(descriptor, self.rates, ended=self.ended):
                if found.minor == minor:
                    yield found.path, str(found)


def for_each_entry(check: Callable[[Entry], Iterable[str | tuple[str, str]]]) -> Check[AccessUnits]:
    """A check gives messages. One whose figures may yet change comes after a name for what it is about."""

    @wraps(check)
    def over_units(units: AccessUnits) -> Iterator[Hits]:
        for row, signalling, system in units.packets.pairings(units.stream.options) if units.packets else ():
            key = int(units.key[row])
            for found in check(Entry(signalling, system, units.history[RATES][key], units.final)):
                subject, message = (found, found) if isinstance(found, str) else found
                if units.is_news(
                    (check, replace(signalling, program=0), key if subject != message else 0, subject)
                ):
                    yield at(row, message)

    return over_units


@rule("dts.stream-type", Severity.WARNING, "2.3.1.1")
@for_each_entry
def stream_type(entry: Entry) -> Iterator[str]:
    """The `stream_type` is not the one that the system gives this kind of DTS.

    ffmpeg writes Blu-ray's 0x82 in any transport stream, which a DVB or SCTE receiver does not take for
    audio. `mlpkit edit --set signalling=dvb` mends that.
    """
    found, configuration, named = entry.signalling.stream_type, entry.configuration, STREAM_TYPES.named
    if entry.system is not System.BLURAY:
        wanted = named.private_pes
    elif configuration.is_core_alone:
        wanted = named.bluray_dts
    elif configuration.richest.profile == EXPRESS:
        wanted = named.bluray_secondary_dts
    else:
        wanted = named.bluray_dts_hd_master if configuration.buffer_model.is_lossless else named.bluray_dts_hd
    if found != wanted:
        yield f"stream_type is {found:#04x}, but {entry.system.words} has {wanted:#04x} for it"


@rule("dts.registration", Severity.WARNING, "2.3.1.2")
@for_each_entry
def registration(entry: Entry) -> Iterator[str]:
    """A registration descriptor is missing, or does not go with the system, the descriptor or the audio.

    SCTE needs `SCTE` and Blu-ray `HDMV` or `HDPR`. DVB needs none, but has `DTSH` for the DTS-HD
    descriptor, and `DTS1` to `DTS3`, by frame length, for the legacy one. Other systems need none.
    """
    needed = {System.SCTE: FORMAT_IDENTIFIERS.named.scte, System.BLURAY: FORMAT_IDENTIFIERS.named.hdmv}.get(
        entry.system
    )
    accepted = set(FORMAT_IDENTIFIERS.column.bluray) if entry.system is System.BLURAY else {needed}
    if needed and accepted.isdisjoint(entry.signalling.registrations):
        yield f"{entry.system.words} needs the registration {registered_name(needed)}, and there is none"
    is_legacy = [descriptor.form is Form.LEGACY for descriptor in entry.descriptors]
    samples = entry.configuration.substreams[0].samples
    for _, code in own_registrations(entry.signalling):
        name = registered_name(code)
        if stated := FORMAT_IDENTIFIERS.column.samples.get(code):
            if stated != samples:
                yield f"the registration {name} says frames of {stated} samples, but they have {samples}"
            if is_legacy and not any(is_legacy):
                yield f"the registration {name} goes with the legacy descriptor, not the DTS-HD one"
        elif code == FORMAT_IDENTIFIERS.named.dtsh:
            if is_legacy and all(is_legacy):
                yield "the registration DTSH goes with the DTS-HD descriptor, not the legacy one"
        elif code not in accepted and entry.system is not System.OTHER:
            yield f"the registration {name} is not one for DTS in {entry.system.words}"


@rule("dts.descriptor-missing", Severity.WARNING, "2.3.1.4")
@for_each_entry
def descriptor_missing(entry: Entry) -> Iterator[str]:
    """The PMT has no descriptor that can describe this stream.

    A receiver finds DTS by its descriptor. A stream with an extension substream needs the DTS-HD one.
    `mlpkit edit --set signalling=dvb` adds it.
    """
    forms = {descriptor.form for descriptor in entry.descriptors}
    if entry.system is not System.BLURAY and not forms:
        yield "there is no DTS descriptor"
    elif (
        entry.system is not System.BLURAY and forms == {Form.LEGACY} and not entry.configuration.is_core_alone
    ):
        yield "the stream has an extension substream, but only the legacy descriptor"


@rule("dts.descriptor-form", Severity.WARNING, "2.3.1.4")
@for_each_entry
def descriptor_form(entry: Entry) -> Iterator[str]:
    """A DTS descriptor has the tag of another system.

    DVB has 0x7F for the DTS-HD descriptor and 0x7B for the legacy one. SCTE has 0x7B for the DTS-HD one
    alone.
    """
    for descriptor in entry.descriptors if entry.system in (System.DVB, System.SCTE) else ():
        tag, system = descriptor.data[0], entry.system.words
        if descriptor.form is not Form.LEGACY:
            if descriptor.form.system is not entry.system:
                yield f"the DTS-HD descriptor has its {descriptor.form.upper()} form in {system}"
        elif entry.system is not System.DVB:
            yield f"the legacy descriptor is not used in {system}"
        elif tag != (wanted := LEGACY.descriptor_tag.table.named.dvb):
            yield f"the legacy descriptor has descriptor_tag {tag:#04x}, not {wanted:#04x}"


@rule("dts.descriptor-legacy", Severity.INFO, "annex B")
@for_each_entry
def descriptor_legacy(entry: Entry) -> Iterator[str]:
    """The stream is signalled with the deprecated descriptor.

    It is meant only for receivers that do not know the DTS-HD descriptor.
    """
    if any(descriptor.form is Form.LEGACY for descriptor in entry.descriptors):
        yield "the legacy descriptor is in use"


def _misplaced(entry: Entry) -> str | None:
    """With both kinds of descriptor, each follows the registration that goes with it, if that is there."""
    for is_legacy, name in ((False, "DTS-HD"), (True, "legacy")):
        own = LEGACY_REGISTRATIONS if is_legacy else HD_REGISTRATIONS
        registered = [index for index, code in own_registrations(entry.signalling) if code in own]
        described = [each.index for each in entry.descriptors if (each.form is Form.LEGACY) == is_legacy]
        if registered and described and described[0] - 1 not in registered:
            return name
    return None


@rule("dts.descriptor-order", Severity.WARNING, "2.3.1.2, 2.3.1.4 and 3.2.1")
@for_each_entry
def descriptor_order(entry: Entry) -> Iterator[str]:
    """The descriptors of a stream are out of order.

    A registration comes first, the DTS descriptor straight after it, and a Neural descriptor after that.
    """
    if entry.system is System.BLURAY:
        return
    registered = [index for index, _ in own_registrations(entry.signalling)]
    described = [descriptor.index for descriptor in entry.descriptors]
    if registered and registered[0] and entry.system is System.DVB:
        yield "the registration descriptor is not the first"
    if registered and described and described[0] - 1 not in registered:
        yield "the DTS descriptor does not come straight after the registration descriptor"
    elif misplaced := _misplaced(entry):
        yield f"the {misplaced} descriptor does not come straight after its registration descriptor"
    if described and NEURAL in map(kind_of, entry.signalling.descriptors[: described[0]]):
        yield "the Neural descriptor comes before the DTS descriptor"


@rule("dts.descriptor-syntax", Severity.ERROR, "2.3.1.4")
@for_each_entry
def descriptor_syntax(entry: Entry) -> Iterator[str]:
    """The lengths and flags of a DTS descriptor do not add up, or its `fsize` is more than that may be.

    A receiver may misread it or pass over the stream.
    """
    for descriptor in entry.descriptors:
        if descriptor.problem:
            yield descriptor.problem
        elif (size := descriptor.fields.get(LEGACY.fsize.name, 0)) > LEGACY.max_fsize:
            yield f"fsize is {size:,}, and may not be more than {LEGACY.max_fsize:,}"


@rule("dts.descriptor-field", Severity.ERROR, "annexes A and B")
@for_each_entry
def descriptor_field(entry: Entry) -> Iterator[tuple[str, str]]:
    """A field of the DTS descriptor contradicts the audio.

    A receiver picks a stream and sets up its outputs by these fields. The PMT was probably made for other
    audio. `mlpkit descriptor` prints the right descriptor, and `mlpkit edit --set signalling=dvb` puts it
    in.
    """
    return entry.differences(minor=False)


@rule("dts.descriptor-detail", Severity.WARNING, "annexes A and B")
@for_each_entry
def descriptor_detail(entry: Entry) -> Iterator[tuple[str, str]]:
    """A field of the DTS descriptor differs from the audio in a way that players survive.

    These are `vbr_flag`, a rate for audio whose rate varies, a language, an `fsize` that is one too high as
    tsMuxer writes it, and the core's sampling rate for 96/24.
    """
    return entry.differences(minor=True)


@rule("dts.component-type", Severity.WARNING, "tables 2-4 to 2-7")
@for_each_entry
def component_type(entry: Entry) -> Iterator[str]:
    """A `component_type` breaks the restrictions of its service type, or has the wrong kind of layout.

    A receiver may ignore the service type, and offer a commentary as the main audio.
    """
    layouts = {
        f"{substream.name}.assets[{index}].": asset.channels
        for substream in entry.configuration.substreams
        for index, asset in enumerate(substream.assets)
    }
    for descriptor in entry.descriptors:
        for substream, prefix, fields in descriptor.assets():
            channels = layouts.get(prefix or f"{substream}.assets[0].")
            for fault in component_faults(fields[EXPLANATION], channels) if EXPLANATION in fields else ():
                yield f"{prefix}component_type is {fields[COMPONENT_BYTE]:#04x}: {fault}"


@rule("dts.language", Severity.WARNING, "2.3.1.4")
@for_each_entry
def language(entry: Entry) -> Iterator[str]:
    """A language code in the PMT is not three letters.

    A receiver cannot offer the stream by its language. `mlpkit edit --set language=eng` mends that.
    """
    codes = [fields.get(LANGUAGE) for each in entry.descriptors for _, _, fields in each.assets()]
    for code in (entry.signalling.language, *codes):
        if code is not None and not is_language_code(code):
            yield f"the language code is {code!a}"


@rule("dts.neural", Severity.WARNING, "3.2.2")
@for_each_entry
def neural(entry: Entry) -> Iterator[str]:
    """A Neural descriptor does not fit the DTS stream that it is on.

    Neural Surround is carried in stereo or 5.1 audio, and each has its own table of `config_id`.
    """
    channels = entry.configuration.channels
    count = len(channels)
    for data in entry.signalling.descriptors:
        if kind_of(data) is NEURAL:
            tree, problem = NEURAL.parse_leniently(data)
            if problem:
                yield "the Neural descriptor is too short"
            elif not is_neural_host(channels):
                yield f"there is a Neural descriptor, but the audio has {layout_words(channels)}"
            elif not neural_channels(tree.config_id, count):
                yield f"config_id {tree.config_id} is reserved for a {HOSTS.words(count)} stream"


@rule("dts.packing", Severity.ERROR, "table 2-8")
def packing(units: AccessUnits) -> Iterator[Hits]:
    """A transport stream carries DTS in little-endian or 14-bit words.

    A receiver looks only for the 16-bit big-endian sync words. `mlpkit mux` converts the stream. Until then,
    the other rules of transport streams are not applied to it.
    """
    track, stored_as = units.stream.track, units.history[PACKING]
    if len(units) and stored_as and track.pid is not None and not track.pcm and not units.first:
        yield at(0, f"the stream is stored as {stored_as}")
