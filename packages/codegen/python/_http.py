from __future__ import annotations

import re
from contextlib import ExitStack
from http.cookiejar import CookieJar, DefaultCookiePolicy
from pathlib import Path
from typing import IO, Any, Union
from urllib.parse import quote

import httpx

from ._errors import ApiError
from ._wire import decode, encode
from .models import ErrorBody

#: A file on disk, or a name and its content.
Upload = Union[Path, tuple[str, Union[bytes, IO[bytes]]]]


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
        body: dict[str, object] | None = None,
        file: Upload | None = None,
        returns: object = None,
    ) -> Any:
        url = re.sub(r":(\w+)", lambda match: quote(str(encode(params)[match[1]]), safe=""), path)
        try:
            with ExitStack() as opened:
                if isinstance(file, Path):
                    file = (file.name, opened.enter_context(file.open("rb")))
                files = {"file": file} if file else None
                response = self._client.request(method, url, params=encode(query), json=encode(body), files=files)
        except httpx.TimeoutException as cause:
            raise ApiError("TIMEOUT", f"{method} {url} got no answer in time.") from cause
        except httpx.RequestError as cause:
            raise ApiError("NETWORK", f"{method} {url} failed: {cause}") from cause

        if not response.is_success:
            raise _refusal(response)
        return decode(returns, _json(response), f"{method} {path}: response") if returns else None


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
