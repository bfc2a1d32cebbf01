"""Rewrites the example streams in tests/data/ and examples/disc/. Only the TrueHD is not silent."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tools.examples import disc, dolby_e, dts, truehd

ROOT = Path(__file__).resolve().parent.parent
DATA, DISC = ROOT / "tests" / "data", ROOT / "examples" / "disc"


def examples() -> dict[str, bytes]:
    return truehd.examples() | dolby_e.examples() | dts.examples()


def files() -> dict[Path, bytes]:
    streams = examples()
    of_disc = {DISC / name: data for name, data in disc.examples(streams["truehd.thd"]).items()}
    return {DATA / name: data for name, data in streams.items()} | of_disc


def main() -> None:
    for path, content in files().items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        print(f"{path.name}: {len(content):,} bytes")


if __name__ == "__main__":
    main()
