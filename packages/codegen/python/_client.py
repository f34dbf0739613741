from __future__ import annotations

from ._http import Http
from .api import Api
from .events import Socket


class Client:
    """Routes are methods of `api`; events go through `socket`, once it is connected.

    >>> with Client("http://localhost:4000", token) as client:
    ...     print(client.api.get_me().username)
    """

    def __init__(self, url: str, token: str | None = None, *, timeout: float = 15) -> None:
        self._http = Http(url, token, timeout)
        self.api = Api(self._http)
        self.socket = Socket(url, token, timeout)

    def close(self) -> None:
        self.socket.disconnect()
        self._http.close()

    def __enter__(self) -> Client:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
