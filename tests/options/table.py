"""A value for every option of every command, on the command line and in Python."""

from typing import NamedTuple

TRUEHD, DOLBY_E, DTS = "truehd", "dolby_e", "dts"
EVERY = TRUEHD, DOLBY_E, DTS
# In a value, these stand for files in the folder of the run.
OUTPUT, PAGE, SPECIFICATION = "<output>", "<page>", "<specification>"


class Option(NamedTuple):
    words: tuple
    # The same for the Python function. None for an option that only the command line has.
    keywords: dict | None = None
    # The formats to which it applies.
    formats: tuple = EVERY
    # It must not change the result.
    is_neutral: bool = False
    # It chooses what is printed, so the printed text is no result to compare.
    prints: bool = False


def value(flag, keyword, given, formats=EVERY):
    return Option((flag, given), {keyword: given}, formats)


def switch(flag, formats=EVERY):
    return Option((flag,), {flag.removeprefix("--").replace("-", "_"): True}, formats)


def printing(*words):
    return Option(words, is_neutral=True, prints=True)


PAIR = Option(("--pair",), {}, (DOLBY_E,))
PARTS = Option(("--parts",), {}, is_neutral=True)
# Where a result has offsets, they count from the start of their part.
PARTS_WITH_OFFSETS = PARTS._replace(is_neutral=False)
JSON, QUIET = printing("--json"), Option(("--quiet",), is_neutral=True)
FORCE = Option(("--force",), {"force": True}, is_neutral=True)
HTML = Option(("--html", PAGE), {"html": PAGE}, is_neutral=True)
STREAM = value("--stream", "stream", 0)
START, END = value("--from", "start", "0.05"), value("--to", "end", "0.15")
MEASURE = value("--measure-from", "measure_from", "0.05"), value("--measure-to", "measure_to", "0.15")
EXPECT = value("--expect", "expect", SPECIFICATION)
FRAMES = Option(("--frames", "1:3"), {"frames": (1, 3)})
PROGRAM = value("--program", "program", 0, (DOLBY_E,))
PRESENTATION = value("--presentation", "presentation", "2ch", (TRUEHD,))

# By command, and then by the option's longest flag.
OPTIONS = {
    "verify": [
        PARTS_WITH_OFFSETS,
        PAIR,
        value("--fail-on", "fail_on", "warning"),
        Option(("--ignore", "*.lost-sync"), {"ignore": ["*.lost-sync"]}),
        value("--profile", "profile", "scte"),
        Option(("--guard-band", "0:100"), {"guard_band": (0, 100)}),
        EXPECT,
        switch("--decode"),
        *MEASURE,
        Option(("--jobs", 2), is_neutral=True),
        JSON,
        printing("--csv"),
        Option(("--live",), {"live": True}, is_neutral=True),
        HTML,
        FORCE,
        Option(("--show-skipped",), is_neutral=True),
        QUIET,
    ],
    "info": [PARTS, PAIR, switch("--scan"), JSON, printing("--as-expectations")],
    "dump": [PARTS_WITH_OFFSETS, STREAM, FRAMES, JSON],
    "extract": [
        PARTS,
        PAIR,
        STREAM,
        FRAMES,
        START,
        END,
        switch("--skip-damaged"),
        switch("--keep-time", (DOLBY_E,)),
        switch("--core", (DTS,)),
        switch("--bare", (DOLBY_E,)),
        switch("--keep-clocks", (TRUEHD,)),
        JSON,
        FORCE,
        QUIET,
    ],
    "edit": [PARTS, STREAM, PROGRAM, PRESENTATION, EXPECT, *MEASURE, JSON, FORCE, QUIET],
    "mux": [PARTS, value("--system", "system", "scte"), JSON, FORCE, QUIET],
    "decode": [
        PARTS,
        PAIR,
        STREAM,
        PROGRAM,
        PRESENTATION,
        START,
        END,
        switch("--adm"),
        switch("--pad"),
        value("--into", "into", "1-2", (DOLBY_E,)),
        JSON,
        FORCE,
        QUIET,
    ],
    "loudness": [
        PARTS,
        PAIR,
        STREAM,
        value("--channels", "channels", "3-4", (DOLBY_E,)),
        START,
        END,
        JSON,
        QUIET,
    ],
    "objects": [PARTS, STREAM, JSON, printing("--csv"), HTML, FORCE],
    "descriptor": [
        value("--system", "system", "scte"),
        STREAM,
        JSON,
        Option(("--decode", "7b00"), {"decode": "7b00"}),
    ],
    "rules": [JSON],
}
# The formats that a command takes, where that is not all.
FORMATS = {"objects": (TRUEHD,), "descriptor": (DTS,), "mux": (DOLBY_E, DTS)}
# What `--set` is given in every run.
SETTINGS = {
    "edit": {TRUEHD: {"dialnorm": -20}, DOLBY_E: {"dialnorm": -20}, DTS: {"language": "fra"}},
    "mux": {DOLBY_E: {"guard_band": 40}, DTS: {"language": "fra"}},
}
# These are in every run of their command, or end it at once.
UNPAIRED = {"--output", "--set", "--list-settings", "--help"}
# The pairs that are refused as wrong usage.
CONFLICTS = {
    "verify": [{"--csv", "--json"}, {"--csv", "--live"}],
    "info": [{"--json", "--as-expectations"}],
    "extract": [{"--frames", "--from"}, {"--frames", "--to"}, {"--keep-time", "--bare"}],
    "edit": [{"--expect", "--program"}, {"--expect", "--presentation"}],
    "decode": [{"--into", "--adm"}, {"--into", "--pair"}],
    "loudness": [{"--channels", "--stream"}, {"--channels", "--pair"}],
    "objects": [{"--json", "--csv"}],
    "descriptor": [{"--decode", other} for other in ("--system", "--stream", "--json")],
}
for command in "verify", "info", "extract", "decode", "loudness":
    CONFLICTS.setdefault(command, []).append({"--pair", "--parts"})
