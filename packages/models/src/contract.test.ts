import { expect, test } from "vitest";
import { z } from "zod";
import { MessageType } from "./contract.ts";
import { defineContract } from "./define-contract.ts";
import { ById } from "./fields.ts";
import { mergeContracts } from "./merge-contracts.ts";
import { usersContract } from "./users.ts";

const define = (route) => () =>
  defineContract({ routes: { getThing: { method: "get", summary: "", ...route } } });

test("MessageType names the events of both directions", () => {
  expect(MessageType.options).toEqual(expect.arrayContaining(["presence.watch", "user.changed"]));
  expect(MessageType.options).not.toContain("getMe");
});

test("a name that two features declare is refused, naming both", () => {
  const score = defineContract({ serverEvents: { "presence.watch": { summary: "", payload: ById } } });
  expect(() => mergeContracts({ users: usersContract, score })).toThrow(
    '"presence.watch" is declared by both users and score',
  );
});

test("a route's params must be those of its path", () => {
  expect(define({ path: "/things/:key", params: ById })).toThrow("[key] in its path but [id] in its params");
});

test("a route cannot take one name in two places", () => {
  expect(define({ path: "/things/:id", params: ById, query: z.object({ id: z.string() }) })).toThrow(
    '"id" in two places',
  );
});

test.for([
  [{ body: ById }, "is a GET, which cannot carry a body. Move [id] to its query"],
  [{ isUpload: true }, "is a GET, which cannot carry an upload"],
  [{ method: "post", isUpload: true, body: ById }, "is an upload, whose body is the file. Move [id]"],
  [{ method: "post", isUpload: true, query: z.object({ file: z.string() }) }, 'takes "file" in two places'],
  [{ isDownload: true, response: ById }, "is a download, which answers with the file"],
])("a route that no client could call is refused (%#)", ([route, reason]) => {
  expect(define({ path: "/things", ...route })).toThrow(`Route getThing ${reason}`);
});
