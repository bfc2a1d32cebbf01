"""Grammars that import nothing, for Kaitai's Web IDE, which cannot follow `..` in an import."""

import copy

import yaml

from tools.grammars.ports.preparations import name_unlisted_codes
from tools.grammars.sources import CompilerError, Grammar, Hex, all_imports_of, with_large_numbers_as_text

# What a type inside a grammar may keep of its `meta`.
INNER_META = ("encoding", "endian", "bit-endian")


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: object) -> bool:
        return True

    def hexadecimal(self, value: Hex) -> yaml.Node:
        return self.represent_scalar("tag:yaml.org,2002:int", f"0x{value:x}")

    def text(self, value: str) -> yaml.Node:
        return self.represent_scalar("tag:yaml.org,2002:str", value, style="|" if "\n" in value else None)


_Dumper.add_representer(Hex, _Dumper.hexadecimal)
_Dumper.add_representer(str, _Dumper.text)


def self_contained(grammars: dict[str, Grammar]) -> dict[str, str]:
    """The text of each grammar, by file name, with all that it imports among its own types."""
    files, grammars = {}, copy.deepcopy(grammars)
    name_unlisted_codes(grammars)
    for path, grammar in grammars.items():
        bundle = with_large_numbers_as_text(_bundle(path, grammars))
        text = yaml.dump(bundle, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=100)
        notice = f"# Made from ksy/{path} by tools/compile_grammars.py. Do not edit.\n"
        files[f"{grammar['meta']['id']}.ksy"] = notice + text
    return files


def _bundle(path: str, grammars: dict[str, Grammar]) -> Grammar:
    bundle = copy.deepcopy(grammars[path])
    bundle["meta"].pop("imports", None)
    for imported in sorted(all_imports_of(path, grammars) - {path}):
        meta, types = grammars[imported]["meta"], bundle.setdefault("types", {})
        if meta["id"] in types:
            raise CompilerError(
                f"ksy/{path}: the type {meta['id']} has the name of a grammar that it imports"
            )
        types[meta["id"]] = grammars[imported] | {
            "meta": {key: meta[key] for key in INNER_META if key in meta}
        }
    return bundle
