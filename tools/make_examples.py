"""Rewrites the example streams in tests/data/. The TrueHD has tones, and the others decode to silence."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tools.examples import dolby_e, dts, truehd

DATA = Path(__file__).resolve().parent.parent / "tests" / "data"


def examples() -> dict[str, bytes]:
    return truehd.examples() | dolby_e.examples() | dts.examples()


def main() -> None:
    DATA.mkdir(exist_ok=True)
    for name, content in examples().items():
        (DATA / name).write_bytes(content)
        print(f"{name}: {len(content):,} bytes")


if __name__ == "__main__":
    main()
