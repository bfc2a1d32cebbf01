"""What a person at a prompt sees of files, frames and tables."""

import pandas
import pytest

import mlpkit
from tests.support import DATA

EXAMPLES = "truehd.thd", "dolby_e.wav", "dts.ts"


@pytest.mark.parametrize("name", EXAMPLES)
def test_dir_lists_the_fields_of_the_grammar(name):
    frame = next(mlpkit.dump(DATA / name))
    assert {"index", frame.fields()[0].path.partition(".")[0]} <= set(dir(frame))
    assert all(hasattr(frame, each) for each in dir(frame))


def test_media_and_trees_say_what_they_hold():
    with mlpkit.open(DATA / "dts.ts") as media:
        assert repr(media) == f"<Media {str(DATA / 'dts.ts')!r} ({media.carrier}): dts>"
        frame = next(media.streams[0].frames())
    assert repr(media).endswith("closed>")
    assert "core=" in repr(frame.tree) and "nblks=15, fsize=1023" in repr(frame.tree.core.header)


@pytest.mark.parametrize("name", EXAMPLES)
def test_any_table_becomes_a_data_frame(name):
    with mlpkit.open(DATA / name) as media:
        table, data = media.streams[0].table(), pandas.DataFrame(media.streams[0].table(flat=True))
    assert data["offset"].tolist() == table["offset"].tolist()
    if name == "dolby_e.wav":
        assert data["peak_3"].tolist() == table["peak"][:, 3].tolist()
