"""The checkout's own virtual environment, made on first use. Needs nothing but Python."""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
OLDEST_PYTHON = (3, 10)
# What an installation is made from. The rest of the package is read from the checkout.
INSTALLED_FROM = ("pyproject.toml", "setup.py", "mlpkit/**/*.[ch]", "generated/*.h")


def run(*command: object) -> None:
    """Runs a command in the checkout, and ends with its status if it fails."""
    if status := subprocess.run(list(map(str, command)), cwd=ROOT, check=False).returncode:
        sys.exit(status)


def prepare(extra: str = "", *packages: str) -> Path:
    """Installs mlpkit with an extra, unless that was done before. Gives the environment's Python."""
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("mlpkit needs Python 3.10 or later")
    folder = ROOT / os.environ.get("MLPKIT_VENV", ".venv")
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    paths = (path for pattern in INSTALLED_FROM for path in sorted(ROOT.glob(pattern)))
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in paths)).hexdigest()
    stamp = folder / "-".join(["installed", extra, *packages])
    if not (python.exists() and stamp.exists() and stamp.read_text() == digest):
        print(f"Setting up {folder.name}, once ...", file=sys.stderr, flush=True)
        if not python.exists():
            venv.create(folder, with_pip=True, symlinks=os.name != "nt")
        target = f".[{extra}]" if extra else "."
        run(python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", target, *packages)
        stamp.write_text(digest)
    return python
