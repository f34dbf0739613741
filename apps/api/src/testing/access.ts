import { glob } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ApiError, type Client } from "@repo/client";
import type { Contract, ErrorCode } from "@repo/models";
import type { TestServer } from "./test-server.ts";

type Outcome = "ok" | ErrorCode;

/** The caller's client. `userId` is an account that exists, also when the caller is anonymous. */
export type Scene = Client & { server: TestServer; userId: string };

type Rule<S> = [expected: Outcome[], call: (scene: S) => Promise<unknown>];

/**
 * Who may call each route and event. `expected` is the outcome for an anonymous caller, then for a signed-in
 * one. A feature with roles of its own lists an outcome for each, and runs those rules itself.
 */
export type AccessRules<C extends Contract, S = Scene> = Record<
  keyof C["routes"] | keyof C["clientEvents"],
  Rule<S>
>;

export const signedInOnly: Outcome[] = ["UNAUTHORIZED", "ok"];

/** The rules of every feature, from each one's `access-rules.ts`. */
export async function loadAccessRules(): Promise<[string, Rule<Scene>][]> {
  const cwd = join(import.meta.dirname, "../features");
  const files = await Array.fromAsync(glob("*/access-rules.ts", { cwd }));
  const modules = await Promise.all(files.sort().map((file) => import(pathToFileURL(join(cwd, file)).href)));
  return modules.flatMap(({ accessRules }) => Object.entries<Rule<Scene>>(accessRules));
}

/** Connects first if the rule is for an event, because that is where a socket's caller is refused. */
export async function tryRule<S extends Scene>(name: string, [, call]: Rule<S>, scene: S): Promise<string> {
  try {
    if (name.includes(".")) await scene.socket.connect();
    await call(scene);
    return "ok";
  } catch (error) {
    if (error instanceof ApiError) return error.code;
    throw error;
  } finally {
    scene.socket.disconnect();
  }
}
