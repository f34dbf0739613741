"""Answers "/echo something" in any room that it is in, and joins the rooms that it is invited to.

Needs the package that `pnpm generate` writes. See docs/clients.md.
"""

import os
import sys

from duplex_client import ApiError, Client
from duplex_client.models import MessageBatch, NewMessage, SignedIn

url = os.environ.get("API_URL", "http://localhost:4000")
password = os.environ.get("BOT_PASSWORD") or sys.exit("Set BOT_PASSWORD. The first run signs up with it.")


def sign_in() -> SignedIn:
    email = "python-bot@example.com"
    with Client(url) as guest:
        try:
            return guest.api.sign_in(email=email, password=password)
        except ApiError as error:
            if error.code != "UNAUTHORIZED":
                raise
            return guest.api.sign_up(email=email, password=password, name="Python", username="python-bot")


session = sign_in()

with Client(url, session.token) as client:

    def echo(batch: MessageBatch) -> None:
        for message in batch.messages:
            if message.sender_user_id == session.user.id or not message.content.startswith("/echo "):
                continue
            answer = NewMessage(
                chat_room_id=batch.chat_room_id,
                # Made from the question, so that a second copy of the bot cannot answer it twice.
                client_id=f"echo-{message.id}",
                content=message.content.removeprefix("/echo "),
            )
            client.socket.emit("message.create", answer)

    client.socket.on("message.created", echo)
    client.socket.on("invite.created", lambda invite: client.api.join_chat_room(id=invite.chat_room.id))
    client.socket.connect()
    print(f'@{session.user.username} is listening. Send it "/echo hello".', flush=True)
    client.socket.wait()
