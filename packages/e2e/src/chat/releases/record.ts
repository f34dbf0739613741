// `pnpm release:record <number>` stores a sample of what this checkout writes, for later ones to open.
import { existsSync } from "node:fs";
import { cp, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createTestServer } from "@repo/api/testing";
import { dumpDatabase } from "./dump-database.ts";
import { type Account, type Read, type Recording, readAnswer, settings } from "./recording.ts";
import { useTheProduct } from "./use-the-product.ts";

const [number = ""] = process.argv.slice(2);
const folder = join(import.meta.dirname, "stored", number);
if (!/^\d+$/.test(number) || existsSync(folder)) {
  console.error("Give a release number that has not been recorded yet: pnpm release:record 3");
  process.exit(1);
}

await using server = await createTestServer({ env: settings });
const held = await useTheProduct(server);
const { rows: rooms } = await server.db.query<{ id: string }>("select id from chat_rooms");

/** Reads all that a user can reach, and the rooms that they cannot, following each cursor and link to a file. */
async function readAs({ id: userId, token }: Account): Promise<Read[]> {
  const lists = ["users/me", "users?limit=3", "chat-rooms", "chat-rooms/lobby", "invites", "teams"];
  const inTeam = ["members", "invites", "board-tasks", "board-tasks/changes?since=0"].map(
    (part) => `teams/${held.team?.teamId}/${part}`,
  );
  const inRooms = rooms.flatMap(({ id }) =>
    ["messages?limit=3", "changes?since=0", "participants"].map((part) => `chat-rooms/${id}/${part}`),
  );
  const search = "messages/search?q=the&limit=1";
  const paths = new Set(
    [...lists, ...inRooms, ...inTeam, search].map((path) => `/api/v1/${path}`).concat("/api/auth/jwks"),
  );

  const reads: Read[] = [];
  for (const path of paths) {
    const answer = await readAnswer(server.url + path, token);
    reads.push({ userId, path, answer });
    JSON.stringify(answer.body, (key, value: unknown) => {
      if (key === "nextCursor" && value) paths.add(`${path.replace(/&cursor=.*/, "")}&cursor=${value}`);
      if (String(value).startsWith(settings.API_URL)) paths.add(new URL(String(value)).pathname);
      return value;
    });
  }
  return reads;
}

const published = [
  "@repo/models",
  ...["", "/chat", "/collections", "/indexed-db"].map((part) => `@repo/client${part}`),
];
const reads = (await Promise.all(held.accounts.map(readAs))).flat();
const exports: Recording["exports"] = {};
for (const name of published) {
  exports[name] = Object.keys(await import(name));
}
const recording: Recording = { recordedAt: new Date().toISOString(), ...held, reads, exports };

await cp(join(server.dataDir, "uploads"), join(folder, "uploads"), { recursive: true });
await writeFile(join(folder, "database.sql"), await dumpDatabase(server.db));
await writeFile(join(folder, "recording.json"), `${JSON.stringify(recording)}\n`);
console.log(`Recorded ${reads.length} answers in ${folder}. Commit it, and never change it.`);
