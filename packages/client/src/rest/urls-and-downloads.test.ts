import { defineContract } from "@repo/models";
import { setupMocks } from "@repo/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { createClient } from "../index.ts";

const contract = defineContract({
  routes: {
    findNotes: {
      method: "get",
      path: "/notes/:folder/:names",
      summary: "",
      params: z.object({ folder: z.string(), names: z.array(z.string()) }),
      query: z.object({
        ids: z.array(z.int()).optional(),
        isDone: z.boolean().optional(),
        q: z.string().nullish(),
      }),
    },
    exportNotes: { method: "get", path: "/notes/all/export", summary: "", isDownload: true },
  },
});
const { http } = setupMocks({ contract });
const { api } = createClient({ url: http.url, contract });

test.for([
  ["a", { ids: [1], isDone: false }],
  ["a,b/c", { ids: [] }],
  ["100% %2C %25 +", { ids: [1, 2], q: "" }],
  ["...?#\\é", { q: null }],
])("a mock gets %j and %j as the server's handler would", async ([text, query]) => {
  const { calls } = http.route("findNotes").reply();
  const params = { folder: text, names: [text, text] };

  await api.findNotes({ ...params, ...query });

  expect([calls[0].params, calls[0].query]).toEqual([params, query]);
});

test.for([
  [{ folder: ".." }, ["folder"]],
  [{ names: [] }, ["names"]],
  [{ folder: "all", names: ["export"] }, ["folder", "names"]],
])("%j is refused before anything is sent", async ([input, fields]) => {
  const error = await api.findNotes({ folder: "a", names: ["b"], ...input }).catch((error) => error);

  expect([error.code, Object.keys(error.fields)]).toEqual(["VALIDATION_FAILED", fields]);
});

test("a download is a File, free of the client's timeout but not of its own", async () => {
  http.route("exportNotes").reply(new File(["a,b"], "l'été 写真.csv", { type: "text/csv" }), { delayMs: 20 });

  const file = await createClient({ url: http.url, contract, timeoutMs: 1 }).api.exportNotes();

  expect([file.name, file.type, await file.text()]).toEqual(["l'été 写真.csv", "text/csv", "a,b"]);
  http.route("exportNotes").reply(() => new Promise(() => {}));
  await expect(api.exportNotes({}, { timeoutMs: 1 })).rejects.toBeApiError("TIMEOUT");
});

test("a refused download is an error, not a file", async () => {
  http.route("exportNotes").fail("FORBIDDEN");

  await expect(api.exportNotes()).rejects.toBeApiError("FORBIDDEN");
});
