import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./command.ts";
import { parseSettings } from "./settings.ts";

test("needs no settings", () => {
  expect(parseSettings({}, {})).toEqual({
    env: {},
    dataDir: path.join(ROOT, ".data"),
    web: { port: 3000, url: "http://localhost:3000" },
    api: { port: 4000, url: "http://localhost:4000" },
  });
});

test("the shell wins over the file, and an address follows its port", () => {
  const { api } = parseSettings({ API_PORT: "4001" }, { API_PORT: "4002" });

  expect(api).toEqual({ port: 4002, url: "http://localhost:4002" });
});

test("an empty value is unset", () => {
  const { env } = parseSettings({ REDIS_URL: "", DATABASE_URL: "postgres://db" }, { DATABASE_URL: "" });

  expect(env).toEqual({});
});

test("lists every problem at once", () => {
  expect(() => parseSettings({ WEB_PORT: "http", API_PORT: "70000", API_URL: "localhost:4000" }, {})).toThrow(
    /WEB_PORT must be a number.*API_PORT must be a number.*API_URL must start with http/s,
  );
});

test("refuses one port for both apps", () => {
  expect(() => parseSettings({ WEB_PORT: "4000" }, {})).toThrow("API_PORT must differ from WEB_PORT");
});
