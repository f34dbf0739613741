from __future__ import annotations

from typing import Literal, Union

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

    @classmethod
    def from_body(cls, body: ErrorBody, status: int | None = None) -> ApiError:
        error = cls(body.code, body.message, status)
        error.fields = body.fields or {}
        error.request_id = body.request_id
        error.retry_after = body.retry_after
        error.challenge = body.challenge
        return error

    @property
    def is_temporary(self) -> bool:
        """Whether the same call may succeed later. The failed one may have taken effect all the same."""
        return self.code in ("NETWORK", "TIMEOUT", "RATE_LIMITED", "UNAVAILABLE", "INTERNAL")
