"""Rewrite the pages of the manual, and the JSON Schema of expectations, that are made from the code."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tools.manual import api, expectations, options, results, schema

ROOT = Path(__file__).resolve().parent.parent
FILES = {
    "docs/api-reference.md": api.text,
    "docs/expectation-keys.md": expectations.text,
    "docs/json.md": results.text,
    "docs/options.md": options.text,
    "examples/expectations/schema.json": schema.text,
}

if __name__ == "__main__":
    for name, text in FILES.items():
        (ROOT / name).write_text(text(), encoding="utf-8", newline="\n")
