import { expect, test } from "vitest";
import { apiUrlFor, readEnv } from "./env.ts";

test("every problem is listed at once", () => {
  expect(() => readEnv({ PORT: "eighty", API_URL: "" })).toThrow(
    /PORT: .*\n.*API_URL: Must be the API's public address/,
  );
});

test.each(["api.example.com", "ftp://example.com", "https://example.com/api"])(
  "API_URL=%s is refused",
  (API_URL) => {
    expect(() => readEnv({ API_URL })).toThrow("API_URL");
  },
);

test("development needs no settings, and reaches the API by the page's own host", () => {
  const env = readEnv({ NODE_ENV: "development", API_URL: "" });

  expect(apiUrlFor(env, "localhost:3000")).toBe("http://localhost:4000");
  expect(apiUrlFor(env, "127.0.0.1:3000")).toBe("http://127.0.0.1:4000");
  expect(apiUrlFor(env, "elsewhere.example")).toBe("http://localhost:4000");
});

test("production uses the address as given", () => {
  expect(apiUrlFor(readEnv({ API_URL: "http://localhost:4000/" }), "127.0.0.1:3000")).toBe(
    "http://localhost:4000",
  );
});
