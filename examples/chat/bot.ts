// Answers "/echo something" in any room that it is in, and joins the rooms that it is invited to.
// In another repository, import from the package that `pnpm generate` writes. See docs/clients.md.
import { ApiError, createClient } from "@repo/client";

const { API_URL: url = "http://localhost:4000", BOT_PASSWORD: password } = process.env;
if (!password) throw new Error("Set BOT_PASSWORD. The first run signs the bot up with it.");

const account = { email: "echo-bot@example.com", password };
const guest = createClient({ url }).api;
const { token, user } = await guest.signIn(account).catch((error: unknown) => {
  if (!(error instanceof ApiError) || error.code !== "UNAUTHORIZED") throw error;
  return guest.signUp({ ...account, name: "Echo", username: "echo-bot" });
});

const { api, socket } = createClient({ url, token });

socket.on("message.created", ({ chatRoomId, messages }) => {
  for (const { id, senderUserId, content } of messages) {
    if (senderUserId === user.id || !content.startsWith("/echo ")) continue;
    // With a clientId made from the question, a second copy of the bot cannot answer it twice.
    const answer = { chatRoomId, clientId: `echo-${id}`, content: content.slice("/echo ".length) };
    socket.emit("message.create", answer).catch(console.error);
  }
});

socket.on("invite.created", ({ chatRoom }) => {
  api.joinChatRoom({ id: chatRoom.id }).catch(console.error);
});

await socket.connect();
console.log(`@${user.username} is listening. Send it "/echo hello".`);
