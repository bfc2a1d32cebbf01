"""The EBU's ADM renderer, against which the tests hold mlpkit's files. Needs nothing but Python.

It demands NumPy 1, so it gets a folder of its own and sees no other packages.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

# It imports pkg_resources, which later versions of setuptools lack.
PACKAGES = "ear==2.1.0", "setuptools<81"
# NumPy 1 has no wheels for later ones.
PYTHONS = "3.12", "3.11", "3.10"
START = "import sys; sys.path.insert(0, sys.argv.pop(1)); from ear.cmdline.render_file import main; main()"


def command() -> list[str] | None:
    """That which stands for `ear-render`. It is installed on first use. None if that cannot be done."""
    own = f"{sys.version_info.major}.{sys.version_info.minor}"
    found = (
        {own: sys.executable} if own in PYTHONS else {each: shutil.which(f"python{each}") for each in PYTHONS}
    )
    for version, python in found.items():
        folder = (
            Path(sys.prefix if sys.prefix != sys.base_prefix else tempfile.gettempdir()) / f"ear-{version}"
        )
        if python and (folder.exists() or _install(python, folder)):
            return [python, "-I", "-S", "-c", START, str(folder)]
    return None


def _install(python: str, folder: Path) -> bool:
    """Tests that run side by side may both install it, so the folder appears whole or not at all."""
    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        target = Path(scratch) / folder.name
        pip = [sys.executable, "-m", "pip", *([] if python == sys.executable else ["--python", python])]
        options = "--quiet", "--no-compile", "--no-warn-conflicts", "--only-binary=numpy,scipy,lxml"
        if not subprocess.run(
            [*pip, "install", *options, "--target", target, *PACKAGES], check=False
        ).returncode:
            with suppress(OSError):
                os.rename(target, folder)
    return folder.exists()


if __name__ == "__main__" and not command():
    print("ear could not be installed, so the tests that render ADM will be skipped", file=sys.stderr)
