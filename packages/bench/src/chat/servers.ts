import { fork } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { findFreePort, isListening } from "@repo/postgres";

const scripts = {
  api: "../../../../apps/api/dist/main.js",
  "in-memory": "./yardsticks/in-memory.ts",
  textbook: "./yardsticks/textbook.ts",
  "textbook board": "./board-tasks/textbook.ts",
};

export type ServerName = keyof typeof scripts;

export type Usage = { cpuMs: number; rssBytes: number; retainedBytes: number };

export type Server = AsyncDisposable & {
  url: string;
  readUsage(when?: "now" | "after-gc"): Promise<Usage>;
};

/** Starts a server as a process of its own. The API runs as in production, but without rate limits. */
export async function startServer(name: ServerName, databaseUrl: string): Promise<Server> {
  const port = await findFreePort();
  const dataDir = await mkdtempDisposable(join(tmpdir(), "bench-"));
  const child = fork(join(import.meta.dirname, scripts[name]), {
    execArgv: ["--expose-gc", "--import", import.meta.resolve("./probe.ts")],
    stdio: ["ignore", "ignore", "inherit", "ipc"],
    env: {
      NODE_OPTIONS: process.env.BENCH_NODE_OPTIONS,
      NODE_ENV: "production",
      PORT: String(port),
      DATABASE_URL: databaseUrl,
      DATA_DIR: dataDir.path,
      AUTH_SECRET: randomBytes(32).toString("hex"),
      RATE_LIMITS: "off",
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
