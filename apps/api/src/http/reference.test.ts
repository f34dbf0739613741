import { contract, MessageType } from "@repo/models";
import { expect, test } from "vitest";
import { referenceRoutes } from "./reference.ts";

const app = referenceRoutes("https://api.example.com", (_, next) => next());

test("the documents point at this server", async () => {
  const openApi = await (await app.request("/openapi.json")).json();
  const asyncApi = await (await app.request("/asyncapi.json")).json();

  expect(openApi).toMatchObject({ openapi: "3.1.0", servers: [{ url: "https://api.example.com" }] });
  expect(asyncApi).toMatchObject({
    asyncapi: "3.0.0",
    servers: { api: { host: "api.example.com", protocol: "wss" } },
  });
});

test("the page shows every route and event", async () => {
  const page = await (await app.request("/docs")).text();

  for (const name of [...Object.keys(contract.routes), ...MessageType.options]) {
    expect(page).toContain(`<article id="${name}">`);
  }
});

test("the page works offline: all that it loads or links to is on the page or on this server", async () => {
  const response = await app.request("/docs");
  const page = await response.text();
  const targets = new Set(page.match(/(?<=(?:href|src)=")[^"]+/g));
  targets.delete("data:,");

  expect(response.headers.get("Content-Security-Policy")).toContain("default-src 'none'; style-src 'self'");
  expect(targets).toContain("/docs/style.css");
  for (const target of targets) {
    if (target.startsWith("#")) expect(page).toContain(`id="${target.slice(1)}"`);
    else expect([target[0], (await app.request(target)).status]).toEqual(["/", 200]);
  }
});
