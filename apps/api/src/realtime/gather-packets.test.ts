import { expect, test, vi } from "vitest";
import { startServerWith } from "../testing/platform-server.ts";
import { openSocket, whenClosed } from "../testing/wire.ts";

test("events that are sent together leave in one write, in order, and before a close", async () => {
  const server = await startServerWith(() => ({}));
  const { broadcast, io } = server.platform;
  const { id, token } = await server.addUser();
  const socket = await openSocket(server, { auth: { token } });
  const heard = [];
  socket.on("user.deleted", ({ userId }) => heard.push(userId));
  const serverSide = io.sockets.sockets.get(socket.id);
  const writes = vi.spyOn(serverSide.conn.request.socket, "_writev");

  const ids = Array.from({ length: 3 }, () => crypto.randomUUID());
  for (const userId of ids) broadcast.toUsers([id]).emit("user.deleted", { userId });
  serverSide.disconnect(true);
  await whenClosed(socket);

  expect(heard).toEqual(ids);
  const firstWrite = writes.mock.calls[0][0].map(({ chunk }) => chunk).join("");
  for (const userId of ids) expect(firstWrite).toContain(userId);
});
