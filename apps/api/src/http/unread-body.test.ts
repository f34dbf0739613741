import { once } from "node:events";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { limits } from "@repo/models";
import { expect } from "vitest";
import { startServer, test } from "../testing/fixtures.ts";
import { request } from "../testing/wire.ts";

const megabyte = Buffer.alloc(2 ** 20, " ");

function startRequest(server, line, headers) {
  const socket = connect(Number(new URL(server.url).port), "127.0.0.1");
  socket.write(`${line} HTTP/1.1\r\nhost: localhost\r\n${headers.join("\r\n")}\r\n\r\n`);
  return socket;
}

test("each early refusal arrives, and leaves no connection that would fail a later request", async ({
  server,
}) => {
  const signedIn = { authorization: `Bearer ${(await server.addUser()).token}` };
  const refusals = [
    [413, "PATCH /api/v1/users/me", signedIn],
    [401, "PATCH /api/v1/users/me"],
    [403, "PATCH /api/v1/users/me", { origin: "https://other.example" }],
    [404, "POST /nothing"],
    [405, "POST /api/v1/users"],
    [400, "PUT /api/v1/users/me/avatar", signedIn],
  ];

  for (const [status, line, headers] of refusals) {
    // A 413 comes after 256 KB were read. A small rest may have arrived by then, and its connection is rightly kept.
    const blob = new Blob(status === 413 ? Array(4).fill(megabyte) : [megabyte.subarray(0, 400_000)]);
    for (const body of [blob, blob.stream()]) {
      const [method, path] = line.split(" ");
      const response = await fetch(server.url + path, { method, headers, body, duplex: "half" });
      expect([line, response.status]).toEqual([line, status]);
      expect(await response.json()).toHaveProperty("code");
      if (status === 413) expect(response).toHaveHeader("connection", "close");
      await expect(await request(server, "POST /nothing", { body: {} })).toHaveStatus(404);
    }
  }
});

test("a client that reads only after it has sent everything gets its refusal", async ({ server }) => {
  const { token } = await server.addUser();
  const body = Buffer.alloc(limits.avatarBytes * 2);
  const socket = startRequest(server, "PUT /api/v1/users/me/avatar", [
    `authorization: Bearer ${token}`,
    `content-length: ${body.length}`,
  ]);

  await new Promise((resolve, reject) => socket.on("error", reject).write(body, resolve));

  expect(await text(socket)).toMatch(/^HTTP\/1.1 413 .*connection: close.*at most 10 MB/is);
});

test("a small refused request keeps its connection", async ({ server }) => {
  const socket = connect(Number(new URL(server.url).port), "127.0.0.1");
  socket.write("POST /nothing HTTP/1.1\r\nhost: localhost\r\ncontent-length: 2\r\n\r\n{}");
  expect(String(await once(socket, "data"))).toMatch(/^HTTP\/1.1 404 .*connection: keep-alive/is);

  socket.write("GET /healthz HTTP/1.1\r\nhost: localhost\r\nconnection: close\r\n\r\n");
  expect(await text(socket)).toContain("HTTP/1.1 200");
});

test("a refused body is not read without end", async () => {
  const server = await startServer({ MAX_UPLOAD_MB: "1" });
  const socket = startRequest(server, "POST /nothing", [`content-length: ${200 * megabyte.length}`]);

  await expect(pipeline(Array(200).fill(megabyte), socket)).rejects.toThrow(/EPIPE|ECONNRESET|ECONNABORTED/);
});
