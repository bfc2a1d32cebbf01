"""Write the conformance kit: small inputs for every grammar, with the value of every field as JSON."""

import argparse
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

import mlpkit
from tools.conformance import inputs
from tools.conformance.kit import Kit


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", metavar="DIR", type=Path, help="where to write one .jsonl file a grammar")
    parser.add_argument("files", metavar="FILE", nargs="*", type=Path, help="take the inputs from these")
    parser.add_argument(
        "--stock", action="store_true", help="for parsers made from ksy/ as it is, which have no meanings"
    )
    options = parser.parse_intermixed_args()
    own = []
    for path in options.files:
        try:
            own += inputs.cases_in(path)
        except (OSError, mlpkit.MlpkitError) as error:
            sys.exit(f"{path}: {error}")
    try:
        reached = Kit(stock=options.stock).write(own if options.files else inputs.all_cases(), options.out)
    except OSError as error:
        sys.exit(str(error))
    print(f"{len(reached)} of {len(inputs.PARAMS)} structures have cases in {options.out}")


if __name__ == "__main__":
    main()
