"""Turns JSON into models and back, by reading the models' type hints."""

from __future__ import annotations

import dataclasses
import re
from datetime import date, datetime, time, timezone
from functools import cache
from types import UnionType
from typing import Annotated, Any, ForwardRef, Literal, Union, get_args, get_origin, get_type_hints

from . import models
from ._errors import ApiError
from ._markers import UNSET, Fallback, Precision, WireName


def encode(value: Any, precision: int | None = None) -> Any:
    if isinstance(value, datetime):
        utc = value.astimezone(timezone.utc)
        return f"{utc.date()}T{encode(utc.time(), 3 if precision is None else precision)}Z"
    if isinstance(value, time) and precision is not None and value.tzinfo is None:
        length = {-1: len("00:00"), 0: len("00:00:00")}.get(precision, len("00:00:00.") + precision)
        return value.isoformat("microseconds").ljust(length, "0")[:length]
    if isinstance(value, (date, time)):
        return value.isoformat()
    if isinstance(value, (list, tuple)):
        return [encode(item, precision) for item in value]
    if isinstance(value, dict):
        return {encode(key): encode(item, precision) for key, item in value.items() if item is not UNSET}
    if dataclasses.is_dataclass(value):
        model: Any = type(value)
        given = [(key, getattr(value, field.name), field, hint) for key, field, hint in _fields(model)]
        return {key: encode(item, _precision(hint)) for key, item, field, hint in given if item is not field.default}
    return value


def optional(value: object) -> object:
    """For a field that cannot be null, `None` means "leave it out"."""
    return UNSET if value is None else value


def decode(hint: Any, value: Any, path: str) -> Any:
    """Reads JSON as the type `hint`, dropping unknown fields. `path` names it in errors."""
    origin, arguments = get_origin(hint), get_args(hint)
    if hint is Any:
        return value
    if isinstance(hint, (str, ForwardRef)):
        return decode(getattr(models, hint if isinstance(hint, str) else hint.__forward_arg__), value, path)
    if origin is Annotated:
        fallbacks = [marker.value for marker in arguments if isinstance(marker, Fallback)]
        return _first_fit([(arguments[0], candidate) for candidate in (value, *fallbacks)], path)
    if origin in (Union, UnionType):
        return _first_fit([(member, value) for member in arguments], path)
    if origin is list and isinstance(value, list):
        return [decode(arguments[0], item, f"{path}.{index}") for index, item in enumerate(value)]
    if origin is dict and isinstance(value, dict):
        return {key: decode(arguments[1], item, f"{path}.{key}") for key, item in value.items()}
    if dataclasses.is_dataclass(hint) and isinstance(value, dict):
        return _decode_model(hint, value, path)
    if hint in (datetime, date, time) and isinstance(value, str):
        return _decode_time(hint, value, path)
    if origin is Literal and any(type(value) is type(option) and value == option for option in arguments):
        return value
    if type(value) is hint or (hint is float and type(value) is int) or (hint is None and value is None):
        return value
    raise _breach(path, "is missing" if value is UNSET else f"has an unexpected {type(value).__name__} value")


def _decode_model(model: Any, value: dict[str, Any], path: str) -> Any:
    return model(
        **{
            field.name: decode(hint, value.get(key, UNSET), f"{path}.{key}")
            for key, field, hint in _fields(model)
            if key in value or field.default is field.default_factory is dataclasses.MISSING
        }
    )


def _decode_time(hint: type[date] | type[time], value: str, path: str) -> date | time:
    try:
        return hint.fromisoformat(value)
    except ValueError:
        raise _breach(path, f"is not a {hint.__name__}") from None


def _first_fit(candidates: list[tuple[Any, Any]], path: str) -> Any:
    errors = []
    for hint, value in candidates:
        try:
            return decode(hint, value, path)
        except ApiError as error:
            errors.append(error)
    raise errors[0]


@cache
def _fields(model: Any) -> list[tuple[str, dataclasses.Field[Any], Any]]:
    """A model's fields, each with its name in JSON and its type."""
    hints = get_type_hints(model, include_extras=True)
    return [
        (_wire_name(field.name, hints[field.name]), field, hints[field.name])
        for field in dataclasses.fields(model)
    ]


def _wire_name(name: str, hint: Any) -> str:
    for marker in get_args(hint):
        if isinstance(marker, WireName):
            return marker.name
    return re.sub(r"_([a-z])", lambda match: match[1].upper(), name)


def _precision(hint: Any) -> int | None:
    return next((marker.digits for marker in get_args(hint) if isinstance(marker, Precision)), None)


def _breach(path: str, problem: str) -> ApiError:
    return ApiError("CONTRACT_BREACH", f"{path} {problem}. Regenerate the client if the API has changed.")
