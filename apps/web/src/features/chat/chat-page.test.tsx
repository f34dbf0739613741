import { chatLimits } from "@repo/models";
import { buildCurrentUser, buildUser, Refusal, setupMocks } from "@repo/testing";
import { buildAttachment, buildChatRoom, buildMessage, mockChat } from "@repo/testing/chat";
import { act, fireEvent, screen, within } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { afterEach, describe, expect, test, vi } from "vitest";
import { recordRenders, renderSignedIn } from "#kit/testing";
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
  renderSignedIn(
    mocks,
    <>
      <ChatPage />
      <AccountMenu />
    </>,
    { me, features: [chatFeature] },
  );
  const timeline = within(await screen.findByLabelText("Messages"));
  return { room, server, timeline, composer: screen.getByLabelText("Message") };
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

  test("waits through a failure, and goes after a retry", async () => {
    const { upload, sent } = await sendDuringUpload();
    upload.reject(new Refusal("UNAVAILABLE"));
    http.route("uploadAttachment").reply(buildAttachment());

    await userEvent.click(await screen.findByLabelText("Retry a.txt"));

    await expect.poll(sent).toEqual([["Here it is", 1]]);
  });

  test("is warned of at signing out, and then leaves no draft", async () => {
    await sendDuringUpload();
    http.route("signOut").reply({});
    await userEvent.click(screen.getByLabelText("Account"));
    await userEvent.click(await screen.findByText("Sign out"));

    await screen.findByText(/does not have 1 upload/);
    await userEvent.click(screen.getByText("Erase and sign out"));

    await expect.poll(() => location.pathname).toBe("/sign-in");
    expect(Object.keys(localStorage)).toEqual([]);
  });

  test("becomes a draft if the page closes first", async () => {
    const { room, upload, sent } = await sendDuringUpload();

    fireEvent(window, new Event("pagehide"));

    expect(localStorage.getItem(`draft:${me.id}:${room.id}`)).toBe("Here it is\nAnd");
    upload.resolve(buildAttachment());
    await screen.findByLabelText("Remove a.txt");
    expect(sent()).toEqual([]);
  });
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
