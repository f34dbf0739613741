import { setTimeout as delay } from "node:timers/promises";
import { startServer } from "../servers.ts";
import { takeTurns, type Workload } from "./workload.ts";

export const memory: Workload = async (run) => [
  {
    title: "Resident memory, two seconds after starting to listen",
    unit: "MB",
    better: "lower",
    contenders: await takeTurns(run, ["api", "empty server"], async (name) => {
      await using database = await run.cluster.createDatabase();
      await using server = await startServer(name, database.url);
      await delay(2000);
      return { value: (await server.readUsage()).rssBytes / 2 ** 20 };
    }),
  },
];
