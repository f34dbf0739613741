import "fake-indexeddb/auto";
import { createHash } from "node:crypto";
import { cp, mkdtempDisposable, readdir, readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createTestServer } from "@repo/api/testing";
import { startOidcServer } from "@repo/api/testing/oidc-server";
import { prepareSmtp } from "@repo/api/testing/smtp";
import { createSoftwarePasskey } from "@repo/api/testing/software-passkey";
import { createClient } from "@repo/client";
import { createChat } from "@repo/client/chat";
import { createCollections } from "@repo/client/collections";
import { createIndexedDbCache } from "@repo/client/indexed-db";
import { boardTasksCollection } from "@repo/models";
import { createDatabase, startPostgres } from "@repo/postgres";
import { createMemoryStorage } from "@repo/testing/memory-storage";
import { URI } from "otpauth";
import pg from "pg";
import { afterAll, describe, expect, test } from "vitest";
import { migrationsDir } from "./dump-database.ts";
import { restoreIndexedDb } from "./dump-indexed-db.ts";
import { readAnswer, settings } from "./recording.ts";
import { lastNotice } from "./use-the-product.ts";

const storedDir = join(import.meta.dirname, "stored");
const releases = (await readdir(storedDir)).filter((name) => /^\d+$/.test(name));

const cleanup = new AsyncDisposableStack();
const postgres = cleanup.use(await startPostgres());
afterAll(() => cleanup.disposeAsync());

/** Today's API, on what a release stored. */
async function openRelease(release, { recordedAt, team }) {
  const DATABASE_URL = await createDatabase(postgres.url, `release_${release}`);
  const db = new pg.Client(DATABASE_URL);
  await db.connect();
  await db.query(await readFile(join(storedDir, release, "database.sql"), "utf8"));
  // As if no time had passed since the recording.
  const deadlines = { sessions: "expires_at", verifications: "expires_at", attachments: "keep_until" };
  if (team) deadlines.team_invites = "expires_at";
  for (const [table, column] of Object.entries(deadlines)) {
    await db.query(`update ${table} set ${column} = ${column} + (now() - $1)`, [recordedAt]);
  }
  const { rows: migrations } = await db.query("select hash from drizzle.__drizzle_migrations");
  await db.end();

  const DATA_DIR = cleanup.use(await mkdtempDisposable(join(tmpdir(), "release-"))).path;
  await cp(join(storedDir, release, "uploads"), join(DATA_DIR, "uploads"), { recursive: true });
  const server = cleanup.use(await createTestServer({ env: { ...settings, DATABASE_URL, DATA_DIR } }));
  return { server, migrations };
}

/** A change that has waited for weeks would be handed back. */
function queuedJustNow(browserStorage) {
  const queuedAt = new Date().toISOString();
  const renew = (text) => JSON.stringify({ ...JSON.parse(text), queuedAt });
  return new Map(Object.entries(browserStorage).map(([key, text]) => [key, renew(text)]));
}

// A release's tests share one server and run in order: those that only read come first.
test("no stored release is passed over for its name", async () => {
  expect((await readdir(storedDir)).filter((name) => !name.startsWith("."))).toEqual(releases);
});

describe.for(releases)("release %s", async (release) => {
  const recording = JSON.parse(await readFile(join(storedDir, release, "recording.json"), "utf8"));
  const { accounts, reads, browserStorage, resetToken } = recording;
  const [first] = accounts;
  const { server, migrations } = await openRelease(release, recording);

  test.for(Object.entries(recording.exports))("%s still has its exports", async ([name, exports]) => {
    expect(Object.keys(await import(name))).toEqual(expect.arrayContaining(exports));
  });

  test("its migrations are still here, unedited", async () => {
    const files = (await readdir(migrationsDir)).filter((name) => name.endsWith(".sql"));
    const texts = await Promise.all(files.map((name) => readFile(join(migrationsDir, name))));
    const hashes = texts.map((text) => createHash("sha256").update(text).digest("hex"));

    expect(migrations).not.toEqual([]);
    expect(hashes).toEqual(expect.arrayContaining(migrations.map(({ hash }) => hash)));
  });

  test("every answer, page and file is as it was, with new fields at most", async () => {
    expect(reads).not.toEqual([]);
    for (const { userId, path, answer } of reads) {
      const { token } = accounts.find(({ id }) => id === userId);
      expect(await readAnswer(server.url + path, token), path).toMatchObject(answer);
    }
  });

  test("today's search covers its rows", async () => {
    const { api } = server.client(first.token);

    expect((await api.searchMessages({ q: "cafe meet" })).items).toMatchObject([
      { content: "Meet at the café" },
    ]);
    expect((await api.searchMessages({ q: "resume" })).items).toHaveLength(1);
    expect((await api.listUsers({ q: "muller" })).items).toMatchObject([{ id: first.id }]);
    expect((await api.listLobby({ q: "creme" })).items).toMatchObject([{ name: "Café crème" }]);
  });

  test("its cookies are good, and its key signs a JWT", async () => {
    for (const { id, cookie } of accounts) {
      const response = await fetch(`${server.url}/api/v1/users/me`, { headers: { cookie } });
      await expect(response).toHaveJsonPath("id", id);
    }
    const { token } = await server.client(first.token).api.getJwt();
    expect(await server.client(token).api.getMe()).toMatchObject({ id: first.id });
  });

  test("everyone signs in as before, to the same account", async () => {
    const { api } = server.client();
    async function signInWithPhone({ phoneNumber }) {
      await api.sendPhoneCode({ phoneNumber });
      return api.signInWithPhone({ phoneNumber, code: lastNotice(server, /\d{6}/) });
    }

    for (const { id, signIn } of accounts) {
      const { user } = await (signIn.email ? api.signIn(signIn) : signInWithPhone(signIn));
      expect(user.id).toBe(id);
    }
  });

  test("its outbox sends what was waiting, once and in order, and keeps what was refused", async () => {
    const entries = Object.values(browserStorage).map((text) => JSON.parse(text));
    const { waiting, refused } = Object.groupBy(entries, ({ failure }) => (failure ? "refused" : "waiting"));
    const client = await server.connect(first);
    const storage = createMemoryStorage(new Map(Object.entries(browserStorage)));
    const chat = createChat({ client, userId: first.id, storage });
    cleanup.defer(chat.stop);

    chat.start();

    expect(chat.outbox.entries.get()).toMatchObject(entries);
    await expect.poll(() => chat.outbox.entries.get(), { timeout: 20_000 }).toMatchObject(refused);
    const { items } = await client.api.listMessages({ id: waiting[0].chatRoomId });
    expect(items.filter(({ senderUserId }) => senderUserId === first.id).toReversed()).toMatchObject(
      waiting.map(({ clientId, content, attachmentIds, replyToId = null }) => ({
        clientId,
        content,
        replyToId,
        attachments: attachmentIds.map((id) => ({ id })),
      })),
    );
  });

  if (recording.team) {
    test("its browser's cache and outbox show the board before any request", async () => {
      const { teamId, browserCache, browserStorage } = recording.team;
      await restoreIndexedDb({ ...browserCache, name: release });
      const collections = createCollections({
        client: createClient({ url: server.url, fetch: () => Promise.reject(new TypeError("Offline")) }),
        userId: first.id,
        storage: createMemoryStorage(queuedJustNow(browserStorage)),
        cache: createIndexedDbCache(release),
      });
      cleanup.defer(collections.stop);

      collections.start();
      const { state } = collections.open(boardTasksCollection, { teamId });

      await expect
        .poll(() => state.get().items)
        .toMatchObject([
          { title: "Plan", assigneeId: first.id, votes: 2 },
          { title: "Written offline", status: "done" },
        ]);
      expect(state.get().refused).toMatchObject([{ values: { title: "Refused" } }]);
    });

    test("its invite admits someone, who sees each queued change to the board once", async () => {
      const { teamId, inviteToken: token } = recording.team;
      const storage = createMemoryStorage(queuedJustNow(recording.team.browserStorage));
      const collections = createCollections({
        client: server.client(first.token),
        userId: first.id,
        storage,
      });
      cleanup.defer(collections.stop);
      const { api } = server.client(accounts.at(-1).token);

      collections.start();
      await collections.open(boardTasksCollection, { teamId }).settled();
      await api.acceptTeamInvite({ token });

      const { items } = await api.listBoardTasks({ teamId });
      expect(items.map(({ title, status, votes }) => [title, status, votes]).sort()).toEqual([
        ["Plan", "to-do", 2],
        ["Written offline", "done", 0],
      ]);
    });
  }

  if (recording.guarded) {
    test("its waiting mail is sent, and its passkey, provider and second factor get in", async () => {
      const { id, totpUri, backupCodes, issuer } = recording.guarded;
      await using oidc = await startOidcServer();
      await using smtp = await prepareSmtp();
      await smtp.listen();
      const env = {
        ...settings,
        ...oidc.env,
        SMTP_URL: smtp.SMTP_URL,
        DATABASE_URL: server.databaseUrl,
        API_URL: "",
      };
      await using node = await createTestServer({ env });
      const { api } = node.client();
      await node.db.query("update auth_provider_links set provider = replace(provider, $1, $2)", [
        issuer,
        env.OIDC_ISSUER,
      ]);

      await node.runJobs({ afterSeconds: 3600 });
      await api.verifyEmail({ token: smtp.mails[0].body.match(/token=([\w-]+)/)[1] });

      const { user } = await api.signInWithPasskey(await createSoftwarePasskey(id).sign(api));
      expect(user).toMatchObject({ id, isEmailVerified: true });
      for (const code of [URI.parse(totpUri).generate(), backupCodes[0]]) {
        const returned = await oidc.visit(api.startProviderSignIn({ provider: "oidc" }), { sub: id });
        const { challenge } = await api.signInWithProvider(returned).catch((error) => error);
        expect(await api.verifyTwoFactor({ challenge, code })).toMatchObject({ user: { id } });
      }
    });
  }

  test("a link that it mailed resets the password", async () => {
    const { api } = server.client();
    await api.resetPassword({ token: resetToken, newPassword: "a newer password" });

    const { user } = await api.signIn({ email: first.signIn.email, password: "a newer password" });
    expect(user.id).toBe(first.id);
  });
});
