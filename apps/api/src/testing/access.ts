import { deepStrictEqual } from "node:assert";
import { glob } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ApiError, type Client } from "@repo/client";
import type { Contract, ErrorCode, TeamRole } from "@repo/models";
import type { TestServer } from "./test-server.ts";

type Outcome = "ok" | ErrorCode;

/** The caller's client. `userId` is an account that exists, also when the caller is anonymous. */
export type Scene = Client & { server: TestServer; userId: string };

type Rule<S> = [expected: Outcome[], call: (scene: S) => Promise<unknown>];

type Calls<C extends Contract> = C["routes"] & C["clientEvents"];

type NeedsNoRow<C extends Contract> = {
  [Name in keyof Calls<C>]: Calls<C>[Name] extends { role: TeamRole } | { collection: string } ? Name : never;
}[keyof Calls<C>];

/**
 * Who may call each route and event. `expected` is the outcome for an anonymous caller, then for a signed-in
 * one. A feature with callers of its own also exports `roles` and `arrange`, and lists an outcome for each role.
 * What names a team `role`, or belongs to a collection, needs no row: `checkRoles` tries it.
 */
export type AccessRules<C extends Contract, S = Scene> = Record<
  Exclude<keyof Calls<C>, NeedsNoRow<C>>,
  Rule<S>
> &
  Partial<Record<NeedsNoRow<C>, Rule<S>>>;

export const signedInOnly: Outcome[] = ["UNAUTHORIZED", "ok"];

type Callers = { roles: readonly string[]; arrange(server: TestServer, role: string): Promise<Scene> };

/** The anonymous caller takes a row's earlier steps signed in, so that the refusal is that of `name` itself. */
const anonymousAndSignedIn = (name: string): Callers => ({
  roles: ["anonymous", "signed in"],
  async arrange(server, role) {
    const user = await server.addUser();
    const scene = { ...user, server, userId: user.id };
    if (role === "signed in") return scene;

    const { api, socket } = server.client();
    const method = Object.entries(api).find(([key]) => key === name);
    return method ? { ...scene, api: { ...user.api, [name]: method[1] } } : { ...scene, socket };
  },
});

type Row = [name: string, rule: Rule<Scene>, feature?: Partial<Callers>];

/** The rules of every feature, from each one's `access-rules.testing.ts`, or `access-rules.ts` in an older one. */
export async function loadAccessRules(): Promise<Row[]> {
  const cwd = join(import.meta.dirname, "..");
  const files = await Array.fromAsync(glob("{features/*,collections}/access-rules{.testing,}.ts", { cwd }));
  const modules = await Promise.all(files.sort().map((file) => import(pathToFileURL(join(cwd, file)).href)));
  return modules.flatMap(({ accessRules, roles, arrange }) =>
    Object.entries<Rule<Scene>>(accessRules).map(([name, rule]): Row => [name, rule, { roles, arrange }]),
  );
}

/** Tries each outcome of a row in a scene of its own, and throws if one is not as the row says. */
export async function checkRow(server: TestServer, [name, rule, feature = {}]: Row): Promise<void> {
  const [expected] = rule;
  const { roles, arrange } =
    feature.arrange && feature.roles?.length === expected.length
      ? { roles: feature.roles, arrange: feature.arrange }
      : anonymousAndSignedIn(name);
  if (expected.length !== roles.length || roles.length === 0) {
    throw new Error(
      `The row of ${name} has ${expected.length} outcomes, and no caller for each. List two, for anonymous and ` +
        "signed in, or export as many `roles`, and `arrange`, from its access-rules.testing.ts: see docs/testing.md.",
    );
  }
  const outcomes = await Promise.all(
    roles.map(async (role) => tryRule(name, rule, await arrange(server, role))),
  );
  const byRole = (list: string[]): string[] => list.map((outcome, index) => `${roles[index]}: ${outcome}`);
  deepStrictEqual(byRole(outcomes), byRole(expected));
}

/** What the server answers when the scene's caller calls `name`. Throws if the rule never gets that far. */
export async function tryRule<S extends Scene>(name: string, [, call]: Rule<S>, scene: S): Promise<string> {
  const answers: Promise<unknown>[] = [];
  try {
    // A socket's caller is refused when it connects.
    const refusal = name in scene.api ? undefined : await failureOf(scene.socket.connect());
    if (refusal) return outcomeOf(name, refusal);

    const failure = await failureOf(call(watch(scene, name, (answer) => answers.push(failureOf(answer)))));
    if (answers.length === 0) {
      throw new Error(
        `The row of ${name} never called it with the scene's own \`api\` or \`socket\`. ` +
          "Arrange what the call needs as someone else, such as `await server.addUser()`.",
        { cause: failure },
      );
    }
    const answer = await answers.at(-1);
    if (failure && failure !== answer) throw failure;
    return outcomeOf(name, answer);
  } finally {
    scene.socket.disconnect();
  }
}

function watch<S extends Scene>(scene: S, name: string, onCall: (answer: Promise<unknown>) => void): S {
  const spy = <Method extends object>(method: Method, isWatched: (first: unknown) => boolean): Method =>
    new Proxy(method, {
      apply(target, self, args) {
        // Only a function can be applied.
        const answer = Reflect.apply(target as () => unknown, self, args);
        if (isWatched(args[0])) onCall(answer);
        return answer;
      },
    });
  const methods = Object.entries(scene.api).map(([key, method]) => [key, spy(method, () => key === name)]);
  const emit = spy(scene.socket.emit, (event) => event === name);
  return { ...scene, api: Object.fromEntries(methods), socket: { ...scene.socket, emit } };
}

async function failureOf(work: Promise<unknown>): Promise<unknown> {
  try {
    await work;
    return undefined;
  } catch (error) {
    return error;
  }
}

function outcomeOf(name: string, failure: unknown): string {
  if (!failure) return "ok";
  if (!(failure instanceof ApiError)) throw failure;
  if (failure.requestId) return failure.code;
  throw new Error(`The row of ${name} got no verdict from the server. ${failure.message}`, {
    cause: failure,
  });
}
