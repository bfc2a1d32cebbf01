"""What `axml` and `chna` say, but for the blocks of the objects."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Comment, Element, SubElement, indent, tostring

from mlpkit.audio.quantising import SAMPLE_BYTES
from mlpkit.core.audio import Mix
from mlpkit.core.grammar import ksy, trees
from mlpkit.core.metadata.statements import Purpose, Service
from mlpkit.core.text import safe
from mlpkit.masters.adm import definitions
from mlpkit.masters.adm.blocks import ticks_of, time_text

CHNA, ENTRY = ksy.wav_header.types.chna_chunk, ksy.wav_header.types.chna_entry
NAMESPACE = "urn:ebu:metadata-schema:ebuCore_2017"
SPEAKERS, OBJECTS = "0001", "0003"
TYPES = {SPEAKERS: "DirectSpeakers", OBJECTS: "Objects"}
PCM = {"formatLabel": "0001", "formatDefinition": "PCM"}
# Lower numbers are those of the common definitions.
FIRST_OWN = 0x1001
# It stands for the blocks of an object. Text cannot pass for it, since the `<` in text is escaped.
BLOCKS = Comment("blocks")
NO_DIALOGUE, ONLY_DIALOGUE, MIXED = range(3)
KIND_NAMES = {
    NO_DIALOGUE: "nonDialogueContentKind",
    ONLY_DIALOGUE: "dialogueContentKind",
    MIXED: "mixedContentKind",
}
KINDS = {
    Service.COMPLETE_MAIN: (MIXED, 1),
    Service.MUSIC_AND_EFFECTS: (NO_DIALOGUE, 3),
    Service.VISUALLY_IMPAIRED: (MIXED, 4),
    # Dolby's own converter leaves this kind undefined.
    Service.HEARING_IMPAIRED: (MIXED, 0),
    Service.DIALOGUE: (ONLY_DIALOGUE, 0),
    Service.COMMENTARY: (ONLY_DIALOGUE, 5),
    Service.EMERGENCY: (ONLY_DIALOGUE, 6),
}
# Their kinds came with the third edition, which fewer readers know.
NEWER_SERVICES = Service.MUSIC_AND_EFFECTS, Service.VISUALLY_IMPAIRED


class Programme(NamedTuple):
    mix: Mix
    purpose: Purpose
    description: str | None
    dialnorm: int | None
    language: str | None


def object_number(index: int) -> str:
    """The part of its ids that names the channel of an object."""
    return f"{OBJECTS}{FIRST_OWN + index:04x}"


def _add(parent: Element, tag: str, text: object = None, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    element.text = None if text is None else str(text)
    return element


def _typed(label: str) -> dict[str, str]:
    return {"typeLabel": label, "typeDefinition": TYPES[label]}


class Document:
    """The programmes' channels lie in the file one after the other."""

    def __init__(self, programmes: Sequence[Programme], samples: int) -> None:
        self._rate, self._end = (
            programmes[0].mix.rate,
            time_text(int(ticks_of(samples, programmes[0].mix.rate))),
        )
        is_newer = any(each.purpose.service in NEWER_SERVICES for each in programmes)
        self._root = Element("ebuCoreMain", xmlns=NAMESPACE)
        self._model = _add(
            _add(_add(self._root, "coreMetadata"), "format"),
            "audioFormatExtended",
            version=f"ITU-R_BS.2076-{3 if is_newer else 2}",
        )
        self._entries: dict[int, bytes] = {}
        self._audio_objects = self._beds = self._objects = 0
        for index, programme in enumerate(programmes):
            self._add_programme(index, programme)

    def chna(self) -> bytes:
        count = len(self._entries)
        counts = trees.write(CHNA.make(track_count=count, entry_count=count))
        return counts + b"".join(self._entries[track] for track in sorted(self._entries))

    def around_blocks(self) -> list[bytes]:
        """The XML, cut at each place where the blocks of an object belong."""
        # The schema wants each kind of element together, in this order.
        order = [
            "Programme",
            "Content",
            "Object",
            "PackFormat",
            "ChannelFormat",
            "StreamFormat",
            "TrackFormat",
            "TrackUID",
        ]
        self._model[:] = sorted(self._model, key=lambda each: order.index(each.tag.removeprefix("audio")))
        indent(self._root)
        text = f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(self._root, "unicode")}\n'
        return [part.encode() for part in text.split(f"<!--{BLOCKS.text}-->")]

    def _add_programme(self, index: int, programme: Programme) -> None:
        mix, number, first = programme.mix, FIRST_OWN + index, len(self._entries)
        name = f"Programme {index + 1}" + (
            f" ({safe(programme.description)})" if programme.description else ""
        )
        whole = _add(
            self._model, "audioProgramme", audioProgrammeID=f"APR_{number:04x}", audioProgrammeName=name
        )
        content = _add(
            self._model,
            "audioContent",
            audioContentID=f"ACO_{number:04x}",
            audioContentName=f"Content {index + 1}",
        )
        whole.attrib |= {"start": time_text(0), "end": self._end}
        if programme.language:
            whole.set("audioProgrammeLanguage", safe(programme.language))
        _add(whole, "audioContentIDRef", f"ACO_{number:04x}")
        bed = mix.channels[: len(mix.channels) - mix.objects]
        feeds = dict(enumerate(definitions.channels_of(bed), first))
        heard = {
            track: each
            for track, each in feeds.items()
            if bed[track - first] in (programme.purpose.heard or bed)
        }
        if heard:
            _add(content, "audioObjectIDRef", self._add_bed(f"Bed {index + 1}", heard))
        if spare := {track: each for track, each in feeds.items() if track not in heard}:
            self._add_bed(f"Unused channels of programme {index + 1}", spare)
        for track in range(first + len(bed), first + len(mix.channels)):
            _add(content, "audioObjectIDRef", self._add_object(track))
        if programme.dialnorm is not None:
            for owner in whole, content:
                _add(_add(owner, "loudnessMetadata"), "dialogueLoudness", programme.dialnorm)
        if programme.purpose.service:
            dialogue, kind = KINDS[programme.purpose.service]
            _add(content, "dialogue", dialogue, **{KIND_NAMES[dialogue]: str(kind)})

    def _add_bed(self, name: str, feeds: dict[int, int]) -> str:
        """`feeds` has the common channel of each track."""
        numbers = {track: f"{SPEAKERS}{each:04x}" for track, each in feeds.items()}
        common = definitions.PACKS.get(frozenset(feeds.values()))
        pack = f"AP_{SPEAKERS}{common or FIRST_OWN + self._beds:04x}"
        if not common:
            self._beds += 1
            self._add_pack(pack, name, SPEAKERS, [*numbers.values()])
        return self._add_audio_object(name, pack, numbers)

    def _add_object(self, track: int) -> str:
        number, name = object_number(self._objects), f"Object {self._objects + 1}"
        self._objects += 1
        self._add_pack(f"AP_{number}", name, OBJECTS, [number])
        channel = {"audioChannelFormatID": f"AC_{number}", "audioChannelFormatName": name}
        _add(self._model, "audioChannelFormat", **channel, **_typed(OBJECTS)).append(BLOCKS)
        # A stream format that also names its pack is ambiguous, and the EBU's renderer refuses it.
        stream = _add(
            self._model,
            "audioStreamFormat",
            audioStreamFormatID=f"AS_{number}",
            audioStreamFormatName=name,
            **PCM,
        )
        _add(stream, "audioChannelFormatIDRef", f"AC_{number}")
        _add(stream, "audioTrackFormatIDRef", f"AT_{number}_01")
        stored = _add(
            self._model,
            "audioTrackFormat",
            audioTrackFormatID=f"AT_{number}_01",
            audioTrackFormatName=name,
            **PCM,
        )
        _add(stored, "audioStreamFormatIDRef", f"AS_{number}")
        return self._add_audio_object(name, f"AP_{number}", {track: number})

    def _add_pack(self, id: str, name: str, label: str, numbers: Sequence[str]) -> None:
        pack = _add(
            self._model, "audioPackFormat", audioPackFormatID=id, audioPackFormatName=name, **_typed(label)
        )
        for number in numbers:
            _add(pack, "audioChannelFormatIDRef", f"AC_{number}")

    def _add_audio_object(self, name: str, pack: str, numbers: dict[int, str]) -> str:
        id = f"AO_{FIRST_OWN + self._audio_objects:04x}"
        self._audio_objects += 1
        owner = _add(
            self._model,
            "audioObject",
            audioObjectID=id,
            audioObjectName=name,
            start=time_text(0),
            duration=self._end,
        )
        _add(owner, "audioPackFormatIDRef", pack)
        for track, number in numbers.items():
            uid, format = f"ATU_{track + 1:08x}", f"AT_{number}_01"
            _add(owner, "audioTrackUIDRef", uid)
            element = _add(
                self._model,
                "audioTrackUID",
                UID=uid,
                sampleRate=str(self._rate),
                bitDepth=str(8 * SAMPLE_BYTES),
            )
            _add(element, "audioTrackFormatIDRef", format)
            _add(element, "audioPackFormatIDRef", pack)
            entry = ENTRY.make(
                track=track + 1,
                track_uid=uid.encode(),
                track_format=format.encode(),
                pack_format=pack.encode(),
            )
            self._entries[track] = trees.write(entry)
        return id
