import { isAbsolute } from "node:path";
import { expect, test } from "vitest";
import { readConfig } from "./env.ts";
import { isCrossSite } from "./platform/access/origins.ts";

const valid = { DATABASE_URL: "postgres://localhost/app", AUTH_SECRET: "5f1c9a7e3b2d4860a1b2c3d4e5f60718" };

test("two settings are enough, and the mode is production unless it says otherwise", () => {
  const config = readConfig(valid);
  expect(config).toMatchObject({ NODE_ENV: "production", API_URL: "http://localhost:4000", TRUST_PROXY: 0 });
  expect(isAbsolute(config.DATA_DIR)).toBe(true);
});

test("every problem is listed at once, and no value is repeated", () => {
  const read = () =>
    readConfig({ PORT: "eighty", AUTH_SECRET: "hunter2", WEB_URL: "example.com", TWILIO_ACCOUNT_SID: "AC1" });
  for (const name of ["PORT", "DATABASE_URL", "AUTH_SECRET", "WEB_URL", "TWILIO_AUTH_TOKEN", "TWILIO_FROM"]) {
    expect(read).toThrow(`- ${name} `);
  }
  expect(read).not.toThrow("hunter2");
});

test.for([undefined, "", "short", "a".repeat(64)])("production refuses the secret %j", (AUTH_SECRET) => {
  expect(() => readConfig({ ...valid, AUTH_SECRET })).toThrow("AUTH_SECRET");
});

test.for(["ab/cd+e=", "ab#cd", "ab?cd", "12/cd", "12?cd", "#cd", "a@b/cd"])(
  "a URL with the bare password %s is refused, without repeating it",
  (password) => {
    for (const [name, scheme] of Object.entries({
      DATABASE_URL: "postgres",
      REDIS_URL: "redis",
      SMTP_URL: "smtp",
    })) {
      const read = () => readConfig({ ...valid, [name]: `${scheme}://app:${password}@db.example.com/0` });
      expect(read).toThrow(new RegExp(`${name} .*Percent-encode`));
      expect(read).not.toThrow(`app:${password}`);
    }
  },
);

test.for([
  "postgres://app:a@b c%zz@localhost/app",
  "postgres://app@/app?host=/var/run/postgresql",
  "postgresql:///app",
  "postgres://[::1]:5432/app?user=me@server",
])("%s is accepted, as pg reads it", (DATABASE_URL) => {
  expect(readConfig({ ...valid, DATABASE_URL })).toMatchObject({ DATABASE_URL });
});

test("an empty variable is unset, and stray spaces and slashes do not matter", () => {
  const config = readConfig({
    ...valid,
    REDIS_URL: "",
    PORT: " 4100\r",
    WEB_URL: "https://App.example.com/",
  });
  expect(config).toMatchObject({ REDIS_URL: undefined, PORT: 4100, WEB_URL: "https://app.example.com" });
});

test.for([
  ["http://localhost:3000", "http://localhost:4000", false],
  ["https://app.example.co.uk", "https://api.example.co.uk", false],
  ["https://one.co.uk", "https://two.co.uk", true],
  ["https://web.github.io", "https://api.github.io", true],
])("%s and %s are different sites: %s", ([WEB_URL, API_URL, expected]) => {
  expect(isCrossSite(readConfig({ ...valid, WEB_URL, API_URL }))).toBe(expected);
});

test.for([
  [{ GITHUB_CLIENT_ID: "id" }, "GITHUB_CLIENT_SECRET is required"],
  [{ OIDC_CLIENT_ID: "id", OIDC_CLIENT_SECRET: "secret" }, "OIDC_ISSUER is required"],
  [{ OIDC_ISSUER: "http://localhost.example.com" }, "OIDC_ISSUER must start with https://"],
  [{ OIDC_ISSUER: "http://localhost:1@example.com" }, "OIDC_ISSUER must start with https://"],
  [{ SIGN_UP: "closed" }, "SIGN_UP must be open or invite"],
  [{ REQUIRE_VERIFIED_EMAIL: "always" }, "REQUIRE_VERIFIED_EMAIL must be on or off"],
  [{ UPLOAD_QUOTA_MB: "1GB" }, "UPLOAD_QUOTA_MB must be a whole number"],
])("%j is refused: %s", ([settings, problem]) => {
  expect(() => readConfig({ ...valid, ...settings })).toThrow(problem);
});

test.for([
  { WEB_URL: "https://app.example.com" },
  { API_URL: "https://localhost.example.com" },
  { API_URL: "http://localhost:1@example.com" },
  { WEB_URL: undefined },
  { API_URL: "" },
  { TRUST_PROXY: "1" },
])("demo data is for this machine alone, and refused with %o", (deployed) => {
  const local = { ...valid, DEMO_DATA: "on", WEB_URL: "http://localhost:3000", API_URL: "http://[::1]:4000" };
  expect(readConfig(local).DEMO_DATA).toBe(true);
  expect(() => readConfig({ ...local, ...deployed })).toThrow("DEMO_DATA adds accounts");
});
