"""Writes params and a query in OpenAPI's default styles: /notes/1,2?tag=a&tag=b"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any
from urllib.parse import quote

from ._errors import ApiError

#: By field, how it sends the values that have no plain spelling: "absent", "blank", "bare" or "refused".
Spellings = Mapping[str, Mapping[str, str]]

#: Params that lead to another route, as "me" does in /users/:id.
Reserved = Sequence[Mapping[str, str]]

#: Node reads 16 KB of a request before its body.
_MAX_LENGTH = 16_000

_WOULD_CHANGE = "A URL cannot carry this value unchanged. Leave it out, or move the field to a body"
_NOT_IN_PATH = 'A path cannot carry None, nothing, "." or "..". Give a value, or move the field to the query'


def write_url(path: str, params: dict[str, Any], query: dict[str, Any], spellings: Spellings, reserved: Reserved) -> str:
    """Raises `VALIDATION_FAILED` for a value that would not arrive as it is."""

    def segment(match: re.Match[str]) -> str:
        name = match[1]
        text = ",".join(_spell(name, params.get(name), spellings.get(name, {})))
        if text in ("", ".", ".."):
            raise _refusal(name, _NOT_IN_PATH)
        return text

    url = re.sub(r":(\w+)", segment, path)
    for taken in reserved:
        if all(_text(params[name]) == text for name, text in taken.items()):
            raise _refusal(next(iter(taken)), "This is the path of another route. Use another value")

    pairs = [
        f"{quote(name, safe='')}={text}"
        for name, value in query.items()
        for text in _spell(name, value, spellings.get(name, {}))
    ]
    nulls = [name for name, value in query.items() if value is None]
    pairs += [quote(name, safe="") for name in nulls if spellings.get(name, {}).get("null") == "bare"]
    if pairs:
        url += "?" + "&".join(pairs)
    if len(url) > _MAX_LENGTH:
        fields = params | query
        longest = max(fields, key=lambda name: len(str(fields[name])))
        raise _refusal(longest, f"A URL may be at most {_MAX_LENGTH:,} characters. Send less at a time")
    return url


def _spell(name: str, value: Any, spellings: Mapping[str, str]) -> list[str]:
    spelling = spellings.get(_case(value))
    if spelling == "blank":
        return [""]
    items = value if isinstance(value, list) else [] if value is None else [value]
    if spelling == "refused" or any(item is None or isinstance(item, (list, dict)) for item in items):
        raise _refusal(name, _WOULD_CHANGE)
    try:
        return [quote(_text(item), safe="") for item in items]
    except UnicodeEncodeError:
        raise _refusal(name, _WOULD_CHANGE) from None


def _case(value: object) -> str:
    if value is None:
        return "null"
    if isinstance(value, list):
        return "no items" if not value else "one blank item" if value == [""] else "one item" if len(value) == 1 else ""
    return "boolean" if isinstance(value, bool) else "number" if isinstance(value, (int, float)) else ""


def _text(value: object) -> str:
    return str(value).lower() if isinstance(value, bool) else str(value)


def _refusal(name: str, problem: str) -> ApiError:
    error = ApiError("VALIDATION_FAILED", f"{name}: {problem}")
    error.fields = {name: [problem]}
    return error
