"""The generated client against the server at API_URL."""

import os
import struct
import unittest
import zlib
from collections.abc import Callable
from pathlib import Path
from queue import SimpleQueue
from socket import create_server
from tempfile import TemporaryDirectory
from uuid import uuid4

from duplex_client import ApiError, Client, models

URL = os.environ["API_URL"]


def one_pixel_png() -> bytes:
    header = struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0)
    chunks = [b"IHDR" + header, b"IDAT" + zlib.compress(b"\0\0"), b"IEND"]
    framed = [struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks]
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)


class ClientTest(unittest.TestCase):
    def setUp(self) -> None:
        name = f"py-{uuid4().hex[:12]}"
        self.guest = self.enterContext(Client(URL))
        session = self.guest.api.sign_up(email=f"{name}@example.com", password=name, name="Ada", username=name)
        self.me = session.user
        self.client = self.enterContext(Client(URL, session.token))

    def refusal(self, call: Callable[[], object]) -> ApiError:
        with self.assertRaises(ApiError) as caught:
            call()
        return caught.exception

    def test_params_and_query_reach_the_server(self) -> None:
        self.assertEqual(self.client.api.get_user(id=self.me.id).username, self.me.username)
        page = self.client.api.list_users(q=self.me.username, cursor=None, limit=1)
        self.assertEqual([user.id for user in page.items], [self.me.id])

    def test_a_field_left_out_stays_and_none_clears_it(self) -> None:
        self.client.api.update_me(status="忙しい")
        self.assertEqual(self.client.api.update_me(name="Grace").status, "忙しい")
        self.assertIsNone(self.client.api.update_me(status=None).status)

    def test_an_upload_takes_a_path_or_bytes(self) -> None:
        path = Path(self.enterContext(TemporaryDirectory()), "me.png")
        path.write_bytes(one_pixel_png())
        self.assertIsNotNone(self.client.api.set_avatar(file=path).avatar_url)
        self.assertIsNone(self.client.api.remove_avatar().avatar_url)
        self.assertIsNotNone(self.client.api.set_avatar(file=("me.png", one_pixel_png())).avatar_url)

    def test_a_stored_file_is_downloaded(self) -> None:
        url = self.client.api.set_avatar(file=("me.png", one_pixel_png())).avatar_url or ""
        avatar = self.guest.api.download_avatar(id=url.split("/")[-1])
        self.assertEqual((avatar.name, avatar.mime_type, avatar.content[8:12]), (None, "image/webp", b"WEBP"))
        self.assertEqual(self.refusal(lambda: self.guest.api.download_avatar(id=str(uuid4()))).code, "NOT_FOUND")

    def test_a_refusal_has_its_code_status_fields_and_request_id(self) -> None:
        error = self.refusal(lambda: self.client.api.update_me(name=""))
        self.assertEqual((error.code, error.status, list(error.fields)), ("VALIDATION_FAILED", 422, ["name"]))
        self.assertTrue(error.request_id)

    def test_signing_up_leaves_no_cookie_behind(self) -> None:
        self.assertEqual(self.refusal(self.guest.api.get_me).code, "UNAUTHORIZED")

    def test_a_silent_server_times_out_and_an_absent_one_is_a_network_error(self) -> None:
        with create_server(("127.0.0.1", 0)) as silent:
            client = self.enterContext(Client(f"http://127.0.0.1:{silent.getsockname()[1]}", timeout=0.2))
            self.assertEqual(self.refusal(client.api.get_me).code, "TIMEOUT")
        self.assertEqual(self.refusal(client.api.get_me).code, "NETWORK")
        self.assertEqual(self.refusal(client.socket.connect).code, "NETWORK")

    def test_events_and_replies_arrive_as_models(self) -> None:
        names: SimpleQueue[str] = SimpleQueue()
        self.client.socket.on("user.changed", lambda event: names.put(event.user.name))
        self.client.socket.connect()

        reply = self.client.socket.emit("presence.watch", models.PresenceWatchPayload(user_ids=[self.me.id]))
        self.client.api.update_me(name="Grace")

        self.assertEqual(reply.online_user_ids, [self.me.id])
        self.assertEqual(names.get(timeout=60), "Grace")

    def test_the_socket_raises_typed_errors(self) -> None:
        bad = models.PresenceWatchPayload(user_ids=["not an id"])
        self.assertEqual(self.refusal(self.guest.socket.connect).code, "UNAUTHORIZED")
        self.assertEqual(self.refusal(lambda: self.client.socket.emit("presence.watch", bad)).code, "NETWORK")
        self.client.socket.connect()
        error = self.refusal(lambda: self.client.socket.emit("presence.watch", bad))
        self.assertEqual((error.code, list(error.fields)), ("VALIDATION_FAILED", ["userIds.0"]))


unittest.main()
