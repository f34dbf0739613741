import { randomUUID } from "node:crypto";
import { createCollections } from "@repo/client/collections";
import { defineCollection, files, mergeContracts, ref, requiredLine, roleTo } from "@repo/models";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { AppError } from "../core/app-error.ts";
import { createTestServer } from "../testing/index.ts";
import { createTable } from "../testing/sample-collections.ts";
import { collectionTable } from "./collection-table.ts";
import { serveCollection } from "./serve-collection.ts";

const title = requiredLine(40);
const secrets = defineCollection("sample-secrets", {
  scope: "team",
  fields: { title, scans: files() },
  roles: { read: roleTo.manage, create: roleTo.manage, update: roleTo.manage },
  serverOnly: ["delete"],
});
const memos = defineCollection("sample-memos", {
  scope: "team",
  fields: { title, secretId: ref(secrets).nullable() },
  askOnConflict: ["title"],
});

function createHandlers(platform) {
  const { handlers } = serveCollection(platform, memos, collectionTable(memos));
  const { createSampleMemo, deleteSampleMemo } = handlers;
  deleteSampleMemo.middleware.push((_, next) => next());
  return {
    ...serveCollection(platform, secrets, collectionTable(secrets)).handlers,
    ...handlers,
    createSampleMemo: {
      ...createSampleMemo,
      handle(input, context) {
        if (input.title === "Forbidden") throw new AppError("FORBIDDEN", "Not here.");
        return createSampleMemo.handle(input, context);
      },
    },
  };
}

const contract = mergeContracts({ secrets: secrets.contract, memos: memos.contract });
const server = await createTestServer({ env: { RATE_LIMITS: "on" }, extra: { contract, createHandlers } });
afterAll(() => server.close());
await server.db.query(
  createTable("sample_secrets", "team", "scans jsonb not null default '[]',") +
    createTable(
      "sample_memos",
      "team",
      `secret_id uuid constraint reference_secret_id references sample_secrets on delete set null,`,
    ),
);
await server.restart();

test("a batch takes no change that is the server's alone, or whose handler is wrapped or has middleware", async () => {
  const { id: teamId, admin } = await server.addTeam();
  const secret = await admin.api.createSampleSecret({ teamId, title: "Secret" });
  const { id } = await admin.api.createSampleMemo({ teamId, title: "Memo" });
  const send = (change) =>
    admin.api.applyCollectionChanges({ teamId, changes: [{ collection: "sample-memos", ...change }] });

  await expect(send({ collection: "sample-secrets", type: "delete", id: secret.id })).rejects.toBeApiError(
    "FORBIDDEN",
  );
  await expect(send({ type: "create", values: { title: "Forbidden" } })).rejects.toBeApiError("FORBIDDEN");
  await expect(send({ type: "delete", id })).rejects.toBeApiError("FORBIDDEN");
  await send({ type: "update", id, values: { title: "Changed" } });

  expect((await admin.api.listSampleMemos({ teamId })).items).toMatchObject([{ title: "Changed" }]);
  expect((await admin.api.listSampleSecrets({ teamId })).items).toHaveLength(1);
});

test("the outbox sends such changes through their own handlers, with what they expect", async () => {
  const { id: teamId, member, admin } = await server.addTeam();
  const { id } = await admin.api.createSampleMemo({ teamId, title: "Old" });
  const collections = createCollections({ client: member, userId: member.id });
  onTestFinished(collections.stop);
  collections.start();
  const live = collections.open(memos, { teamId });
  await live.settled();
  await admin.api.updateSampleMemo({ teamId, id, title: "Theirs" });

  for (const title of ["A", "Forbidden", "B"]) live.create({ title });
  live.remove(id);

  const { items, refused } = await live.settled();
  expect(items.map(({ title }) => title)).toEqual(["Theirs", "A", "B"]);
  expect(refused).toMatchObject([
    { failure: { message: "Not here." } },
    { failure: { conflict: { title: "Theirs" } } },
  ]);
});

test("each change of a batch counts against a rate limit", async () => {
  const { id: teamId, member } = await server.addTeam();
  const changes = Array(5000).fill({ collection: "sample-memos", type: "update", id: randomUUID() });
  const send = () => member.api.applyCollectionChanges({ teamId, changes }).catch(({ code }) => code);

  expect([await send(), await send(), await send()]).toEqual(["NOT_FOUND", "NOT_FOUND", "RATE_LIMITED"]);
});

test("mutations that are left for another request do not count against it", async () => {
  const { id: teamId, member } = await server.addTeam();
  const mutations = Array(5000).fill({ changes: [{ collection: "sample-memos", type: "update" }] });

  for (const _ of Array(3))
    expect((await member.api.applyCollectionMutations({ teamId, mutations })).outcomes).toHaveLength(1);
});

test("a row that my role may not read is missing as a target, and so are its files", async () => {
  const { id: teamId, member, admin, owner } = await server.addTeam();
  const { id: fileId } = await admin.api.uploadCollectionFile({ teamId, file: new Blob(["Scan"]) });
  const { id: secretId } = await admin.api.createSampleSecret({ teamId, title: "Secret", scans: [fileId] });
  const name = (id) =>
    member.api.createSampleMemo({ teamId, title: "Memo", secretId: id }).catch(({ fields }) => fields);

  expect(await name(secretId)).toEqual(await name(randomUUID()));
  expect(await name(secretId)).toHaveProperty("secretId");
  await expect(member.api.downloadCollectionFile({ teamId, id: fileId })).rejects.toBeApiError("NOT_FOUND");
  expect(await (await owner.api.downloadCollectionFile({ teamId, id: fileId })).text()).toBe("Scan");
});
