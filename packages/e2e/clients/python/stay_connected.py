"""Prints each connection, and then why it stopped."""

import os

from duplex_client import ApiError, Client

with Client(os.environ["API_URL"], os.environ["TOKEN"]) as client:
    client.socket.on_connect(lambda: print("connected"))
    client.socket.connect()
    try:
        client.socket.wait()
    except ApiError as error:
        print(error.code)
