"""Rules about what a major sync says. Each fires once for a configuration, not at every repeat of it."""

from collections.abc import Callable, Iterator
from functools import wraps

from mlpkit.core.arrays import Ints, distinct
from mlpkit.core.findings.rules import Checks, Hits
from mlpkit.core.findings.severity import Severity
from mlpkit.truehd.configuration import LFE, Configuration, nominal_channels
from mlpkit.truehd.info import Presentation
from mlpkit.truehd.read.frames import AccessUnits
from mlpkit.truehd.syntax import CH8_ALTERNATE_SPEAKERS, CH16, FBA, FBB, SPECIFICATION

rule = Checks(AccessUnits, SPECIFICATION)

Faults = Callable[[Configuration], Iterator[str]]


def _each_configuration(faults: Faults) -> Callable[[AccessUnits], Iterator[Hits]]:
    def hits(rows: Ints, fault: str) -> Hits:
        return Hits(rows, lambda _: fault)

    @wraps(faults)
    def check(units: AccessUnits) -> Iterator[Hits]:
        if len(rows := units.announcement_rows):
            kinds = units.kinds_at(rows)
            for kind in distinct(kinds):
                for fault in faults(units.intervals.configurations[kind]):
                    yield hits(rows[kinds == kind], fault)

    return check


def _substream_words(presentation: Presentation) -> str:
    numbers = presentation.substreams
    return f"substream{'s' if len(numbers) > 1 else ''} {' and '.join(map(str, numbers))}"


@rule("truehd.sampling-rate", Severity.ERROR, "4.2.2, Table 3")
@_each_configuration
def sampling_rate(configuration: Configuration) -> Iterator[str]:
    """The major sync has a reserved code for the sampling rate.

    The stream cannot be played, and its duration is unknown.
    """
    if not configuration.sample_rate:
        yield f"the code is {int(configuration.rate_code)}"


@rule("truehd.substream-info", Severity.WARNING, "4.2.9, Tables 14 to 16")
@_each_configuration
def substream_info(configuration: Configuration) -> Iterator[str]:
    """The major sync maps presentations to substreams in an illegal way, or to substreams that are absent.

    ffmpeg's encoder does this. Software players cope; licensed decoders may stay silent.
    """
    if not 0 < configuration.substreams <= configuration.syntax.max_substreams:
        yield f"there are {configuration.substreams} substreams"
    if not configuration.is_fba:
        return
    info = configuration.fba.substream_info
    if info.reserved:
        yield "the two reserved bits of substream_info are not zero"
    for item in configuration.presentations:
        if not item.substreams:
            yield f"the {item.name} presentation has the illegal code 0"
        elif item.substreams[-1] >= configuration.substreams:
            yield f"the {item.name} presentation needs substream {item.substreams[-1]}, which is absent"
    copied = FBA.substream_info.ch8_substreams.table.column.copied_ch6_code.get(info.ch8_substreams)
    if copied and info.ch6_substreams and copied != info.ch6_substreams:
        _, six, eight, *_ = configuration.presentations
        yield (
            f"the 8ch presentation copies a 6ch presentation in {_substream_words(eight)}, "
            f"but that one is in {_substream_words(six)}"
        )
    allowed = FBA.extended_substream_info.table[configuration.fba.extended_substream_info]
    is_allowed = info.ch8_substreams in allowed.ch8_codes and info.ch6_substreams in allowed.ch6_codes
    if configuration.substreams >= FBA.max_substreams and not is_allowed:
        yield f"extended_substream_info {allowed.code} rules out this substream_info"


@rule("truehd.channel-assignment", Severity.WARNING, "4.2.2 and 4.2.4")
@_each_configuration
def channel_assignment(configuration: Configuration) -> Iterator[str]:
    """A presentation has no channels or too many, or its layout uses a reserved code.

    A player cannot tell which loudspeaker each channel is for.
    """
    for item in configuration.presentations:
        if not 0 < len(item.channels) <= nominal_channels(item.name):
            yield f"the {item.name} presentation has {len(item.channels)} channels"
    if not configuration.is_fba:
        if (
            configuration.fbb.format_info.quantization_word_length_1
            not in FBB.format_info.quantization_word_length_1.table
        ):
            yield "the word length is reserved"
        return
    info = configuration.fba.format_info
    if info.ch6_multichannel_type or info.ch8_multichannel_type:
        yield "a multichannel_type has the reserved value 1"
    if configuration.fba.flags.ch8_alternate_assignment:
        defined_bits = sum(1 << row.code for row in CH8_ALTERNATE_SPEAKERS)
        if info.ch8_presentation_channel_assignment & ~defined_bits:
            yield "the 8ch presentation sets reserved bits of the alternate table"
        _, six, eight, *_ = configuration.presentations
        if len(eight.channels) <= nominal_channels(six.name):
            yield "the alternate 8ch table is used for six channels or fewer"


@rule("truehd.16ch-meaning", Severity.WARNING, "4.4, Tables 17 to 19")
@_each_configuration
def ch16_meaning(configuration: Configuration) -> Iterator[str]:
    """The description of the 16-channel presentation is missing, reserved or at odds with itself.

    An Atmos decoder cannot tell beds from objects, and falls back to eight channels at best.
    """
    meaning = configuration.ch16
    if configuration.atmos and not meaning:
        yield "substream_info announces it, but there is no extra channel meaning"
    if not meaning:
        return
    if configuration.fba.channel_meaning.extra.num_spare_bits < 0:
        yield "it is longer than extra_channel_meaning_length allows"
    for field in (CH16.ch16_content_description, CH16.ch16_intermediate_spatial_format):
        if field.is_in(meaning) and field.of(meaning) not in field.table:
            yield f"{field.name} is {field.of(meaning)}, which is illegal or reserved"
    if meaning.has_assignment:
        feeds = CH16.ch16_channel_assignment.table.channels(meaning.ch16_channel_assignment)
        if feeds in ((), LFE):
            yield "lfe_only is clear, but no loudspeaker feed other than an LFE is listed"
    declared = CH16.ch16_channel_count.value(meaning.ch16_channel_count)
    listed = len(configuration.presentations[-1].channels)
    if declared != listed:
        yield f"it declares {declared} channels and lists {listed}"


@rule("truehd.configuration-change", Severity.INFO, "4.2")
def configuration_change(units: AccessUnits) -> Iterator[Hits]:
    """The major sync describes another configuration from here on.

    That is normal at a join, as when Atmos starts after a studio logo. A receiver may mute while it follows.
    """
    rows = units.change_rows
    yield Hits(rows, lambda hit: units.describe_change(int(rows[hit])))
