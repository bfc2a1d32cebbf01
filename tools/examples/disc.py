"""A Blu-ray title of two clips, from the start and the end of the TrueHD example."""

import importlib
from fractions import Fraction

# The pictures of each clip, and the unit of the example at which it starts.
CLIPS = (5, 0), (7, 3264)
IN_TIME = Fraction(600)


def examples(truehd: bytes) -> dict[str, bytes]:
    discs = importlib.import_module("tests.carriers.discs")
    parts, items, files = [unit.data for unit in discs.units_of(truehd)], [], {}
    for number, (pictures, first) in enumerate(CLIPS):
        name, length = f"{number:05}", pictures * discs.PICTURE
        units = discs.spanning(discs.timed(parts[first:], 40), 0, length)
        files[f"BDMV/STREAM/{name}.m2ts"] = discs.clip(0, length, units, shift=IN_TIME)
        items.append(discs.Item(name, IN_TIME, IN_TIME + length, 5 if number else 1))
    return files | {"BDMV/PLAYLIST/00800.mpls": discs.mpls(items)}
