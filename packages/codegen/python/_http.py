from __future__ import annotations

from contextlib import ExitStack
from dataclasses import dataclass, field
from email.message import Message
from email.utils import collapse_rfc2231_value
from http.cookiejar import CookieJar, DefaultCookiePolicy
from pathlib import Path
from typing import IO, Any, Union

import httpx

from ._errors import ApiError
from ._url import Reserved, Spellings, write_url
from ._wire import decode, encode
from .models import ErrorBody

#: A file on disk, or a name and its content.
Upload = Union[Path, tuple[str, Union[bytes, IO[bytes]]]]


@dataclass(frozen=True, kw_only=True)
class Download:
    """A file from the server. Whoever uploaded it chose its `name`, so do not use that as a path unchecked."""

    name: str | None
    mime_type: str
    content: bytes = field(repr=False)


class Http:
    def __init__(self, url: str, token: str | None, timeout: float) -> None:
        self._client = httpx.Client(
            base_url=url,
            headers={"Authorization": f"Bearer {token}"} if token else None,
            timeout=timeout,
            # Signing in also sets a cookie, and the server treats whoever sends that as a browser.
            cookies=CookieJar(DefaultCookiePolicy(allowed_domains=[])),
        )

    def close(self) -> None:
        self._client.close()

    def request(
        self,
        method: str,
        path: str,
        *,
        params: dict[str, object] | None = None,
        query: dict[str, object] | None = None,
        spellings: Spellings | None = None,
        reserved: Reserved = (),
        body: dict[str, object] | None = None,
        file: Upload | None = None,
        returns: object = None,
    ) -> Any:
        url = write_url(path, encode(params or {}), encode(query or {}), spellings or {}, reserved)
        content = encode(body)
        # Some proxies refuse a DELETE that has a body.
        if method == "DELETE" and not content:
            content = None
        try:
            with ExitStack() as opened:
                if isinstance(file, Path):
                    file = (file.name, opened.enter_context(file.open("rb")))
                files = {"file": file} if file else None
                response = self._client.request(method, url, json=content, files=files)
        except httpx.TimeoutException as cause:
            raise ApiError("TIMEOUT", f"{method} {path} got no answer in time.") from cause
        except httpx.RequestError as cause:
            raise ApiError("NETWORK", f"{method} {path} failed: {cause}") from cause

        if not response.is_success:
            raise _refusal(response)
        if returns is Download:
            return _download(response)
        return decode(returns, _json(response), f"{method} {path}: response") if returns else None


def _download(response: httpx.Response) -> Download:
    header = Message()
    header["content-disposition"] = response.headers.get("content-disposition", "")
    parameters = header.get_params(header="content-disposition") or []
    # The name in UTF-8 comes last, after a stand-in for old browsers.
    names = [collapse_rfc2231_value(value) for key, value in parameters if key == "filename"]
    mime_type = response.headers.get("content-type", "application/octet-stream")
    return Download(name=names[-1] if names else None, mime_type=mime_type, content=response.content)


def _refusal(response: httpx.Response) -> ApiError:
    status = response.status_code
    try:
        return ApiError.from_body(decode(ErrorBody, _json(response), "error"), status)
    except ApiError:
        # Not our error shape, so it came from a proxy or from another server.
        return ApiError("UNAVAILABLE" if status >= 500 else "CONTRACT_BREACH", f"HTTP {status}", status)


def _json(response: httpx.Response) -> object:
    try:
        return response.json()
    except ValueError:
        return response.text
