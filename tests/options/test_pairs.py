"""Every pair of a command's options works together, in each way of running it."""

import random
from copy import deepcopy
from itertools import combinations

import pytest

from mlpkit.cli.commands import commands
from mlpkit.core import kernels
from mlpkit.core.kernels import fallback
from mlpkit.truehd.audio.faults import LIMIT_RULES
from tests.options import table
from tests.options.running import Run, flags_of

PAIRS = [
    pytest.param(command, pair, id=" ".join([command, *(each.words[0] for each in pair)]))
    for command, options in table.OPTIONS.items()
    for pair in combinations(options, 2)
]

BLOCKS_UNCHECKED = "stream 0: the limits of the coded audio are checked only with mlpkit's C extension"


@pytest.mark.parametrize("command", commands.commands)
def test_the_table_has_every_option(command):
    assert {each.words[0] for each in table.OPTIONS[command]} == flags_of(command) - table.UNPAIRED


@pytest.mark.parametrize(("command", "pair"), PAIRS)
def test_a_pair_of_options(command, pair, tmp_path, monkeypatch):
    flags = {each.words[0] for each in pair}
    formats = table.FORMATS.get(command, table.EVERY)
    fitting = [format for format in formats if all(format in each.formats for each in pair)]
    format = random.Random(str((command, sorted(flags)))).choice(fitting or pair[0].formats)
    run = Run(command, format, pair, tmp_path)

    plain = run.on_command_line()
    if not fitting or flags in table.CONFLICTS.get(command, ()):
        assert plain.status == 2
        return
    assert plain.status < 2

    # What is printed is compared as JSON, which excludes the other ways to print.
    as_json = "--json" in flags_of(command)
    run = Run(command, format, [each for each in pair if not each.prints], tmp_path)
    result = run.on_command_line(as_json=as_json)
    assert result._replace(data=None) == plain
    assert run.on_command_line(piped=True, as_json=as_json) == result
    assert run.in_python() == result
    assert run.in_python(piped=True) == result

    deciding = Run(command, format, [each for each in pair if not each.is_neutral], tmp_path)
    assert deciding.in_python() == result
    monkeypatch.setattr(kernels, "backend", fallback)
    assert with_block_limits(deciding.in_python()) == with_block_limits(result)


def with_block_limits(result):
    """Only the extension checks those of TrueHD, and a report that lacks them says so."""
    if not isinstance(result.data, dict) or BLOCKS_UNCHECKED not in result.data.get("unchecked", ()):
        return result
    data = deepcopy(result.data)
    data["unchecked"].remove(BLOCKS_UNCHECKED)
    for key in "rules", "passed":
        data["checked"][0][key] += len(LIMIT_RULES)
    return result._replace(data=data)
