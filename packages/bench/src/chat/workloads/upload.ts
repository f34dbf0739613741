import { setTimeout as delay } from "node:timers/promises";
import { limits } from "@repo/models";
import type { Member } from "../database.ts";
import type { Sample } from "../figures.ts";
import type { Server } from "../servers.ts";
import { onFreshServer, takeTurns, type Workload } from "./workload.ts";

const fileMb = limits.uploadBytes / 2 ** 20;

async function watchUpload(server: Server, [uploader]: Member[]): Promise<Sample> {
  const body = new FormData();
  body.append("file", new File([Buffer.alloc(limits.uploadBytes, "a")], "large.txt"));
  const headers = { authorization: `Bearer ${uploader?.token}` };

  const before = (await server.readUsage("after-gc")).rssBytes;
  let peak = before;
  const uploaded = fetch(`${server.url}/api/v1/attachments`, { method: "POST", headers, body });
  while (!(await Promise.race([uploaded, delay(5)])))
    peak = Math.max(peak, (await server.readUsage()).rssBytes);

  const response = await uploaded;
  if (!response.ok) throw new Error(`The upload was refused: ${await response.text()}`);
  return { value: (peak - before) / 2 ** 20, rssMb: peak / 2 ** 20 };
}

export const upload: Workload = async (run) => [
  {
    title: `Uploading ${fileMb} MB`,
    unit: "MB added to the process",
    better: "lower",
    contenders: [
      ...(await takeTurns(run, ["api"], (name) =>
        onFreshServer(run, name, { kind: "group", count: 1, size: 2 }, watchUpload),
      )),
      ["the file's size", [{ value: fileMb }]],
    ],
  },
];
