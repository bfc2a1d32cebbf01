"""Writes reports as an HTML page."""

from __future__ import annotations

import importlib.util
import os
from collections.abc import Iterable

from mlpkit.api import formats
from mlpkit.api.naming import kind_named
from mlpkit.api.scanning import Scan
from mlpkit.carriers.base import RAW
from mlpkit.core.errors import MlpkitError, UnsupportedError, WriteError, only_mlpkit_errors
from mlpkit.core.findings.report import Report
from mlpkit.files.lists import SourceLike
from mlpkit.files.opening import opened
from mlpkit.files.output import OutputLike, atomic_output, check_output
from mlpkit.report.contents import Contents

OUR_MARK = b'<meta name="generator" content="mlpkit '
OBJECTS_MARK = b"<title>mlpkit: the objects of "
HEAD_SIZE = 512


def check_page(output: OutputLike, sources: list[SourceLike], force: bool, of_objects: bool = False) -> None:
    """Fails now, rather than after hours of checking. An earlier page of its kind needs no `force`."""
    if not importlib.util.find_spec("jinja2"):
        raise WriteError('the HTML report needs Jinja: pip install "mlpkit[report]"')
    check_output(output, sources, force=True)
    if not isinstance(output, (str, os.PathLike)):
        return
    name = os.fsdecode(output)
    if os.path.isfile(name) and not is_earlier_page(name, of_objects):
        if _may_hold_audio(name):
            raise WriteError(f"{name} is an audio or video file, and --html never replaces one")
        check_output(name, [], force)
    if not os.path.isdir(os.path.dirname(name) or "."):
        raise WriteError(f"cannot write {name}: no such folder")


def is_earlier_page(output: OutputLike, of_objects: bool = False) -> bool:
    """An empty file counts too, such as one made for the purpose, unless it is named as audio."""
    if not isinstance(output, (str, os.PathLike)) or not os.path.isfile(output):
        return False
    try:
        with open(output, "rb") as file:
            head = file.read(HEAD_SIZE)
    except OSError:
        return False
    is_ours = OUR_MARK in head and (OBJECTS_MARK in head) == of_objects
    return is_ours if head else not _is_named_as_audio(os.fsdecode(output))


def _is_named_as_audio(path: str) -> bool:
    return kind_named(path) is not None


def _may_hold_audio(path: str) -> bool:
    """Only a file that can be read, is no container and holds no stream is known to hold none."""
    if _is_named_as_audio(path):
        return True
    try:
        with only_mlpkit_errors(), opened(path) as file:
            scan = Scan(file)
            if scan.carrier.name == RAW:
                scan.look(reach=0)
    except MlpkitError as error:
        return type(error) is not UnsupportedError
    return True


@only_mlpkit_errors()
def write_page(outcomes: Contents | Iterable[Report], output: OutputLike, force: bool = False) -> None:
    from mlpkit.report import page

    rules = {rule.id: rule for rule in formats.rules()}
    contents = outcomes if isinstance(outcomes, Contents) else Contents(outcomes)
    with atomic_output(output, force or is_earlier_page(output)) as file:
        file.writelines(part.encode() for part in page.render(contents, rules))
