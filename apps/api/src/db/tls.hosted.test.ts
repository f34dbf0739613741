import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { startServer } from "../testing/fixtures.ts";
import { startTlsPostgres } from "../testing/tls-postgres.ts";

const cleanup = new AsyncDisposableStack();
afterAll(() => cleanup.disposeAsync());
const { url, caPath, otherCaPath } = await startTlsPostgres(cleanup);
const [ca, otherCa] = [caPath, otherCaPath].map((path) => readFileSync(path, "utf8"));

const start = (query, DATABASE_CA = "") => startServer({ DATABASE_URL: url + query, DATABASE_CA });

test.for([
  ["a path", "?sslmode=require", caPath],
  ["a certificate, with no sslmode", "", ca],
  ["several, saved on Windows", "?sslmode=verify-full", (otherCa + ca).replaceAll("\n", "\r\n")],
  ["one line, with \\n", "?sslmode=require", ca.replaceAll("\n", "\\n")],
  ["one line, with spaces", "?sslrootcert=system&sslmode=require", ca.replaceAll("\n", " ")],
  ["given with verify-ca, for an IP address", "?sslmode=verify-ca&host=127.0.0.1", caPath],
  ["the same, as libpq reads it", "?sslmode=verify-ca&uselibpqcompat=true&host=127.0.0.1", caPath],
  ["unset, with verify-ca and sslrootcert", `?sslmode=verify-ca&host=127.0.0.1&sslrootcert=${caPath}`, ""],
  ["unset, with sslrootcert in the URL", `?sslmode=require&sslrootcert=${caPath}`, ""],
])("DATABASE_CA may be %s", async ([, query, DATABASE_CA]) => {
  const server = await start(query, DATABASE_CA);
  const { id, api } = await server.addUser();

  expect(await api.getMe()).toMatchObject({ id });
  expect(server.logs.join()).not.toContain("certificate");
});

test.for([
  ["?sslmode=require", "", /certificate.*\nSet DATABASE_CA/],
  ["?ssl=require", "", /certificate.*\nSet DATABASE_CA/],
  ["?sslmode=prefer", "", /certificate.*\nSet DATABASE_CA/],
  ["?sslrootcert=system", "", /certificate.*\nSet DATABASE_CA/],
  ["?sslmode=require", otherCaPath, /certificate.*\nSet DATABASE_CA/],
  ["?sslmode=require&host=127.0.0.1", caPath, /Use the host name/],
  ["?sslmode=verify-ca&host=127.0.0.1", otherCaPath, /certificate.*\nSet DATABASE_CA/],
  ["?sslmode=verify-ca&host=127.0.0.1&sslrootcert=system", caPath, /Use the host name/],
  ["?sslmode=verify-ca", "", /certificate.*\nSet DATABASE_CA/],
  ["", "", /sslmode=verify-full/],
  ["?sslmode=disable", caPath, /DATABASE_CA has no effect/],
  ["?sslmode=no-verify", caPath, /DATABASE_CA has no effect/],
  ["?sslmode=require&uselibpqcompat=true", caPath, /DATABASE_CA has no effect/],
  ["?sslmode=require", "missing.pem", /DATABASE_CA must be.*ENOENT/],
  ["?sslmode=require", ca.slice(0, 200), /DATABASE_CA must be/],
  ["?sslrootcert=missing.pem", "", /DATABASE_URL.*ENOENT/],
])("%s is refused, with the way out (%#)", async ([query, DATABASE_CA, message]) => {
  await expect(start(query, DATABASE_CA)).rejects.toThrow(message);
});

test("a URL that turns the check off works, and the log says so", async () => {
  const server = await start("?sslmode=no-verify");
  expect(server.logs.join()).toContain("DATABASE_URL does not check the server's certificate");
});

// A process reads the system's certificates once, and only OpenSSL can be pointed at others.
test.runIf(process.platform === "linux")("sslrootcert=system trusts what the system does", async () => {
  const env = {
    NODE_ENV: "test",
    AUTH_SECRET: "unused",
    DATABASE_URL: `${url}?sslrootcert=system`,
    SSL_CERT_FILE: caPath,
  };
  const migrated = promisify(execFile)(process.execPath, [join(import.meta.dirname, "../migrate.ts")], {
    env,
  });
  expect((await migrated).stdout).toContain("up to date");
});
