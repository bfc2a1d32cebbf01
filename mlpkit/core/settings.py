"""What users choose: the names that `--set` takes, and the options of commands. Each is declared once."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from enum import Enum
from typing import Any, Generic, TypeVar

from mlpkit.core.errors import UsageError
from mlpkit.core.typed.vocabulary import whole_number as whole_number

Value = TypeVar("Value", covariant=True)
Choice = TypeVar("Choice", bound=str)
NONE = "none"
# Values that stand for what the file itself gives: the loudness as a dialnorm, and the container's timecode.
MEASURED, CONTAINER = "measured", "container"


class Word(str, Enum):
    """One of a few words, which prints as it is typed."""

    def __str__(self) -> str:
        return str(self.value)


class SettingError(UsageError):
    def __init__(self, message: str, setting_name: str = "") -> None:
        super().__init__(message)
        self.setting_name = setting_name


@dataclass(frozen=True, eq=False)
class Setting(Generic[Value]):
    """`convert` gives None for what is not among the `values`. Those of `--set` are handed text."""

    name: str
    values: str
    convert: Callable[[Any], Value | None]
    help: str = ""
    choices: tuple[str, ...] = ()
    # For an option of the command line that has no choices: how its value is written, and what makes that
    # text into the value that the Python function takes. The function raises a ValueError that says how.
    metavar: str = "VALUE"
    from_text: Callable[[str], object] = str
    # It changes only what is broken.
    is_repair: bool = False

    def parse(self, given: object) -> Value:
        if (value := self.convert(given)) is None:
            raise SettingError(f"{self.name} takes {self.values}, not {given!r}", self.name)
        return value

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """What is refused inside is refused on account of this setting."""
        try:
            yield
        except UsageError as error:
            raise SettingError(str(error), self.name) from None

    def describe(self) -> str:
        """With spaces between the values, where a line may break."""
        return f"{self.help.rstrip('.')}. Values: {self.values.replace('|', ', ').replace('..', ' to ')}"


class Settings:
    """Values that have passed their settings' checks."""

    def __init__(
        self, declared: Iterable[Setting[object]] = (), given: Mapping[str, object] | None = None
    ) -> None:
        """What is given as None counts as not given."""
        values = ((each, (given or {}).get(each.name)) for each in declared)
        self._values = {each.name: each.parse(value) for each, value in values if value is not None}

    def get(self, setting: Setting[Value]) -> Value | None:
        value: Any = self._values.get(setting.name)
        return value  # type: ignore[no-any-return]

    def among(self, *settings: Setting[object]) -> list[str]:
        """The names of those that were given."""
        return [each.name for each in settings if each.name in self._values]

    def __contains__(self, setting: Setting[object]) -> bool:
        return setting.name in self._values

    def __len__(self) -> int:
        return len(self._values)


def respelled(given: Mapping[str, Value], declared: Iterable[Setting[object]]) -> dict[str, Value]:
    """Under the declared names. Case and underscores do not count, since formats spell one thing two ways."""
    names = {_letters(each.name): each.name for each in declared}
    found: dict[str, Value] = {}
    for name, value in given.items():
        if found.setdefault(known := names.get(_letters(name), name), value) != value:
            raise UsageError(f"{known} is given two values")
    return found


def _letters(name: str) -> str:
    return name.lower().replace("_", "").replace("-", "")


def number_in(name: str, allowed: range, help: str, values: str = "") -> Setting[int]:
    def convert(text: str) -> int | None:
        return number if (number := whole_number(text)) is not None and number in allowed else None

    return Setting(name, values or span(allowed), convert, help)


def span(values: range) -> str:
    return f"{values[0]}..{values[-1]}"


def one_of(name: str, choices: Iterable[Choice], help: str = "") -> Setting[Choice]:
    by_name = {str(choice): choice for choice in choices}
    return Setting(
        name, "|".join(by_name), lambda given: by_name.get(str(given).lower()), help, tuple(by_name)
    )


def flag(name: str) -> Setting[bool]:
    return Setting(name, "True|False", bool)
