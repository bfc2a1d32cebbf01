"""What the generated classes gain once a user looks at a frame. No other run pays for it."""

from enum import Enum

from kaitaistruct import KaitaiStruct, ReadWriteKaitaiStruct

from mlpkit import generated
from mlpkit.core.grammar.meanings import properties_of
from mlpkit.core.grammar.tables import structure_of, structure_of_class
from mlpkit.core.grammar.trees import Tree
from mlpkit.core.text import counted


def equip_classes() -> None:
    """Gives each one that is loaded the meanings of its fields, and a `repr` that shows the fields."""
    for kind in ReadWriteKaitaiStruct.__subclasses__():
        if "__repr__" not in vars(kind) and kind.__module__.startswith(generated.__name__):
            for name, meaning in properties_of(structure_of_class(kind)).items():
                setattr(kind, name, meaning)
            # Last, since it tells another thread that the class is ready.
            kind.__repr__ = _repr


def _repr(tree: Tree) -> str:
    values = ((field.name, getattr(tree, field.name, None)) for field in structure_of(tree).fields)
    shown = ", ".join(f"{name}={_brief(value)}" for name, value in values if value is not None)
    return f"{type(tree).__qualname__}({shown})"


def _brief(value: object) -> str:
    if isinstance(value, KaitaiStruct):
        return f"{type(value).__name__}(...)"
    if isinstance(value, (bytes, list)):
        return f"<{counted(len(value), 'byte' if isinstance(value, bytes) else 'item')}>"
    return value.name if isinstance(value, Enum) else repr(value)
