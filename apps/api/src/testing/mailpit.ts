import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findFreePort, isListening } from "@repo/postgres";
import { vi } from "vitest";

export type Mailpit = {
  /** An SMTP_URL with this password, which trusts the server's certificate. */
  urlWith(password: string): string;
  /** As Mailpit has parsed them, newest first. */
  read(): Promise<unknown[]>;
};

export const hasMailpit = !spawnSync("mailpit", ["--help"]).error;

/** A real `mailpit` from the PATH. It wants STARTTLS, and then the user `app` with this password. */
export async function startMailpit(cleanup: AsyncDisposableStack, password: string): Promise<Mailpit> {
  const cwd = cleanup.use(await mkdtempDisposable(join(tmpdir(), "mailpit-"))).path;
  const certify =
    "req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=mailpit -addext subjectAltName=IP:127.0.0.1";
  execFileSync("openssl", certify.split(" "), { cwd, stdio: "pipe" });
  const [smtpPort, httpPort] = [await findFreePort(), await findFreePort()];
  const flags = `--smtp 127.0.0.1:${smtpPort} --listen 127.0.0.1:${httpPort} --database mail.db --disable-version-check
    --smtp-disable-rdns --smtp-tls-cert cert.pem --smtp-tls-key key.pem --smtp-require-starttls`;
  const env = { ...process.env, MP_SMTP_AUTH: `app:${password}` };
  const child = spawn("mailpit", flags.split(/\s+/), { cwd, env, stdio: "ignore" });
  const exited = once(child, "exit");
  cleanup.defer(async () => void (child.kill() && (await exited)));
  await vi.waitUntil(async () => (await isListening(smtpPort)) && isListening(httpPort), { timeout: 10_000 });

  const get = async (path: string): Promise<{ messages: { ID: string }[] }> =>
    Object(await (await fetch(`http://127.0.0.1:${httpPort}/api/v1/${path}`)).json());
  const ca = encodeURIComponent(readFileSync(join(cwd, "cert.pem"), "utf8"));
  return {
    urlWith: (tried) => `smtp://app:${encodeURIComponent(tried)}@127.0.0.1:${smtpPort}?tls.ca=${ca}`,
    read: async () => Promise.all((await get("messages")).messages.map(({ ID }) => get(`message/${ID}`))),
  };
}
