import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { TestServer } from "@repo/api/testing";
import type { Client } from "@repo/client";
import { createChat } from "@repo/client/chat";
import { type Message, SignedIn } from "@repo/models";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import type { Account, Recording } from "./recording.ts";
import { useATeam } from "./use-a-team.ts";
import { useAnAccount } from "./use-an-account.ts";

type Held = Pick<Recording, "accounts" | "resetToken" | "browserStorage" | "team" | "guarded">;

type Person = Account & Client;

const picture = new File([await readFile(join(import.meta.dirname, "picture.png"))], "teal.png");

export function lastNotice(server: TestServer, pattern: RegExp): string {
  const found = server.notices.at(-1)?.text.match(pattern)?.[0];
  if (!found) throw new Error(`The last mail or text message has no ${pattern}.`);
  return found;
}

/** Leaves some of everything that the product stores. What a release adds to that, it adds here. */
export async function useTheProduct(server: TestServer): Promise<Held> {
  async function enter(path: string, signIn: Account["signIn"], more: object): Promise<Person> {
    const body = JSON.stringify({ ...signIn, ...more });
    const response = await fetch(`${server.url}/api/auth${path}`, { method: "POST", body });
    const { token, user } = SignedIn.parse(await response.json());
    const cookie = response.headers.getSetCookie().map((header) => header.split(";")[0]);
    return { id: user.id, token, cookie: cookie.join("; "), signIn, ...server.client(token) };
  }

  function signUp(username: string, name: string): Promise<Person> {
    const signIn = { email: `${username}@example.com`, password: `${name}'s password` };
    return enter("/sign-up/email", signIn, { username, name });
  }

  async function signUpByPhone(phoneNumber: string): Promise<Person> {
    await server.client().api.sendPhoneCode({ phoneNumber });
    return enter("/phone-number/verify", { phoneNumber }, { code: lastNotice(server, /\d{6}/) });
  }

  let sent = 0;
  const say = (who: Person, id: string, content: string, attachmentIds?: string[]): Promise<Message> =>
    who.api.createMessage({ id, clientId: `message-${++sent}`, content, attachmentIds });

  const zoe = await signUp("zoe", "Zoë Müller");
  const ben = await signUp("ben", "Ben Lindqvist");
  const gone = await signUp("gone", "Soon gone");
  const caller = await signUpByPhone("+1 202 555 0143");
  const londoner = await signUpByPhone("+44 (0)7700 900123");
  await zoe.api.updateMe({ status: "Back at 14:00" });
  await zoe.api.setAvatar({ file: picture });
  await zoe.api.getJwt();

  const { id: open } = await zoe.api.createChatRoom({ name: "Café crème", description: "Où, et quand" });
  for (const person of [ben, gone, caller, londoner]) await person.api.joinChatRoom({ id: open });
  const first = await say(zoe, open, "Meet at the café");
  await say(gone, open, "明日は東京タワーへ 🎉\n    it's C:\\temp");
  const edited = await say(ben, open, "the budget is ready");
  const deleted = await say(caller, open, "Wrong room");
  const photo = await zoe.api.uploadAttachment({ file: picture });
  const notes = await zoe.api.uploadAttachment({ file: new File(["One line\r\n\0"], "Résumé final.bin") });
  await say(zoe, open, "", [photo.id, notes.id]);
  for (const { id: replyToId } of [first, deleted])
    await ben.api.createMessage({ id: open, clientId: `reply-${replyToId}`, content: "Why?", replyToId });
  for (const { api } of [ben, gone, londoner]) await api.addReaction({ id: first.id, emoji: "👍🏽" });
  await zoe.api.addReaction({ id: first.id, emoji: "#️⃣" });
  await ben.api.editMessage({ id: edited.id, content: "the budget report is ready" });
  await caller.api.deleteMessage({ id: deleted.id });
  await ben.api.markRead({ id: open, seq: 3 });
  await zoe.api.removeParticipant({ id: open, userId: londoner.id });
  await gone.api.deleteMe();

  const { id: secret } = await ben.api.createChatRoom({ name: "Plans", isPrivate: true, maxParticipants: 5 });
  await say(ben, secret, "Only for the invited");
  await ben.api.createInvite({ id: secret, userId: caller.id });
  const { id: direct } = await zoe.api.openDirectRoom({ userId: ben.id });
  const question = await say(ben, direct, "After lunch?");

  // This one is tried, and refused. It comes first, so that its position is no other entry's.
  const refused = new Map<string, string>();
  const other = createChat({ client: zoe, userId: zoe.id, storage: createMemoryStorage(refused) });
  other.outbox.send({ chatRoomId: secret, content: "Not my room" });
  other.start();
  await zoe.socket.connect();
  await new Promise((resolve) =>
    other.outbox.entries.subscribe(([entry]) => entry?.failure && resolve(entry)),
  );
  other.stop();
  zoe.socket.disconnect();

  // The socket is not connected, so these wait. One of them has arrived, and its reply was lost.
  const items = new Map<string, string>();
  const chat = createChat({ client: zoe, userId: zoe.id, storage: createMemoryStorage(items) });
  const { clientId, content } = chat.outbox.send({ chatRoomId: direct, content: "Arrived already" });
  await zoe.api.createMessage({ id: direct, clientId, content });
  const attachments = [await zoe.api.uploadAttachment({ file: picture })];
  chat.outbox.send({ chatRoomId: direct, content: "Written offline", attachments });
  chat.outbox.send({ chatRoomId: direct, content: "And one more" });
  chat.outbox.send({ chatRoomId: direct, content: "Yes, after lunch", replyToId: question.id });

  const team = await useATeam(zoe, ben);
  const guarded = await useAnAccount(server);
  await server.client().api.requestPasswordReset({ email: "zoe@example.com" });
  // Stopping waits for the work in the background, such as that mail.
  await server.restart();

  return {
    accounts: [zoe, ben, caller, londoner].map(({ id, token, cookie, signIn }) => ({
      id,
      token,
      cookie,
      signIn,
    })),
    resetToken: lastNotice(server, /(?<=token=)\S+/),
    browserStorage: Object.fromEntries([...refused, ...items]),
    team,
    guarded,
  };
}
