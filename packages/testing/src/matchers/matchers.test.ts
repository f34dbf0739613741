import { describe, expect, test } from "vitest";
import { z } from "zod";
import { recordEvents } from "../record-events.ts";
import "./index.ts";

const forbidden = { code: "FORBIDDEN", message: "Members only", requestId: "r1" };

/** Resolves to the message with which an assertion fails. */
async function failureOf(assertion) {
  try {
    await assertion();
  } catch (error) {
    return error.message;
  }
  throw new Error("The assertion passed");
}

describe("on a response", () => {
  const response = () =>
    Response.json({ items: [{ name: "Ada", status: null }] }, { headers: { allow: "GET, PUT" } });

  test("toHaveStatus shows the status and body that came, and leaves the body readable", async () => {
    const refused = Response.json(forbidden, { status: 403 });

    await expect(refused).toHaveStatus(403);
    expect(await failureOf(() => expect(refused).toHaveStatus(200))).toMatch(/Received 403.*Members only/s);
    expect(await refused.json()).toEqual(forbidden);
  });

  test("toHaveHeader takes text, a pattern or nothing, and shows the headers", async () => {
    expect(response()).toHaveHeader("Allow");
    expect(response()).toHaveHeader("allow", "GET, PUT");
    expect(response()).toHaveHeader("allow", /PUT/);
    expect(response()).not.toHaveHeader("etag");
    expect(await failureOf(() => expect(response()).toHaveHeader("allow", "GET"))).toContain(
      "allow: 'GET, PUT'",
    );
  });

  test("toHaveJsonPath tells null from absent, and shows the body", async () => {
    await expect(response()).toHaveJsonPath("items[0].name", "Ada");
    await expect(response()).toHaveJsonPath("items.0", expect.objectContaining({ name: "Ada" }));
    await expect(response()).toHaveJsonPath("items.0.status", null);
    await expect(response()).not.toHaveJsonPath("items.0.email");
    await expect(response()).not.toHaveJsonPath("items.0.name", "Bob");
    expect(await failureOf(() => expect(response()).toHaveJsonPath("items.1.name"))).toMatch(/nothing.*Ada/s);
  });

  test("a promise in place of a response fails even under .not", async () => {
    expect(await failureOf(() => expect(Promise.resolve()).not.toHaveStatus(500))).toContain("await missing");
  });
});

test("toMatchSchema names the schema and the field", async () => {
  const Score = z.object({ value: z.int(), revision: z.int() }).meta({ id: "Score" });

  expect({ value: 1, revision: 1 }).toMatchSchema(Score);
  expect(await failureOf(() => expect({ value: "1", revision: 1 }).toMatchSchema(Score))).toMatch(
    /valid Score.*value: Invalid input.*Received \{ value: '1'/s,
  );
});

describe("toBeApiError", () => {
  const thrown = Object.assign(new Error(forbidden.message), { name: "ApiError", code: "FORBIDDEN" });

  test.each([
    ["an ApiError", thrown],
    ["a failed reply", { ok: false, error: forbidden }],
    ["a response", Response.json(forbidden, { status: 403 })],
  ])("takes %s", async (_, received) => {
    await expect(received).toBeApiError("FORBIDDEN", { message: expect.stringContaining("Members") });
    await expect(received).not.toBeApiError("FORBIDDEN", { message: "Other" });
    expect(await failureOf(() => expect(received).toBeApiError("NOT_FOUND"))).toMatch(
      /NOT_FOUND.*Members only/s,
    );
  });

  test("refuses other errors, successes, and a code under the wrong status", async () => {
    expect(Object.assign(new Error(), { code: "FORBIDDEN" })).not.toBeApiError("FORBIDDEN");
    expect({ ok: true, data: forbidden }).not.toBeApiError("FORBIDDEN");
    await expect(Response.json(forbidden, { status: 200 })).not.toBeApiError("FORBIDDEN");
  });
});

describe("toReceiveEvent", () => {
  /** What is in `onTheWire` arrives during the next round trip. */
  function recordedSocket(onTheWire = []) {
    const socket = {
      state: { get: () => "connected" },
      onAny: (listener) => Object.assign(socket, { receive: listener }),
      onError: (listener) => Object.assign(socket, { breach: listener }),
      async ping() {
        await Promise.resolve();
        for (const [name, payload] of onTheWire.splice(0)) socket.receive(name, payload);
      },
    };
    recordEvents(socket);
    return socket;
  }

  test("finds an earlier event, waits for a later one, and uses each up", async () => {
    const socket = recordedSocket();
    socket.receive("score.changed", { value: 1, revision: 1 });

    await expect(socket).toReceiveEvent("score.changed", { value: 1 });
    const later = expect(socket).toReceiveEvent("score.changed");
    socket.receive("score.changed", { value: 2, revision: 2 });
    await later;

    await expect(socket).not.toReceiveEvent("score.changed");
  });

  test("shows what came instead", async () => {
    const socket = recordedSocket();
    socket.receive("score.changed", { value: 1 });
    socket.breach(new Error("The event user.deleted breaks the contract."));

    expect(
      await failureOf(() => expect(socket).toReceiveEvent("score.changed", { value: 2 }, { timeoutMs: 1 })),
    ).toMatch(/score.changed \{ value: 1 \}\n\(dropped\) The event user.deleted/);
  });

  test(".not catches an event that is still on its way, and a malformed one", async () => {
    const socket = recordedSocket([["score.changed", { value: 1 }]]);
    socket.breach(new Error("The event user.deleted breaks the contract."));

    expect(await failureOf(() => expect(socket).not.toReceiveEvent("score.changed"))).toContain(
      "{ value: 1 }",
    );
    expect(await failureOf(() => expect(socket).not.toReceiveEvent("user.deleted"))).toContain("(dropped)");
  });

  test("a socket that is not recorded fails even under .not", async () => {
    expect(await failureOf(() => expect({}).not.toReceiveEvent("score.changed"))).toContain("recordEvents");
  });
});
