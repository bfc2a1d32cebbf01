"""Fuzzes the TrueHD decoder's C under AddressSanitizer and UndefinedBehaviorSanitizer, with GCC on Linux.

The same seed and the same streams give the same rounds.
"""

import argparse
import importlib.util
import os
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

EXTENSION = "mlpkit.core.kernels._native"
SANITIZERS = "-fsanitize=address,undefined,bounds-strict", "-fno-sanitize-recover=all"


def run_sanitized(is_portable: bool) -> int:
    """Builds the extension apart from the usual one, and runs this tool again with it."""
    with tempfile.TemporaryDirectory() as folder:
        built, source = Path(folder, "_native.so"), ROOT / "mlpkit" / "core" / "kernels" / "_native.c"
        includes = [f"-I{each}" for each in (ROOT / "generated", sysconfig.get_paths()["include"])]
        flags = [
            "-O1",
            "-g1",
            "-shared",
            "-fPIC",
            *SANITIZERS,
            *(["-DMLPKIT_PORTABLE"] if is_portable else []),
        ]
        subprocess.run(["gcc", *flags, *includes, source, "-o", built], check=True)
        runtime = subprocess.check_output(["gcc", "-print-file-name=libasan.so"], text=True).strip()
        variables = {"LD_PRELOAD": runtime, "ASAN_OPTIONS": "detect_leaks=0", "OPENBLAS_NUM_THREADS": "1"}
        command = [sys.executable, __file__, *sys.argv[1:], f"--extension={built}"]
        return subprocess.run(command, env=os.environ | variables, check=False).returncode


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("streams", type=Path, nargs="*", help="more streams to start from")
    parser.add_argument("--seconds", type=float, default=3600)
    parser.add_argument("--rounds", type=int)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--portable", action="store_true", help="leave out the code for x86 processors")
    parser.add_argument("--extension", type=Path, help="a build that has been made already")
    options = parser.parse_args()
    if not options.extension:
        sys.exit(run_sanitized(options.portable))
    specification = importlib.util.spec_from_file_location(EXTENSION, options.extension)
    assert specification and specification.loader
    sys.modules[EXTENSION] = importlib.util.module_from_spec(specification)
    specification.loader.exec_module(sys.modules[EXTENSION])
    # Only now, so that mlpkit finds this build.
    from tools.encoder.spoiling import fuzz

    fuzz([path.read_bytes() for path in options.streams], options.seed, options.rounds, options.seconds)


if __name__ == "__main__":
    main()
