import { randomBytes, randomUUID } from "node:crypto";
import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Client, createClient } from "@repo/client";
import {
  type AppContract,
  contract as appContract,
  highestRole,
  mergeContracts,
  roleTo,
  type TeamRole,
} from "@repo/models";
import { findFreePort } from "@repo/postgres";
import { recordEvents } from "@repo/testing/record-events";
import { drizzle } from "drizzle-orm/node-postgres";
import pg from "pg";
import { createServer, type Extra, type Server } from "../create-server.ts";
import { connectionOptions } from "../db/connection-options.ts";
import { readConfig } from "../env.ts";
import { teamMembers, teams } from "../features/teams/tables.ts";
import type { Notice } from "../platform/messaging/notices.ts";
import { type Account, insertAccount } from "./insert-account.ts";
import { createTestDatabase } from "./test-database.ts";

export type TestUser = Account & Client;

/** The keys say what each user may do, and stay the same whatever the roles are called. */
export type TestTeam = {
  id: string;
  /** Has `highestRole`. */
  owner: TestUser;
  /** Has `roleTo.manage`. */
  admin: TestUser;
  /** Has `roleTo.write`. */
  member: TestUser;
  /** Has `roleTo.read`. */
  viewer: TestUser;
};

type Profile = { name?: string; username?: string };

type Options = {
  env?: Record<string, string>;
  extra?: Extra;
  /** With `false`, schedules also run by the clock, and not only by `runSchedule`. */
  pausesSchedules?: boolean;
};

export type TestServer = AsyncDisposable & {
  url: string;
  databaseUrl: string;
  dataDir: string;
  /** For arranging what no route can, such as an expired session. */
  db: pg.Pool;
  /** The mails and text messages that would have been printed. */
  notices: Notice[];
  /** Each line of the log, as JSON. */
  logs: string[];
  /** A client with no account, or with the given token. */
  client(token?: string): Client;
  /** Signs up through the API. */
  signUp(profile?: Profile): Promise<TestUser & { password: string }>;
  /** A signed-in user without a password: much quicker than `signUp`. */
  addUser(profile?: Profile): Promise<TestUser>;
  /** `addUser`, with the socket connected. */
  connectUser(profile?: Profile): Promise<TestUser>;
  /** A team of four new users. Their sockets are not connected. */
  addTeam(): Promise<TestTeam>;
  /** A new user in that team, with any role. */
  addMember(teamId: string, role: TeamRole): Promise<TestUser>;
  /** Another connected client of the same session, like a second tab. */
  connect(user: { token: string }): Promise<Client>;
  /**
   * Resolves when the jobs that are due, and those that they queue, have been tried. `afterSeconds` first brings
   * every delay and retry that much nearer.
   */
  runJobs(options?: { afterSeconds?: number }): Promise<void>;
  /** Runs a schedule now, and then `runJobs`. */
  runSchedule(name: string): Promise<void>;
  /** Shuts the API down gracefully and starts it again, on the same port and data. */
  restart(): Promise<void>;
  close(): Promise<void>;
};

/**
 * Starts the real API on a free port, with a database of its own. Rate limits are off unless `env` says
 * otherwise. Each client's events are recorded, for `toReceiveEvent`.
 *
 * @example
 * await using server = await createTestServer();
 * const ada = await server.connectUser();
 * await ada.api.updateMe({ status: "Away" });
 */
export async function createTestServer({
  env,
  extra,
  pausesSchedules = true,
}: Options = {}): Promise<TestServer> {
  await using setUp = new AsyncDisposableStack();
  const config = readConfig({
    NODE_ENV: "test",
    PORT: String(await findFreePort()),
    DATABASE_URL: env?.DATABASE_URL ?? (await createTestDatabase(setUp)),
    DATA_DIR: setUp.use(await mkdtempDisposable(join(tmpdir(), "api-test-"))).path,
    AUTH_SECRET: "a-secret-that-only-the-tests-use",
    RATE_LIMITS: "off",
    ...env,
  });
  const url = `http://localhost:${config.PORT}`;
  const notices: Notice[] = [];
  const logs: string[] = [];

  function writeLog(line: string): void {
    logs.push(line);
    // An unexpected error reaches a test only as INTERNAL, so show what it was.
    if (line.startsWith('{"level":50')) console.error(line);
  }

  const start = (): Promise<Server> =>
    createServer(
      config,
      {
        logStream: { write: writeLog },
        printNotice: async (notice) => void notices.push(notice),
        pausesSchedules,
      },
      extra,
    );
  let server = await start();
  setUp.defer(() => server.close());

  const db = setUp.adopt(new pg.Pool(connectionOptions(config)), (pool) => pool.end());
  db.on("error", () => {});
  const queries = drizzle(db, { casing: "snake_case" });
  const cleanup = setUp.move();

  function client(token?: string): Client {
    // It keeps the types of the routes that the application has.
    const contract =
      extra?.contract && (mergeContracts({ appContract, extra: extra.contract }) as object as AppContract);
    const created = createClient({ url, token, timeoutMs: 30_000, contract });
    recordEvents(created.socket);
    cleanup.defer(() => created.socket.disconnect());
    return created;
  }

  async function addUser(profile?: Profile): Promise<TestUser> {
    const account = await insertAccount(queries, fillIn(profile));
    return { ...account, ...client(account.token) };
  }

  async function addTeam(): Promise<TestTeam> {
    const [owner, admin, member, viewer] = await Promise.all([addUser(), addUser(), addUser(), addUser()]);
    const team = { id: randomUUID(), owner, admin, member, viewer };
    await queries.insert(teams).values({ id: team.id, name: "Test team" });
    await queries.insert(teamMembers).values([
      { teamId: team.id, userId: owner.id, role: highestRole },
      { teamId: team.id, userId: admin.id, role: roleTo.manage },
      { teamId: team.id, userId: member.id, role: roleTo.write },
      { teamId: team.id, userId: viewer.id, role: roleTo.read },
    ]);
    return team;
  }

  async function addMember(teamId: string, role: TeamRole): Promise<TestUser> {
    const user = await addUser();
    await queries.insert(teamMembers).values({ teamId, userId: user.id, role });
    return user;
  }

  async function connected<C extends Client>(unconnected: C): Promise<C> {
    await unconnected.socket.connect();
    return unconnected;
  }

  return {
    url,
    databaseUrl: config.DATABASE_URL,
    dataDir: config.DATA_DIR,
    db,
    notices,
    logs,
    client,
    addUser,
    addTeam,
    addMember,
    connectUser: (profile) => addUser(profile).then(connected),
    connect: ({ token }) => connected(client(token)),
    runJobs: ({ afterSeconds = 0 } = {}) => server.jobs.runDue(afterSeconds),
    runSchedule: (name) => server.jobs.runSchedule(name),
    close: () => cleanup.disposeAsync(),
    [Symbol.asyncDispose]: () => cleanup.disposeAsync(),

    async signUp(profile) {
      const account = { ...fillIn(profile), password: "correct horse battery" };
      const { token, user } = await client().api.signUp(account);
      return { ...account, id: user.id, token, ...client(token) };
    },

    async restart() {
      await server.close();
      server = await start();
    },
  };
}

function fillIn(profile: Profile = {}): Omit<Account, "id" | "token"> {
  const { username = `user_${randomBytes(5).toString("hex")}`, name = username } = profile;
  return { name, username, email: `${username}@example.com` };
}
