"""Parses the same bytes with the generated Python and JavaScript, and compares every value."""

import json
import math
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import NamedTuple
from unittest import mock

from kaitaistruct import KaitaiStruct

from mlpkit.core.grammar import trees
from mlpkit.core.grammar.tables import structure, structure_of
from tools.grammars import sources

# The `params` of each structure, by its name.
PARAMS = {
    ".".join(filter(None, (grammar["meta"]["id"], local))): spec.get("params", [])
    for grammar in sources.load().values()
    for local, spec in {"": grammar, **grammar.get("types", {})}.items()
}
UNDEFINED = object()
# JavaScript keeps every number in a double.
LARGEST_EXACT = 1 << 53


class Case(NamedTuple):
    structure: str
    data: bytes
    params: tuple = ()

    def parse(self):
        """The tree, or None if Python refuses the bytes."""
        tree, problem = structure(self.structure).parse_leniently(self.data, *self.params)
        return None if problem else tree

    def to_json(self):
        names = structure(self.structure).generated_class.__qualname__.split(".")
        params = [param.hex() if isinstance(param, bytes) else param for param in self.params]
        return {"names": names, "params": params, "data": self.data.hex()}


@contextmanager
def recorded():
    """Notes every parse that mlpkit makes, which is after it has found, unpacked and descrambled a frame."""
    cases, reading = {}, []

    def noting(kind):
        original = kind.generated_class._read

        def read(tree):
            if not reading:
                params = tuple(getattr(tree, name) for name in kind.params)
                plain = tuple(param if isinstance(param, (bool, bytes)) else int(param) for param in params)
                cases[Case(kind.full_name, tree._io._io.getvalue(), plain)] = None
            reading.append(tree)
            try:
                original(tree)
            finally:
                reading.pop()

        return read

    with ExitStack() as stack:
        for kind in map(structure, PARAMS):
            stack.enter_context(mock.patch.object(kind.generated_class, "_read", noting(kind)))
        yield cases


def values_of(value, seen):
    """As parse_cases.js prints them. The name of each structure met is added to `seen`."""
    if isinstance(value, list):
        return [values_of(item, seen) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return None
    if isinstance(value, int) and abs(value) > LARGEST_EXACT:
        return float(value)
    if not isinstance(value, KaitaiStruct):
        return value.hex() if isinstance(value, bytes) else value
    kind = structure_of(value)
    seen.add(kind.full_name)
    values = {name: getattr(value, name, None) for name in (*kind.params, *(f.name for f in kind.fields))}
    for name in (*kind.look_aheads, *kind.derived):
        # An instance that rests on an absent field has no value to agree on.
        found = trees.attribute(value, name)
        values[name] = UNDEFINED if found is None else found
    return {name.replace("_", ""): values_of(item, seen) for name, item in values.items()}


def differences(python, javascript, path):
    if isinstance(python, dict) and isinstance(javascript, dict):
        for name in sorted(python.keys() | javascript.keys()):
            yield from differences(python.get(name), javascript.get(name), f"{path}.{name}")
    elif (
        python is UNDEFINED
        or python == javascript
        or (
            isinstance(python, float)
            and isinstance(javascript, (int, float))
            and math.isclose(python, javascript, rel_tol=1e-15)
        )
    ):
        return
    elif isinstance(python, list) and isinstance(javascript, list) and len(python) == len(javascript):
        for index, pair in enumerate(zip(python, javascript, strict=True)):
            yield from differences(*pair, f"{path}[{index}]")
    else:
        yield f"{path}: {str(python)[:60]} in Python, {str(javascript)[:120]} in JavaScript"


def compare(cases, run_node):
    """Asserts that the two agree on each case that Python can read. Gives the structures compared."""
    seen = set()
    read = {case: values_of(tree, seen) for case in cases if (tree := case.parse())}
    job = [case.to_json() for case in read]
    answers = json.loads(
        run_node(Path(__file__).with_name("parse_cases.js"), "parsers", input=json.dumps(job))
    )
    found = [
        f"{difference}\n  parameters {case.params}, bytes {case.data[:32].hex()}"
        for (case, values), answer in zip(read.items(), answers, strict=True)
        for difference in differences(values, answer, case.structure)
    ]
    assert not found, "\n".join(found[:10])
    return seen
