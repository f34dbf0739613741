import { join } from "node:path";
import { createTestServer } from "@repo/api/testing";
import { findFreePort } from "@repo/postgres";
import { expect, test } from "vitest";
import { addContract } from "../src/contract/add-contract.ts";
import { copyWorkspace } from "../src/contract/workspace-copy.ts";
import { node } from "./consumer-project.ts";
import { mypy, python } from "./python-programs.ts";

const echoContract = `
import { z } from "zod";
import { defineContract } from "./define-contract.ts";
import { Day, Id, Time } from "./fields.ts";

const Status = z.enum(["open", "done"]);
const open = { summary: "", isPublic: true } as const;
const Visit = z.object({
  date: Day,
  time: z.iso.time(),
  opens: z.iso.time({ precision: -1 }),
  at: Time,
  stamps: z.array(z.iso.datetime({ precision: 0 })),
  until: Day.nullable(),
}).meta({ id: "TrialVisit" });

export const echoContract = defineContract({
  routes: {
    echoUrl: {
      ...open, method: "get", path: "/trial/:slug/:isOn/:names", response: z.string(),
      params: z.object({ slug: z.string(), isOn: z.boolean(), names: z.array(z.string()) }),
      query: z.object({
        amount: z.number(),
        tags: z.array(z.string()),
        flags: z.array(z.boolean()).optional(),
        statuses: z.array(Status).default(["open"]),
        ownerId: Id.nullish(),
      }),
    },
    echoOdd: {
      ...open, method: "get", path: "/trial/:slug", response: z.string(),
      params: z.object({ slug: z.string() }),
      query: z.object({
        note: z.string().nullish(),
        tags: z.array(z.string()).optional(),
        either: z.union([z.string(), z.int()]).optional(),
        some: z.union([Status, z.array(Status)]).optional(),
      }),
    },
    echoDays: {
      ...open, method: "get", path: "/trial-days/:date", response: z.string(),
      params: z.object({ date: Day.meta({ id: "TrialDate" }) }),
      query: z.object({ days: z.array(Day), time: z.iso.time().optional(), at: Time.optional() }),
    },
    echoVisit: { ...open, method: "post", path: "/trial-visits", body: Visit, response: Visit },
    exportTrial: { ...open, method: "get", path: "/trial/export", query: z.object({ name: z.string() }), isDownload: true },
  },
  clientEvents: {
    "trial.visit": { summary: "", payload: Visit, reply: Visit },
    "trial.day": { summary: "", payload: z.object({ day: Day }), reply: z.array(Day) },
  },
});`;

const handlers = `handlers: {
  echoUrl: (input) => JSON.stringify(input),
  echoOdd: (input) => JSON.stringify(input),
  echoDays: (input) => JSON.stringify(input),
  echoVisit: (visit) => visit,
  exportTrial: ({ name }) => ({ name, mimeType: "text/csv", content: "é,1" }),
  "trial.visit": (visit) => visit,
  "trial.day": ({ day }) => [day],`;

test("values in URLs, dates and downloads survive the trip between Python and the server", async () => {
  await using copy = await copyWorkspace();
  await addContract(copy, "echo", echoContract);
  await copy.replace("apps/api/src/features/index.ts", "    handlers: {", handlers);
  expect(await copy.node("packages/codegen/src/cli/generate.ts", "--only", "python")).toMatchObject({
    isOk: true,
  });

  // The copy's API joins this one's database.
  await using server = await createTestServer();
  const port = await findFreePort();
  const api = node([join(copy.root, "apps/api/src/main.ts")], {
    NODE_ENV: "test",
    PORT: String(port),
    DATABASE_URL: server.databaseUrl,
    DATA_DIR: server.dataDir,
    AUTH_SECRET: "a-secret-that-only-the-tests-use",
  });
  await expect.poll(api.output).toContain("The API is at");

  const script = join(import.meta.dirname, "python/test_values.py");
  const env = {
    PYTHONPATH: join(copy.root, "generated/python"),
    API_URL: `http://localhost:${port}`,
    TOKEN: (await server.addUser()).token,
  };
  const accepted = { code: 0, output: expect.stringContaining("Success") };
  expect(await mypy([script], env).ended).toEqual(accepted);
  expect(await mypy(["-p", "duplex_client"], env).ended).toEqual(accepted);
  expect(await python([script], env).ended).toEqual({ code: 0, output: expect.stringMatching(/\nOK\n$/) });
});
