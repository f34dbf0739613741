from __future__ import annotations

import random
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Event, Thread
from typing import Any

import socketio  # type: ignore  # python-socketio ships no types

from ._errors import ApiError
from ._wire import decode, encode
from .models import ErrorBody

Unsubscribe = Callable[[], None]

_CONNECTED = "connect"


class Connection:
    """Keeps a socket open. python-socketio's own retries give up when the server closes it, as on a deploy."""

    def __init__(self, url: str, token: str | None, timeout: float) -> None:
        self._url, self._token, self._timeout = url, token, timeout
        self._listeners: dict[object, tuple[str, Callable[[Any], object]]] = {}
        self._link: Any = None
        self._lost = Event()
        self._closed = Event()
        self._closed.set()
        self._failure: ApiError | None = None

    def connect(self) -> None:
        """Connects, and from then on reconnects until `disconnect` or the end of the session."""
        if not self._closed.is_set():
            return
        self._open()
        self._closed, self._failure = Event(), None
        Thread(target=self._stay_connected, args=[self._closed], daemon=True).start()
        self._dispatch(_CONNECTED)

    def disconnect(self) -> None:
        self._closed.set()
        self._lost.set()
        if self._link:
            self._link.disconnect()

    def wait(self) -> None:
        """Blocks until `disconnect`. Raises `UNAUTHORIZED` if the session ends first."""
        # In steps, because Ctrl-C does not interrupt an endless wait on Windows.
        while not self._closed.wait(1):
            pass
        if self._failure:
            raise self._failure

    def on_connect(self, listener: Callable[[], object]) -> Unsubscribe:
        """Calls `listener` after each later connect and reconnect: the time to fetch what was missed."""
        return self._listen(_CONNECTED, lambda _: listener())

    def _on(self, event: str, model: object, listener: Callable[[Any], object]) -> Unsubscribe:
        return self._listen(event, lambda payload: listener(decode(model, payload, event)))

    def _emit(self, event: str, payload: object, returns: object) -> Any:
        if not self._link or self._lost.is_set():
            raise ApiError("NETWORK", f"Cannot send {event}: the socket is not connected.")
        try:
            reply = self._link.call(event, encode(payload or {}), timeout=self._timeout)
        except socketio.exceptions.TimeoutError:
            raise ApiError("TIMEOUT", f"{event} got no reply in time.") from None
        except socketio.exceptions.SocketIOError as cause:
            raise ApiError("NETWORK", f"Cannot send {event}: {cause}") from cause

        envelope = reply if isinstance(reply, dict) else {}
        if not decode(bool, envelope.get("ok"), f"{event}: reply.ok"):
            raise ApiError.from_body(decode(ErrorBody, envelope.get("error"), f"{event}: error"))
        return decode(returns, envelope.get("data"), f"{event}: reply") if returns else None

    def _listen(self, event: str, listener: Callable[[Any], object]) -> Unsubscribe:
        key = object()
        self._listeners[key] = (event, listener)

        def unsubscribe() -> None:
            self._listeners.pop(key, None)

        return unsubscribe

    def _dispatch(self, event: str, payload: object = None) -> None:
        for name, listener in list(self._listeners.values()):
            if name == event:
                listener(payload)

    def _open(self) -> None:
        answers: SimpleQueue[ApiError | None] = SimpleQueue()
        lost = Event()
        link = socketio.Client(reconnection=False, handle_sigint=False, request_timeout=self._timeout)
        link.on("connect", lambda: answers.put(None))
        link.on("connect_error", lambda reason=None: answers.put(_refusal(reason)))
        link.on("disconnect", lambda *_: lost.set())
        link.on("*", self._dispatch)
        self._link, self._lost = link, lost

        try:
            link.connect(self._url, auth={"token": self._token}, transports=["websocket"], wait=False)
            failure = answers.get(timeout=self._timeout)
        except socketio.exceptions.ConnectionError as cause:
            failure = ApiError("NETWORK", f"Cannot connect to {self._url}: {cause}")
        except Empty:
            failure = ApiError("TIMEOUT", f"{self._url} did not answer the handshake in time.")
        if failure:
            lost.set()
            link.disconnect()
            raise failure

    def _stay_connected(self, closed: Event) -> None:
        failures = 0
        while self._lost.wait() and not closed.is_set():
            # python-engineio leaves its end of a lost link open, and a stopping server would wait for it.
            if self._link.eio.ws:
                self._link.eio.ws.shutdown()
            if closed.wait(random.uniform(0.5, 1) * min(2**failures, 30)):
                return
            try:
                self._open()
            except ApiError as error:
                failures += 1
                if not error.is_temporary:
                    self._failure = error
                    closed.set()
                continue
            failures = 0
            if closed.is_set():
                self.disconnect()
            else:
                # In a thread of its own, as events are, so that a listener that raises stops only itself.
                Thread(target=self._dispatch, args=[_CONNECTED], daemon=True).start()


def _refusal(reason: object) -> ApiError:
    if isinstance(reason, dict):
        with suppress(ApiError):
            return ApiError.from_body(decode(ErrorBody, reason.get("data"), "error"))
    return ApiError("NETWORK", f"The handshake failed: {reason}")
