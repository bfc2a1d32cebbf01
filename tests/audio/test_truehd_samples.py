"""The TrueHD decoder on other people's streams, against the digests that other decoders gave."""

import hashlib
import json

import numpy as np
import pytest

import mlpkit
from mlpkit.truehd.audio.faults import DIALNORM, RULES
from tests.support import sample, sample_names

REAL = sample_names("truehd/*.mlp", "truehd/*.thd", "atmos/Test_H264_Atmos.m2ts", "atmos/*.bin")
# Random but legal syntax, for what no real stream has, and what `verify --decode` has to say of each.
BUILT = {
    **dict.fromkeys(("bypass", "error_protect", "iir_alone", "iir_history", "loud", "plain"), ()),
    **dict.fromkeys(("presence", "slopes_kept", "wide_gain"), ()),
    **dict.fromkeys(
        ("dither_shift", "history_at_restart", "negative_shift", "over_24_bits"), ("disputed-coding",)
    ),
    "blocks": ("block-shape",),
    "mid_unit_matrix": ("block-shape", "disputed-coding"),
}
REMARKS = dict.fromkeys(REAL, ()) | {f"truehd_built/{name}.thd": rules for name, rules in BUILT.items()}


def digests(name):
    listed = json.loads(sample("pcm.json").read_text())
    assert listed["real"].keys() | listed["built"].keys() == REMARKS.keys()
    return (listed["real"] | listed["built"])[name]["presentations"]


@pytest.mark.parametrize("name", REMARKS)
def test_every_presentation_has_the_peers_digest(name, extension):
    assert_digests(name, digests(name))


@pytest.mark.parametrize(
    "name", ["truehd/fba_atmos_dimtrim.mlp", "truehd/fba_spliced.mlp", "truehd/fbb_6ch.mlp"]
)
def test_without_the_extension_up_to_eight_channels_have_it(name, no_extension):
    assert_digests(name, {index: each for index, each in digests(name).items() if index != "3"})


def assert_digests(name, by_index):
    presentations = mlpkit.info(sample(name)).streams[0].presentations
    for index, wanted in by_index.items():
        presentation, digest, count = presentations[int(index)], hashlib.md5(), 0
        assert list(presentation.substreams) == wanted["substreams"]
        with mlpkit.open(sample(name)) as media:
            for block in media.streams[0].audio(presentation=presentation.name):
                samples = block.samples[:, [block.channels.index(each) for each in presentation.channels]]
                words = np.ascontiguousarray(samples * 2**23, "<i4")
                digest.update(words.view(np.uint8).reshape(-1, 4)[:, :3].tobytes())
                count += len(words)
        assert (count, digest.hexdigest()) == (wanted["samples"], wanted["md5"]), presentation.name


@pytest.mark.parametrize(("name", "remarks"), REMARKS.items())
def test_no_intact_stream_has_an_error(name, remarks, extension):
    of_audio = {rule.id for rule in RULES.rules if rule is not DIALNORM}
    found = of_audio & mlpkit.verify(sample(name), decode=True).counts.keys()
    assert found == {f"truehd.{each}" for each in remarks}
