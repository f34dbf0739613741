import { readdir } from "node:fs/promises";
import { request as httpRequest } from "node:http";
import { join } from "node:path";
import { limits } from "@repo/models";
import { expect } from "vitest";
import { test } from "../testing/fixtures.ts";
import { request } from "../testing/wire.ts";

const path = "/api/v1/users/me/avatar";
const multipart = { "content-type": "multipart/form-data; boundary=edge" };
const partHead = '--edge\r\ncontent-disposition: form-data; name="file"; filename="a.png"\r\n\r\n';
const inTransit = (server) => readdir(join(server.dataDir, "incoming")).catch(() => []);

function form(...entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

function startUpload(server, token, headers) {
  const upload = httpRequest(server.url + path, {
    method: "PUT",
    headers: { authorization: `Bearer ${token}`, ...multipart, ...headers },
  });
  upload.on("error", () => {}).write(partHead);
  return Object.assign(upload, { answered: new Promise((resolve) => upload.on("response", resolve)) });
}

test.for([
  ["JSON", { body: {} }, "BAD_REQUEST"],
  ["a form cut short", { body: `${partHead}abc`, headers: multipart }, "BAD_REQUEST"],
  ["a form with no file", { body: form(["file", "text"]) }, "VALIDATION_FAILED"],
  ["a file in another field", { body: form(["photo", new Blob(["a"])]) }, "VALIDATION_FAILED"],
  ["two files", { body: form(["file", new Blob(["a"])], ["file", new Blob(["b"])]) }, "VALIDATION_FAILED"],
])("%s is refused, and leaves nothing behind", async ([, call, code], { server }) => {
  const { token } = await server.addUser();
  await expect(await request(server, `PUT ${path}`, { token, ...call })).toBeApiError(code);
  expect(await inTransit(server)).toEqual([]);
});

test("a file that is announced as too large is refused before it is sent", async ({ server }) => {
  const upload = startUpload(server, (await server.addUser()).token, {
    "content-length": limits.avatarBytes * 2,
  });
  expect((await upload.answered).statusCode).toBe(413);
  upload.destroy();
});

test("a file of no stated length is refused as it passes the limit", async ({ server }) => {
  const upload = startUpload(server, (await server.addUser()).token);
  upload.write(Buffer.alloc(limits.avatarBytes + 1024));

  expect((await upload.answered).statusCode).toBe(413);
  expect(await inTransit(server)).toEqual([]);
  upload.destroy();
});

test("a cancelled upload leaves nothing behind", async ({ server }) => {
  const upload = startUpload(server, (await server.addUser()).token);
  upload.write(Buffer.alloc(100_000));
  await expect.poll(() => inTransit(server)).toHaveLength(1);

  upload.destroy();
  await expect.poll(() => inTransit(server)).toEqual([]);
});
