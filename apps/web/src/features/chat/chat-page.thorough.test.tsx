import { chatLimits } from "@repo/models";
import { languages } from "@repo/models/language";
import { buildCurrentUser, buildPage, buildUser, Refusal, setupMocks } from "@repo/testing";
import { buildAttachment, buildChatRoom, buildLobbyRoom, buildMessage, mockChat } from "@repo/testing/chat";
import { act, cleanup, fireEvent, screen, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { afterEach, describe, expect, test, vi } from "vitest";
import { recordRenders, renderSignedIn, showLanguage } from "#kit/testing";
import { AccountMenu } from "../account/index.ts";
import { ChatPage } from "./chat-page.tsx";
import { chatFeature } from "./feature.ts";

// Without a browser nothing has a height, so every row is rendered. The browser tests use the real list.
vi.mock("virtua", () => ({ Virtualizer: ({ data, children }) => data.map(children) }));

const mocks = setupMocks();
const { http, socket } = mocks;
afterEach(() => vi.useRealTimers());

const me = buildCurrentUser({ name: "Ada" });
const ben = buildUser({ name: "Ben" });

/** Opens a room that holds `history`, from Ben unless a message says otherwise. */
async function openRoom(history, roomFields = {}) {
  const room = buildChatRoom({ participants: [me, ben], lastReadSeq: history.length, ...roomFields });
  const messages = history.map((fields, index) =>
    buildMessage({ chatRoomId: room.id, seq: index + 1, senderUserId: ben.id, ...fields }),
  );
  const server = mockChat(mocks, { me, rooms: [room], messages });
  window.history.replaceState(null, "", `/chat/${room.id}`);
  return { room, server, ...(await openPage()) };
}

async function openPage() {
  renderSignedIn(
    mocks,
    <>
      <ChatPage />
      <AccountMenu />
    </>,
    { me, features: [chatFeature] },
  );
  const timeline = within(await screen.findByLabelText("Messages"));
  return { timeline, composer: screen.getByLabelText("Message") };
}

describe("renders", () => {
  const twenty = Array.from({ length: 20 }, (_, index) => ({ senderUserId: index % 2 ? me.id : ben.id }));
  const count = (renders, name) => renders.filter((rendered) => rendered === name).length;

  test("a new message renders its own row and no other", async () => {
    const { room, server, timeline } = await openRoom(twenty);
    const message = server.add(room.id, { senderUserId: ben.id, content: "News" });

    const renders = await recordRenders(async () => {
      socket.push("message.created", { chatRoomId: room.id, messages: [message] });
      await timeline.findByText("News");
    });

    // The compiler may number a function that shares its constant's name.
    expect(renders.filter((name) => name.startsWith("MessageRow"))).toHaveLength(1);
    expect(count(renders, "Bubble")).toBe(1);
    expect(count(renders, "DeliveryMark")).toBe(0);
    expect(count(renders, "NewMessageBox")).toBe(0);
  });

  test("a keystroke renders only the composer", async () => {
    const { composer } = await openRoom(twenty);

    const renders = await recordRenders(async () => fireEvent.change(composer, { target: { value: "a" } }));

    expect(renders).toEqual(["NewMessageBox", "MessageBox", "FileInput", "IconButton", "IconButton"]);
  });
});

describe("a message of mine", () => {
  test("is pending, then sent, then seen, in one bubble", async () => {
    const { room, server, timeline, composer } = await openRoom([{}], { kind: "direct" });
    const reply = Promise.withResolvers();
    const { calls } = socket.event("message.create").reply(() => reply.promise);

    await userEvent.type(composer, "Hello{Enter}");
    const bubble = timeline.getByLabelText("You");
    await within(bubble).findByLabelText("Sending");
    expect(composer.value).toBe("");

    await expect.poll(() => calls).toHaveLength(1);
    reply.resolve(server.add(room.id, { ...calls[0], senderUserId: me.id }));
    await within(bubble).findByLabelText("Sent");

    socket.push("chat-room.read", { chatRoomId: room.id, userId: ben.id, seq: 2 });
    await within(bubble).findByLabelText("Seen");
    expect(bubble.isConnected).toBe(true);
  });

  test.each([
    ["Retry", ["Sent"]],
    ["Discard", []],
  ])("that was refused says why, and offers %s", async (action, marks) => {
    const { timeline, composer } = await openRoom([{}]);
    socket.event("message.create").fail("FORBIDDEN", { message: "Not now.", once: true });

    await userEvent.type(composer, "Hello{Enter}");
    await timeline.findByText("Not sent: Not now.");
    await userEvent.click(timeline.getByText(action));

    await expect.poll(() => timeline.queryAllByRole("img").map((mark) => mark.title)).toEqual(marks);
  });
});

describe("the composer", () => {
  test.each([{ isComposing: true }, { keyCode: 229 }])("leaves Enter to an input method: %j", async (key) => {
    const { composer } = await openRoom([{}]);
    fireEvent.change(composer, { target: { value: "にほん" } });

    fireEvent.keyDown(composer, { key: "Enter", ...key });

    expect(composer.value).toBe("にほん");
  });

  test("counts an emoji as one character, and keeps text that is too long", async () => {
    const { composer, timeline } = await openRoom([{}]);
    const longest = "😀".repeat(chatLimits.message);

    fireEvent.change(composer, { target: { value: `${longest}😀` } });
    fireEvent.keyDown(composer, { key: "Enter" });
    expect(screen.getByRole("alert").textContent).toMatch(/^1 over the limit/);
    expect(composer.value).toBe(`${longest}😀`);

    fireEvent.change(composer, { target: { value: longest } });
    fireEvent.keyDown(composer, { key: "Enter" });
    await timeline.findByLabelText("Sent");
  });

  test("takes no more files than a message may have, and says why one failed", async () => {
    await openRoom([{}]);
    http.route("uploadAttachment").fail("PAYLOAD_TOO_LARGE", { message: "Too large." });
    const files = Array.from(
      { length: chatLimits.attachmentsPerMessage + 1 },
      () => new File(["a"], "a.txt"),
    );

    await userEvent.upload(document.querySelector("input[type=file]"), files);

    await screen.findByText("A message can have at most 10 files");
    await expect
      .poll(() => screen.queryAllByText("Too large."))
      .toHaveLength(chatLimits.attachmentsPerMessage);
    expect(screen.getByLabelText("Send").disabled).toBe(true);
  });
});

describe("a message sent while its file uploads", () => {
  async function sendDuringUpload() {
    const opened = await openRoom([{}]);
    const upload = Promise.withResolvers();
    const { calls } = http.route("uploadAttachment").reply(() => upload.promise);
    await userEvent.upload(document.querySelector("input[type=file]"), new File(["a"], "a.txt"));
    await expect.poll(() => calls).toHaveLength(1);
    await userEvent.type(opened.composer, "Here it is{Enter}And");
    const sent = () =>
      opened.server.messages.slice(1).map(({ content, attachments }) => [content, attachments.length]);
    return { ...opened, upload, sent };
  }

  test("goes when the upload ends, also from another page, and without what was typed since", async () => {
    const { room, upload, sent } = await sendDuringUpload();
    act(() => history.pushState(null, "", "/chat"));

    upload.resolve(buildAttachment());

    await expect.poll(sent).toEqual([["Here it is", 1]]);
    act(() => history.pushState(null, "", `/chat/${room.id}`));
    expect(screen.getByLabelText("Message").value).toBe("And");
    expect(screen.queryByLabelText("Files to send")).toBeNull();
  });

  test("says why its file was refused, and goes after a retry", async () => {
    const { upload, sent } = await sendDuringUpload();
    upload.reject(new Refusal("PAYLOAD_TOO_LARGE", { message: "No room." }));
    http.route("uploadAttachment").reply(buildAttachment());

    await screen.findByText("Not sent: a.txt: No room.");
    await userEvent.click(screen.getByText("Retry"));

    await expect.poll(sent).toEqual([["Here it is", 1]]);
  });

  test("is warned of at signing out, and then leaves no draft", async () => {
    await sendDuringUpload();
    http.route("signOut").reply({});
    await userEvent.click(screen.getByLabelText("Account"));
    await userEvent.click(await screen.findByText("Sign out"));

    await screen.findByText(/does not have 1 message/);
    await userEvent.click(screen.getByText("Erase and sign out"));

    await expect.poll(() => location.pathname).toBe("/sign-in");
    expect(Object.keys(localStorage)).toEqual([]);
  });

  test("returns to the composer with its other files when one is cancelled", async () => {
    const { composer, timeline } = await openRoom([{}]);
    http.route("uploadAttachment").fail("UNAVAILABLE");
    await userEvent.upload(document.querySelector("input[type=file]"), [
      new File(["a"], "a.txt"),
      new File(["b"], "b.txt"),
    ]);
    await userEvent.click(timeline.getByLabelText("Reply"));
    await userEvent.type(composer, "Here it is{Enter}And");

    await userEvent.click(timeline.getByLabelText("Cancel a.txt"));

    expect(composer.value).toBe("Here it is\nAnd");
    expect(screen.getByLabelText("Files to send").textContent).toMatch(/^b\.txt/);
    expect(screen.getByText("Replying to Ben")).toBeDefined();
    expect(timeline.queryByLabelText("You")).toBeNull();
  });
});

describe("after a reload", () => {
  function reload() {
    cleanup();
    return openPage();
  }

  test("a half-written reply is still a reply, and the device has no copy of what it answers", async () => {
    const { server, timeline, composer } = await openRoom([{ content: "A secret" }]);
    await userEvent.click(timeline.getByLabelText("Reply"));
    await userEvent.type(composer, "Yes");
    expect(Object.values(localStorage).join()).not.toContain("A secret");

    await userEvent.type((await reload()).composer, "{Enter}");

    await expect
      .poll(() => server.messages[1])
      .toMatchObject({ content: "Yes", replyToId: server.messages[0].id });
    await expect.poll(() => Object.keys(localStorage).filter((key) => key.startsWith("draft"))).toEqual([]);
  });

  test("a half-written edit is still an edit", async () => {
    const { composer } = await openRoom([{ senderUserId: me.id, content: "Helo" }]);
    await userEvent.type(composer, "{ArrowUp}");
    fireEvent.change(screen.getByLabelText("Edit message"), { target: { value: "Hello" } });

    cleanup();
    renderSignedIn(mocks, <ChatPage />, { me, features: [chatFeature] });

    expect((await screen.findByLabelText("Edit message")).value).toBe("Hello");
  });
});

describe.runIf(languages.es)("in another language", () => {
  const refusal = { message: "Not now.", translations: { es: { message: "Ahora no." } } };
  const showSpanish = () => act(() => showLanguage("es"));

  test("a refusal that was stored in English is read in the language of the moment", async () => {
    const { composer } = await openRoom([{}]);
    socket.event("message.create").fail("FORBIDDEN", refusal);
    await userEvent.type(composer, "Hello{Enter}");
    await screen.findByText("Not sent: Not now.");
    cleanup();
    await (await openPage()).timeline.findByText("Not sent: Not now.");

    await showSpanish();

    expect(screen.getByText(/: Ahora no\.$/)).toBeDefined();
  });

  test("so is the refusal of a message's file", async () => {
    const { composer } = await openRoom([{}]);
    const upload = Promise.withResolvers();
    const { calls } = http.route("uploadAttachment").reply(() => upload.promise);
    await userEvent.upload(document.querySelector("input[type=file]"), new File(["a"], "a.txt"));
    await expect.poll(() => calls).toHaveLength(1);
    await userEvent.type(composer, "{Enter}");
    upload.reject(new Refusal("PAYLOAD_TOO_LARGE", refusal));
    await screen.findByText("Not sent: a.txt: Not now.");

    await showSpanish();

    expect(screen.getByText(/a\.txt: Ahora no\.$/)).toBeDefined();
    expect(screen.getByText("Ahora no.")).toBeDefined();
  });

  test("the days of the timeline and of the room list change at once", async () => {
    await openRoom([{ createdAt: new Date(2025, 0, 15, 12).toISOString() }]);
    expect(screen.getAllByText("Jan 15, 2025")).toHaveLength(2);

    await showSpanish();

    expect(screen.getAllByText("15 ene 2025")).toHaveLength(2);
  });
});

describe("the search", () => {
  const search = (value) => fireEvent.change(screen.getByLabelText("Search chats"), { target: { value } });

  test.each(["jose", "GARCIA josé", "@pepe"])("finds José García's room by %j", async (query) => {
    const jose = buildUser({ name: "José García", username: "pepe" });
    await openRoom([{ senderUserId: jose.id }], { kind: "direct", name: null, participants: [me, jose] });
    http.route("searchMessages").reply(buildPage([]));

    search("somebody else");
    await expect.poll(() => screen.queryByRole("list", { name: "Chats" })).toBeNull();
    search(query);

    expect((await screen.findByRole("list", { name: "Chats" })).textContent).toContain("José García");
  });

  test("says how far it looked, and goes on", async () => {
    const { server } = await openRoom([{ content: "OK then" }]);
    http
      .route("searchMessages")
      .reply(({ query }) =>
        query.cursor
          ? buildPage(server.messages)
          : { ...buildPage([], "on"), searchedBackTo: "2025-06-15T12:00:00.000Z" },
      );

    search("OK");
    await screen.findByText(/Nothing found so far. Searched back to .*2025/);
    expect(screen.queryByText("No messages found")).toBeNull();
    await userEvent.click(screen.getByText("Search older messages"));

    await within(screen.getByLabelText("Search results")).findByText("OK");
    expect(screen.queryByText(/Searched back/)).toBeNull();
  });
});

test("a link to a room says who invited me, and what to do once that invite has ended", async () => {
  const { server } = await openRoom([{}]);
  const chatRoom = buildLobbyRoom({ isPrivate: true, needsInvite: true });
  http.route("getLobbyRoom").reply(chatRoom);
  server.invites = [{ chatRoom, inviter: ben }];
  socket.push("invite.created", server.invites[0]);

  act(() => history.pushState(null, "", `/chat/${chatRoom.id}`));
  expect((await screen.findByText(/invited you to this room/)).textContent).toMatch(/^Ben/);

  server.invites = [];
  socket.push("invite.removed", { chatRoomId: chatRoom.id });
  await screen.findByText(/Ask one of its members for an invite/);
});

test("the owner withdraws an invite", async () => {
  await openRoom([{}], { creatorUserId: me.id });
  let invites = [{ invitee: buildUser({ name: "Cleo" }), inviter: ben }];
  http.route("listParticipants").reply(buildPage([ben]));
  http.route("listRoomInvites").reply(() => buildPage(invites));
  http.route("withdrawRoomInvite").reply(({ params }) => {
    invites = invites.filter(({ invitee }) => invitee.id !== params.userId);
  });

  await userEvent.click(screen.getByLabelText("Members and settings"));
  expect((await screen.findByLabelText("Invited")).textContent).toContain("Invited by Ben");
  await userEvent.click(screen.getByLabelText("Withdraw the invite to Cleo"));

  await expect.poll(() => screen.queryByLabelText("Invited")).toBeNull();
});

test("messages are grouped by sender and pause, and parted by day", async () => {
  const at = (day, minute) => ({ createdAt: new Date(2025, 0, day, 12, minute).toISOString() });
  const { timeline } = await openRoom([at(1, 0), at(1, 1), at(1, 30), at(2, 0)]);

  const namesSender = timeline.getAllByRole("article").map((row) => Boolean(within(row).queryByText("Ben")));
  expect(namesSender).toEqual([true, false, true, true]);
  expect(timeline.getAllByRole("heading")).toHaveLength(2);
});

test("the picker finds a typed emoji that has a lower case", async () => {
  const { timeline } = await openRoom([{}]);

  await userEvent.click(timeline.getByLabelText("React"));
  fireEvent.change(await screen.findByLabelText("Search emoji"), { target: { value: "Ⓜ️" } });
  await userEvent.click(screen.getByText("Ⓜ️"));

  expect((await timeline.findByLabelText("Reactions")).textContent).toBe("Ⓜ️ 1");
});

test("a typing indicator expires when its stop is lost", async () => {
  const { room } = await openRoom([{}]);
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });

  act(() => socket.push("typing.changed", { chatRoomId: room.id, userId: ben.id, isTyping: true }));
  expect(document.body.textContent).toContain("Ben is typing…");

  act(() => vi.advanceTimersByTime(chatLimits.typingSeconds * 1000));
  expect(document.body.textContent).not.toContain("is typing");
});

test("an event that arrives twice is announced once, and an unknown one changes nothing", async () => {
  const { room, server } = await openRoom([{}], { name: "Design" });
  const batch = {
    chatRoomId: room.id,
    messages: [server.add(room.id, { senderUserId: ben.id, content: "News" })],
  };

  act(() => {
    socket.pushUnchecked("message.reacted", { emoji: "👍" });
    socket.pushUnchecked("message.created", { ...batch, addedByNewerServer: true });
    socket.push("message.created", batch);
  });

  expect(screen.getByRole("log").textContent).toBe("Ben in Design: News");
  expect(document.title).toMatch(/^\(1\) Design/);
});
