"""The door of the library: `@public` holds each argument to its annotation before the function sees it.

So a wrong argument is a `UsageError` that names it, and the code behind the door can trust its types. NumPy's
numbers and arrays become Python's own on the way in.
"""

from __future__ import annotations

import inspect
import io
import numbers
import os
import reprlib
import types
import typing
from collections import abc
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import wraps
from itertools import chain, islice
from typing import IO, Annotated, Any, NamedTuple, ParamSpec, TypeVar

from mlpkit.core.errors import InternalError, MlpkitError, UsageError, only_mlpkit_errors

Parameters = ParamSpec("Parameters")
Narrow = TypeVar("Narrow")
Result = TypeVar("Result")
BYTES_LIKE = bytes, bytearray, memoryview
# Aliases such as `SourceLike` are text, and their users need not import the names in it.
ALIAS_NAMES = {"os": os, "IO": IO, **{name: getattr(abc, name) for name in abc.__all__}}


class _Misfit(Exception):
    """A value is not of the kind that was asked for."""


class Kind(NamedTuple):
    """What an argument may be. Put one in `Annotated` where a type cannot say it."""

    words: str
    fits: Callable[[Any], object]
    convert: Callable[[Any], object] = lambda value: value

    def take(self, value: object) -> object:
        if not self.fits(value):
            raise _Misfit
        return self.convert(value)


def _is_binary_file(value: Any, method: str, is_able: str) -> bool:
    if isinstance(value, io.TextIOBase) or not hasattr(value, method) or getattr(value, "closed", False):
        return False
    # A home-made file may have the method and say nothing of what it can do.
    is_home_made = type(value).__module__ != io.FileIO.__module__
    is_silent = getattr(type(value), is_able, None) in (None, getattr(io.IOBase, is_able))
    return (is_home_made and is_silent) or bool(getattr(value, is_able)())


def _is_number(value: object, kind: type) -> bool:
    return isinstance(value, kind) and not isinstance(value, bool) and value == value


def _is_collection(value: object) -> bool:
    is_one = isinstance(value, (str, Mapping, *BYTES_LIKE)) or hasattr(value, "read")
    return isinstance(value, abc.Iterable) and not is_one


def _plain(value: Any) -> Any:
    if type(value).__module__ == "numpy" and hasattr(value, "tolist"):
        return value.tolist()
    if type(value) is dict:
        return {key: _plain(item) for key, item in value.items()}
    return type(value)(map(_plain, value)) if type(value) in (list, tuple) else value


ANYTHING = Kind("anything", lambda value: True)
WRITABLE = Kind("a binary file open for writing", lambda value: _is_binary_file(value, "write", "writable"))
KINDS: dict[object, Kind] = {
    type(None): Kind("None", lambda value: value is None),
    bool: Kind("True or False", lambda value: value is None or (isinstance(value, int) and value in (0, 1))),
    int: Kind("a whole number", lambda value: _is_number(value, numbers.Integral)),
    float: Kind("a number", lambda value: _is_number(value, numbers.Real)),
    str: Kind("text", lambda value: isinstance(value, str)),
    **dict.fromkeys(BYTES_LIKE, Kind("bytes", lambda value: isinstance(value, BYTES_LIKE))),
    os.PathLike: Kind("a path", lambda value: isinstance(value, os.PathLike)),
    IO: Kind("a binary file open for reading", lambda value: _is_binary_file(value, "read", "readable")),
    abc.Callable: Kind("a function", callable),
}


def _kind(hint: object) -> Kind:
    origin, parts = typing.get_origin(hint) or hint, typing.get_args(hint)
    if origin is Annotated:
        return parts[1] if isinstance(parts[1], Kind) else _kind(parts[0])
    if origin in (typing.Union, types.UnionType):
        return _either([_kind(part) for part in parts])
    if origin is typing.Literal:
        return Kind(" or ".join(map(repr, parts)), parts.__contains__)
    if origin in KINDS:
        return KINDS[origin]
    if origin is tuple and parts and ... not in parts:
        return _row([_kind(part) for part in parts])
    if origin in (abc.Iterable, abc.Sequence, abc.Collection, tuple, list) and parts:
        return _list(_kind(parts[0]))
    if origin in (abc.Mapping, dict) and parts:
        return _mapping(_kind(parts[0]), _kind(parts[1]))
    if isinstance(origin, type) and origin not in (object, Any):
        return Kind(f"a {origin.__name__}", lambda value: isinstance(value, origin))
    return ANYTHING


def _either(kinds: list[Kind]) -> Kind:
    def first_fitting(value: object) -> object:
        for kind in kinds:
            with suppress(_Misfit):
                return kind.take(value)
        raise _Misfit

    *most, last = dict.fromkeys(kind.words for kind in kinds)
    return Kind(f"{', '.join(most)} or {last}" if most else last, ANYTHING.fits, first_fitting)


def _row(kinds: list[Kind]) -> Kind:
    return Kind(
        f"{'a pair' if len(kinds) == 2 else 'a tuple'} ({'; '.join(kind.words for kind in kinds)})",
        lambda value: _is_collection(value) and isinstance(value, abc.Sequence) and len(value) == len(kinds),
        lambda value: tuple(kind.take(item) for kind, item in zip(kinds, value, strict=True)),
    )


def _list(kind: Kind) -> Kind:
    def items(value: abc.Iterable[object]) -> tuple[object, ...]:
        return (value,) if isinstance(value, str) else tuple(map(kind.take, value))

    def fits(value: object) -> bool:
        return _is_collection(value) or (kind is KINDS[str] and isinstance(value, str))

    return Kind(f"a list (each item {kind.words})", fits, items)


def _mapping(keys: Kind, values: Kind) -> Kind:
    return Kind(
        "a mapping of names to values",
        lambda value: isinstance(value, Mapping),
        lambda value: {keys.take(key): values.take(item) for key, item in value.items()},
    )


def _evaluated(annotation: object, names: dict[str, object]) -> object:
    """An annotation in our own source as a type. `typing.get_type_hints` fails on aliases that are text."""
    if not isinstance(annotation, str):
        return annotation
    code = compile(annotation, "<annotation>", "eval")
    aliases = {name: _evaluated(names[name], names) for name in code.co_names if name in names}
    return _evaluated(eval(code, aliases), names)


def _kind_of(function: Callable[..., object], parameter: inspect.Parameter) -> Kind:
    try:
        return _kind(_evaluated(parameter.annotation, ALIAS_NAMES | inspect.unwrap(function).__globals__))
    except NameError:  # The type is imported only for type checking, so the function must check for itself.
        return ANYTHING


class _Shown(reprlib.Repr):
    def repr_instance(self, value: object, level: int) -> str:
        if isinstance(value, io.IOBase):
            is_text = isinstance(value, io.TextIOBase)
            if value.closed or is_text:
                return "a text file" if is_text else "a closed file"
            return f"a file open for {'reading' if value.readable() else 'writing'}"
        return super().repr_instance(value, level)


def wrong_argument(name: str, words: str, value: object) -> UsageError:
    return UsageError(f"{name} takes {words}, not {_Shown().repr(value)}")


class Signature:
    """What a function takes. Each annotation is evaluated when it is first needed."""

    def __init__(self, function: Callable[..., object]) -> None:
        self._function, self._signature = function, inspect.signature(function)
        self._parameters = self._signature.parameters
        self._rest = next((each for each in self._parameters.values() if each.kind is each.VAR_KEYWORD), None)
        self._kinds: dict[str, Kind] = {}

    def by_name(self, positional: tuple[object, ...], named: dict[str, object]) -> dict[str, object]:
        try:
            self._signature.bind(*positional, **named)
        except TypeError as error:
            raise UsageError(f"wrong call of {self._function.__name__}: {error}") from None
        return dict(zip(self._parameters, positional, strict=False)) | named

    def checked(self, given: Mapping[str, object]) -> dict[str, Any]:
        return {name: self._taken(name, value) for name, value in given.items()}

    def _taken(self, name: str, value: object) -> object:
        if not (parameter := self._parameters.get(name, self._rest)):
            raise UsageError(f"{self._function.__name__} has no argument {name!r}")
        if value is parameter.default or parameter.annotation is parameter.empty:
            return value
        if parameter.name not in self._kinds:
            self._kinds[parameter.name] = _kind_of(self._function, parameter)
        kind, value = self._kinds[parameter.name], _plain(value)
        # A builder's one-bit fields are numbers that people write as True and False.
        if parameter is self._rest and kind is KINDS[int] and isinstance(value, bool):
            return value
        try:
            return kind.take(value)
        except _Misfit:
            raise wrong_argument(name, kind.words, value) from None


class _CallersOwn(BaseException):
    """Carries an exception from the caller's callback past every handler of ours."""

    def __init__(self, error: Exception, call: object) -> None:
        self.error, self.call = error, call


def _is_callback(name: str, value: object) -> bool:
    return callable(value) and (name == "progress" or name.startswith("on_"))


def _guarded(callback: Callable[..., object], call: object) -> Callable[..., object]:
    def guarded(*arguments: object) -> object:
        try:
            return callback(*arguments)
        except Exception as error:
            raise _CallersOwn(error, call) from None

    return guarded


@contextmanager
def _behind_the_door(call: object) -> Iterator[None]:
    try:
        with only_mlpkit_errors():
            yield
    except _CallersOwn as carried:
        if carried.call is not call:
            raise
        raise carried.error from carried.error.__cause__


def _each_behind_the_door(items: Iterator[object], call: object) -> Iterator[object]:
    with _behind_the_door(call):
        yield from items


def public(function: Callable[Parameters, Result]) -> Callable[Parameters, Result]:
    """Checks the arguments, and lets out only an `MlpkitError` or what the caller's own callback raised."""
    signature = Signature(function)

    @wraps(function)
    def door(*positional: Any, **named: Any) -> Any:
        call, given = object(), signature.checked(signature.by_name(positional, named))
        given |= {name: _guarded(value, call) for name, value in given.items() if _is_callback(name, value)}
        with _behind_the_door(call):
            result = typing.cast(Callable[..., object], function)(**given)
        return _each_behind_the_door(result, call) if inspect.isgenerator(result) else result

    return door


def builder(function: Callable[Parameters, Result]) -> Callable[Parameters, Result]:
    """As `public`, for a function that reads no file, so that every failure comes from the values given.

    The argument at fault is found by leaving each one out in turn.
    """
    signature = Signature(function)

    def attempt(given: Mapping[str, object]) -> Any:
        with only_mlpkit_errors():
            result = typing.cast(Callable[..., object], function)(**given)
            if inspect.isgenerator(result):
                return _each_behind_the_door(chain(list(islice(result, 1)), result), None)
            return result

    def works_without(name: str, given: Mapping[str, object]) -> bool:
        with suppress(MlpkitError):
            attempt({key: value for key, value in given.items() if key != name})
            return True
        return False

    @wraps(function)
    def door(*positional: Any, **named: Any) -> Any:
        given = signature.checked(signature.by_name(positional, named))
        try:
            return attempt(given)
        except MlpkitError as error:
            names = [name for name in given if works_without(name, given)] or list(given)
            if isinstance(error, UsageError) and any(name in str(error) for name in names):
                raise
            cause = error.__cause__ if isinstance(error, InternalError) else error
            raise UsageError(f"wrong value for {' or '.join(names)}: {cause}") from error.__cause__

    return door


def narrowed(value: object, kind: type[Narrow]) -> Narrow:
    assert isinstance(value, kind)
    return value
