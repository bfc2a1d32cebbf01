"""One input for one structure."""

from io import BytesIO
from typing import NamedTuple

from kaitaistruct import EndOfStreamError, KaitaiStream, ValidationFailedError

from mlpkit.core.grammar.tables import FAULTS, structure
from mlpkit.core.grammar.trees import Tree

Param = bool | int | bytes


class Case(NamedTuple):
    # `grammar`, or `grammar.type`.
    structure: str
    data: bytes
    params: tuple[Param, ...] = ()

    def parse(self) -> Tree:
        """The tree, or None if mlpkit refuses the bytes."""
        tree, problem = structure(self.structure).parse_leniently(self.data, *self.params)
        return None if problem else tree

    def refusal(self) -> str | None:
        """Why every parser must refuse the bytes, if it must. Other faults depend on the language."""
        try:
            structure(self.structure).generated_class(*self.params, KaitaiStream(BytesIO(self.data)))._read()
        except EndOfStreamError:
            return "too short"
        except ValidationFailedError as error:
            return f"not valid at {error.src_path}"
        except FAULTS:
            pass
        return None
