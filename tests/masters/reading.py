"""Reads masters with code that shares nothing with their writers."""

import json
import struct
import subprocess
from xml.etree import ElementTree

import numpy as np
import pytest
import yaml

from tests.audio.streams import chunks
from tests.support import ffmpeg, tool
from tools import ear


def integers(data, channels):
    """From little-endian 24-bit samples."""
    words = np.pad(np.frombuffer(data, np.uint8).reshape(-1, 3), ((0, 0), (1, 0)))
    return words.view("<i4").reshape(-1, channels) >> 8


def samples_of(wav):
    found = chunks(wav if isinstance(wav, bytes) else wav.read_bytes())
    return integers(found[b"data"], struct.unpack_from("<H", found[b"fmt "], 2)[0])


def damf_audio(path):
    return ffmpeg("-f", "caf", "-i", f"{path}.audio", "-f", "s24le", "-")


def presentation(path):
    (only,) = yaml.safe_load(path.read_text(encoding="utf-8"))["presentations"]
    return only


def events(path, id=None):
    with open(f"{path}.metadata") as file:
        listed = yaml.load(file, getattr(yaml, "CSafeLoader", yaml.SafeLoader))["events"]
    return [each for each in listed if id in (None, each["ID"])]


def model(wav):
    root = ElementTree.fromstring(chunks(wav if isinstance(wav, bytes) else wav.read_bytes())[b"axml"])
    for each in root.iter():
        each.tag = each.tag.rpartition("}")[2]
    return root.find("coreMetadata/format/audioFormatExtended")


def blocks(wav, index=0):
    return model(wav).findall("audioChannelFormat")[index].findall("audioBlockFormat")


def seconds(text):
    return sum(float(part) * unit for part, unit in zip(text.split(":"), (3600, 60, 1), strict=True))


def place(block):
    return [float(each.text) for each in block.findall("position")]


def rendered(path, layout, *options):
    """By `ear-render --strict`."""
    if not (command := ear.command()):
        pytest.skip("ear cannot be installed")
    output = path.with_suffix(".rendered.wav")
    done = subprocess.run(
        [*command, "--strict", "-s", layout, *options, path, output], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return samples_of(output)


def mediainfo(path):
    """Its audio tracks."""
    tracks = json.loads(tool("mediainfo", "--Output=JSON", path))["media"]["track"]
    return [each for each in tracks if each["@type"] == "Audio"]
