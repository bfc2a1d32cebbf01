"""An output that appears whole or not at all."""

import io
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO, Any, BinaryIO, TypeAlias

from mlpkit.core.errors import UsageError, WriteError
from mlpkit.files.source import CHUNK, SourceLike, reason

OutputLike: TypeAlias = "str | os.PathLike[str] | IO[bytes]"


def _identity(target: Any) -> tuple[int, int] | None:
    try:
        status = os.stat(target if isinstance(target, (str, os.PathLike)) else target.fileno())
    except (AttributeError, OSError, ValueError):
        return None
    return (status.st_dev, status.st_ino) if status.st_size else None


def check_output(target: OutputLike, sources: list[SourceLike], force: bool) -> None:
    """Refuses an output before any work is done."""
    is_path = isinstance(target, (str, os.PathLike))
    if not is_path and (isinstance(target, io.TextIOBase) or not hasattr(target, "write")):
        raise UsageError(f"an output is a path or a binary file, not {type(target).__name__}")
    if (identity := _identity(target)) and identity in map(_identity, sources):
        raise WriteError("the output is also an input, and mlpkit never writes over its input")
    if isinstance(target, (str, os.PathLike)):
        if os.path.isdir(target) or os.fsdecode(target).endswith(("/", os.sep)):
            raise WriteError(f"{os.fsdecode(target)} is a folder")
        if os.path.isfile(target) and not force:
            raise WriteError(f"{os.fsdecode(target)} exists; use --force to replace it")


@contextmanager
def atomic_output(target: OutputLike) -> Iterator[BinaryIO]:
    """A seekable temporary file, which becomes the target if the block ends well."""
    try:
        if not isinstance(target, (str, os.PathLike)):
            with _copied_to(target) as file:
                yield file
        elif os.path.exists(target) and not os.path.isfile(target):
            # A device or a named pipe must be written to, not replaced.
            with open(target, "wb") as device, _copied_to(device) as file:
                yield file
        else:
            with _renamed_to(os.path.realpath(target)) as file:
                yield file
    except OSError as error:
        name = os.fsdecode(target) if isinstance(target, (str, os.PathLike)) else "the output"
        raise WriteError(f"cannot write {name}: {reason(error)}") from error


@contextmanager
def _copied_to(target: IO[bytes]) -> Iterator[Any]:
    import tempfile

    with tempfile.TemporaryFile() as file:
        yield file
        file.seek(0)
        while rest := memoryview(file.read(CHUNK)):
            # An unbuffered file may take only part of what it is given.
            while rest:
                taken = target.write(rest)
                rest = rest[len(rest) if taken is None else taken :]
        target.flush()


@contextmanager
def _renamed_to(target: str) -> Iterator[BinaryIO]:
    temporary = os.path.join(os.path.dirname(target), f".mlpkit-{os.urandom(6).hex()}.part")
    try:
        with open(temporary, "x+b") as file:
            yield file
        if os.path.exists(target):
            os.chmod(temporary, stat.S_IMODE(os.stat(target).st_mode))
        os.replace(temporary, target)
    finally:
        with suppress(OSError):
            os.unlink(temporary)
