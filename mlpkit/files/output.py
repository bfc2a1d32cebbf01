"""An output that appears whole or not at all."""

import os
import stat
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from typing import IO, Annotated, Any, BinaryIO, TypeAlias

from mlpkit.core.arguments import WRITABLE, wrong_argument
from mlpkit.core.errors import UsageError, WriteError, reason
from mlpkit.files.discs import clips_beside, is_playlist
from mlpkit.files.lists import SourceLike, list_of, name_of
from mlpkit.files.pipes import pour
from mlpkit.files.source import CHUNK

OutputLike: TypeAlias = str | os.PathLike[str] | Annotated[IO[bytes], WRITABLE]
# The temporary files that are being written now, by their paths.
_unfinished: dict[str, BinaryIO | None] = {}


def _identity(target: Any) -> tuple[int, int] | str | None:
    """The same for all names of one regular file, and None for anything else."""
    is_path = isinstance(target, (str, os.PathLike))
    try:
        status = os.stat(target if is_path else target.fileno())
    except (AttributeError, OSError, ValueError):
        return None
    if not stat.S_ISREG(status.st_mode):
        return None
    if status.st_ino:
        return status.st_dev, status.st_ino
    # Some network drives number no file.
    return os.path.normcase(os.path.realpath(target)) if is_path else None


def is_among(target: OutputLike, sources: Iterable[SourceLike]) -> bool:
    """Whether the output is one of the sources, or a clip of a playlist among them, under any name."""
    if (identity := _identity(target)) is None:
        return False
    files = [file for each in sources for file in list_of(each).files]
    clips = {
        clip for name in map(name_of, files) if is_playlist(name) for clip in clips_beside(name).values()
    }
    return identity in map(_identity, [*files, *clips])


def check_output(target: OutputLike, sources: Iterable[SourceLike], force: bool) -> None:
    """Refuses an output before any work is done."""
    if is_among(target, sources):
        raise WriteError("the output is also an input, and mlpkit never writes over its input")
    if isinstance(target, (str, os.PathLike)):
        name = os.fsdecode(target)
        if not name or "\0" in name:
            raise UsageError(f"the output cannot be named {name!r}")
        if os.path.isdir(target) or name.endswith(("/", os.sep)):
            raise WriteError(f"{name} is a folder")
        if os.path.isfile(target) and not force:
            raise WriteError(f"{name} exists; use --force to replace it")
    elif not WRITABLE.fits(target):
        raise wrong_argument("output", f"a path or {WRITABLE.words}", target)


def discard_unfinished() -> None:
    """Removes every half-written output, for a process that is about to end without unwinding."""
    for path, file in list(_unfinished.items()):
        # Windows cannot remove an open file. Its buffer may be in use, so the descriptor is closed instead.
        with suppress(OSError, ValueError):
            if file:
                os.close(file.fileno())
        with suppress(OSError):
            os.unlink(path)


@contextmanager
def atomic_output(target: OutputLike, force: bool) -> Iterator[BinaryIO]:
    """A seekable temporary file, which becomes the target if the block ends well.

    Without `force`, it does not replace a file that has appeared there in the meantime.
    """
    try:
        if not isinstance(target, (str, os.PathLike)):
            with _copied_to(target) as file:
                yield file
        elif os.path.exists(target) and not os.path.isfile(target):
            # A device or a named pipe must be written to, not replaced.
            with open(target, "wb") as device, _copied_to(device) as file:
                yield file
        else:
            with _renamed_to([os.path.realpath(target)], force) as (file,):
                yield file
    except OSError as error:
        name = os.fsdecode(target) if isinstance(target, (str, os.PathLike)) else "the output"
        raise WriteError(f"cannot write {name}: {reason(error)}") from error


@contextmanager
def atomic_outputs(paths: Sequence[str], force: bool) -> Iterator[list[BinaryIO]]:
    """As `atomic_output`, for files that are of no use without each other. All appear, or none."""
    for path in paths:
        if os.path.exists(path) and not os.path.isfile(path):
            raise WriteError(f"{path} is no ordinary file, so it cannot be one of a set")
    try:
        with _renamed_to(list(map(os.path.realpath, paths)), force) as files:
            yield files
    except OSError as error:
        raise WriteError(f"cannot write {paths[-1]}: {reason(error)}") from error


@contextmanager
def scratch_beside(target: OutputLike) -> Iterator[IO[bytes]]:
    """A file with no name. The usual folder for those may be small, or lie in memory."""
    import tempfile

    folder = None
    if isinstance(target, (str, os.PathLike)) and (os.path.isfile(target) or not os.path.exists(target)):
        folder = os.path.dirname(os.path.realpath(target))
    with tempfile.TemporaryFile(dir=folder) as file:
        yield file


@contextmanager
def _copied_to(target: IO[bytes]) -> Iterator[Any]:
    import tempfile

    with tempfile.TemporaryFile() as file:
        yield file
        file.seek(0)
        pour(iter(lambda: file.read(CHUNK), b""), target)


def _name_beside(target: str) -> str:
    return os.path.join(os.path.dirname(target), f".mlpkit-{os.urandom(6).hex()}.part")


@contextmanager
def _renamed_to(targets: Sequence[str], force: bool) -> Iterator[list[BinaryIO]]:
    temporaries = list(map(_name_beside, targets))
    _unfinished.update(dict.fromkeys(temporaries))
    try:
        with ExitStack() as stack:
            files: list[BinaryIO] = []
            for temporary in temporaries:
                files.append(stack.enter_context(open(temporary, "x+b")))
                _unfinished[temporary] = files[-1]
            yield files
        for temporary, target in zip(temporaries, targets, strict=True):
            if os.path.exists(target):
                if not force:
                    raise WriteError(
                        f"{target} appeared while the output was written; use --force to replace it"
                    )
                os.chmod(temporary, stat.S_IMODE(os.stat(target).st_mode))
        _replace_all(list(zip(temporaries, targets, strict=True)))
    finally:
        for temporary in temporaries:
            with suppress(OSError):
                os.unlink(temporary)
            del _unfinished[temporary]


def _replace_all(moves: Sequence[tuple[str, str]]) -> None:
    """The old files are set aside until the last new one is in place, so that a failure can restore them."""
    kept = []
    with ExitStack() as undoing:
        for temporary, target in moves[:-1]:
            if os.path.isfile(target):
                kept.append(_name_beside(target))
                os.replace(target, kept[-1])
                undoing.callback(os.rename, kept[-1], target)
            os.replace(temporary, target)
            undoing.callback(os.unlink, target)
        os.replace(*moves[-1])
        undoing.pop_all()
    for path in kept:
        os.unlink(path)
