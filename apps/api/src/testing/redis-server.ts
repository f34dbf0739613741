import { spawn } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { findFreePort, isListening } from "@repo/postgres";
import { Redis } from "ioredis";
import { expect, onTestFinished } from "vitest";

export type TestRedis = { port: number; url: string; admin: Redis };

/** A real `redis-server` from the PATH, until the test ends. */
export async function startRedis(args: string[] = [], givenPort?: number): Promise<TestRedis> {
  const port = givenPort ?? (await findFreePort());
  const settings = ["--port", `${port}`, "--bind", "127.0.0.1", "--save", "", "--dir", tmpdir(), ...args];
  const child = spawn("redis-server", settings, { stdio: "ignore" });
  await once(child, "spawn").catch((cause: unknown) => {
    throw new Error("Could not run redis-server. Install it, and put it on the PATH.", { cause });
  });
  const url = `redis://127.0.0.1:${port}`;
  const admin = new Redis(url, { lazyConnect: true });
  onTestFinished(() => {
    admin.disconnect();
    child.kill("SIGKILL");
  });
  await expect.poll(() => isListening(port)).toBe(true);
  return { port, url, admin };
}
