import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { findFreePort, isListening } from "@repo/postgres";
import { probe } from "./probe.ts";

const script = (path: string): string[] => [join(import.meta.dirname, path)];

const programs = {
  api: script("../../../../apps/api/dist/main.js"),
  "api with twins": script("./board-tasks/twins/server.ts"),
  "in-memory": script("./yardsticks/in-memory.ts"),
  textbook: script("./yardsticks/textbook.ts"),
  "textbook reads": script("./yardsticks/textbook-reads.ts"),
  "textbook board": script("./board-tasks/textbook.ts"),
  "empty server": ["--eval", "require('node:http').createServer().listen(process.env.PORT)"],
};

// The probe goes as JavaScript, since a server that loaded TypeScript would keep Node's type stripper in its memory.
const flags = ["--expose-gc", "--import", `data:text/javascript,${encodeURIComponent(`(${probe})()`)}`];

export const authSecret = randomBytes(32).toString("hex");

export type ServerName = keyof typeof programs;

export type Usage = { cpuMs: number; rssBytes: number; retainedBytes: number };

export type Server = AsyncDisposable & {
  url: string;
  readUsage(when?: "now" | "after-gc"): Promise<Usage>;
};

/** Starts a server as a process of its own. The API runs as in production, but without rate limits unless `env` says so. */
export async function startServer(
  name: ServerName,
  databaseUrl: string,
  env?: Record<string, string>,
): Promise<Server> {
  const port = await findFreePort();
  const dataDir = await mkdtempDisposable(join(tmpdir(), "bench-"));
  const child = spawn(process.execPath, [...flags, ...programs[name]], {
    stdio: ["ignore", "ignore", "inherit", "ipc"],
    env: {
      NODE_OPTIONS: process.env.BENCH_NODE_OPTIONS,
      NODE_ENV: "production",
      PORT: String(port),
      DATABASE_URL: databaseUrl,
      DATA_DIR: dataDir.path,
      AUTH_SECRET: authSecret,
      RATE_LIMITS: "off",
      ...env,
    },
  });
  const exited = once(child, "exit");

  while (!(await isListening(port))) {
    if (child.exitCode !== null) throw new Error(`The ${name} server ended with code ${child.exitCode}.`);
    await delay(50);
  }

  return {
    url: `http://127.0.0.1:${port}`,

    async readUsage(when = "now") {
      child.send(when);
      const [usage] = await once(child, "message");
      return usage;
    },

    async [Symbol.asyncDispose]() {
      if (child.connected) child.disconnect();
      await exited;
      await dataDir.remove();
    },
  };
}
