import io
import json
from dataclasses import replace

import pytest

import mlpkit
from mlpkit.api.scanning import Scan
from mlpkit.carriers.ts.write.rewriting import rewrite_entry
from mlpkit.core.jobs import EditJob, Input, Result
from mlpkit.core.settings import Settings
from mlpkit.files.lists import OpenFiles
from mlpkit.files.opening import reader_of
from mlpkit.files.patching import PatchedCopy
from tests.carriers.muxing import PID, PMT_PID, Muxer, demultiplexed, muxed, pat, payload, pmt
from tests.support import fired, tool, written
from tests.truehd.streams import atmos_slice

FRENCH = b"\x0a\x04fra\x00"


def filler(size):
    return b"\xfe" + bytes([size]) + bytes(size)


def rewritten(data, descriptors):
    look = Scan(OpenFiles((io.BytesIO(data),))).look()
    source, output = Input("-", look.streams[0], lambda: iter(()), lambda: io.BytesIO(data)), io.BytesIO()
    copy, result = PatchedCopy(source.file(), output), Result(lambda: reader_of(output), None, None)
    job = EditJob([source], output, "", None, Settings(), Settings(), copy, result)
    copy.complete()
    rewrite_entry(job, PID, lambda old: replace(old, descriptors=descriptors))
    return job.output.getvalue()


@pytest.mark.parametrize("size", [188, 192, 204])
@pytest.mark.parametrize(
    ("old", "new", "shares", "in_place"),
    [
        (b"", (FRENCH,), False, True),
        (filler(50), (FRENCH,), False, True),
        (filler(200), (filler(200), FRENCH), False, True),
        (b"", (FRENCH, filler(200)), False, False),
        (filler(200), (FRENCH,), False, False),
        (b"", (FRENCH,), True, False),
    ],
)
def test_a_pmt_entry_is_rewritten(tmp_path, size, old, new, shares, in_place):
    truehd, muxer = atmos_slice(), Muxer()
    for index, at in enumerate(range(0, len(truehd), 20_000)):
        muxer.sections(0, pat([(1, PMT_PID), (2, PMT_PID)][: 1 + shares]))
        muxer.sections(PMT_PID, pmt([(0x83, PID, old)]), *[pmt([], 2)] * shares)
        muxer.stream(truehd[at : at + 20_000], clock=9000 * index)
    before = muxer.join(size)
    after = rewritten(before, new)

    pieces, faults = demultiplexed(after)
    assert payload(pieces[PID]) == truehd and not faults
    assert pieces[PID][0].track.signalling.descriptors == new
    (tmp_path / "a.ts").write_bytes(after)
    probed = json.loads(tool("ffprobe", "-v", "error", "-of", "json", "-show_streams", tmp_path / "a.ts"))
    assert probed["streams"][0]["tags"]["language"] == "fra"
    if in_place:
        assert rewritten(after, (old,)) == before


@pytest.mark.parametrize(("size", "added"), [(160, 0), (161, 188)])
def test_a_pmt_may_grow_to_the_end_of_its_packet(size, added):
    """The header, the pointer and a table of one stream leave 162 bytes."""
    before = muxed(atmos_slice()).join()
    after = rewritten(before, (filler(size),))
    assert len(after) == len(before) + added
    assert fired(after) == {"truehd.terminator": 1}


def test_a_pmt_has_a_greatest_size():
    data = muxed(atmos_slice()).join()
    with pytest.raises(mlpkit.UsageError, match="no room"):
        rewritten(data, (filler(250),) * 5)


def test_an_edit_reaches_both_copies_of_a_duplicate_packet():
    muxer = muxed(atmos_slice())
    muxer.packets.insert(2, muxer.packets[2])
    edited = written(mlpkit.edit, muxer.join(), {"dialnorm": -20})
    assert fired(edited) == {"ts.duplicate-packet": 1, "truehd.terminator": 1}
    assert mlpkit.info(edited).streams[0].presentations[0].dialnorm == -20
