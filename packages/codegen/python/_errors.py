from __future__ import annotations

from typing import Any, Literal, Union

from .models import ErrorBody, ErrorCode

ApiErrorCode = Union[ErrorCode, Literal["NETWORK", "TIMEOUT", "CONTRACT_BREACH"]]


class ApiError(Exception):
    """What every failed request, `emit` and `connect` raises."""

    def __init__(self, code: ApiErrorCode, message: str, status: int | None = None) -> None:
        super().__init__(f"{code}: {message}")
        self.code: ApiErrorCode = code
        self.message = message
        self.status = status
        #: Messages by dotted path, with the names that the fields have in JSON.
        self.fields: dict[str, list[str]] = {}
        self.request_id: str | None = None
        #: Seconds to wait before trying again.
        self.retry_after: float | None = None
        #: With TWO_FACTOR_REQUIRED: pass it to `verify_two_factor`, with the code.
        self.challenge: str | None = None
        #: Which change of a batch was refused, counted from 0.
        self.change: int | None = None
        #: With CONFLICT: the stored values that were not as `expected`, as they are in JSON.
        self.conflict: dict[str, Any] | None = None
        #: "row" if the row to change is gone, "route" if the API knows no such change.
        self.missing: str | None = None

    @classmethod
    def from_body(cls, body: ErrorBody, status: int | None = None) -> ApiError:
        error = cls(body.code, body.message, status)
        error.fields = body.fields or {}
        error.request_id = body.request_id
        error.retry_after = body.retry_after
        error.challenge = body.challenge
        error.change = body.change
        error.conflict = body.conflict
        error.missing = body.missing
        return error

    @property
    def is_temporary(self) -> bool:
        """Whether the same call may succeed later. The failed one may have taken effect all the same."""
        return self.code in ("NETWORK", "TIMEOUT", "RATE_LIMITED", "UNAVAILABLE", "INTERNAL")
