import { mkdir, writeFile } from "node:fs/promises";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { idleClients } from "./board-tasks/idle-clients.ts";
import { batch, queuedChanges, seenElsewhere } from "./board-tasks/sending-workloads.ts";
import { offDevice, sharing, viewCost } from "./board-tasks/view-workloads.ts";
import {
  bulkChanges,
  firstLoad,
  manyChanges,
  oneChange,
  secondVisit,
  teamsWriting,
} from "./board-tasks/workloads.ts";
import { startCluster } from "./database.ts";
import type { Comparison } from "./figures.ts";
import { toChart, toTables } from "./report.ts";
import { handshakes, idleSockets, reconnect } from "./workloads/connections.ts";
import { largeHistory } from "./workloads/large-history.ts";
import { lightLoad } from "./workloads/light-load.ts";
import { memory } from "./workloads/memory.ts";
import { currentUser, historyPage } from "./workloads/requests.ts";
import { busyRoom, directRooms } from "./workloads/throughput.ts";
import { toEveryone } from "./workloads/to-everyone.ts";
import { upload } from "./workloads/upload.ts";

const workloads = {
  "current-user": currentUser,
  "history-page": historyPage,
  handshakes,
  "teams-writing": teamsWriting,
  memory,
  "idle-clients": idleClients,
  "to-everyone": toEveryone,
  "busy-room": busyRoom,
  "direct-rooms": directRooms,
  "light-load": lightLoad,
  "idle-sockets": idleSockets,
  reconnect,
  "large-history": largeHistory,
  upload,
  "one-change": oneChange,
  "first-load": firstLoad,
  "many-changes": manyChanges,
  "queued-changes": queuedChanges,
  batch,
  "seen-elsewhere": seenElsewhere,
  "second-visit": secondVisit,
  "bulk-changes": bulkChanges,
  "off-device": offDevice,
  "view-cost": viewCost,
  sharing,
};

function readArguments(): { names: string[]; rounds: number; seconds: number } {
  const known = Object.keys(workloads);
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { rounds: { type: "string", default: "3" }, seconds: { type: "string", default: "5" } },
    });
    const [rounds, seconds] = [Number(values.rounds), Number(values.seconds)];
    const unknown = positionals.find((name) => !known.includes(name));
    if (unknown) throw new Error(`There is no workload "${unknown}".`);
    if (!(rounds >= 1 && seconds >= 1)) throw new Error("--rounds and --seconds must be at least 1.");
    return { names: positionals.length > 0 ? positionals : known, rounds, seconds };
  } catch (error) {
    console.error(`${error}\nUsage: pnpm bench [${known.join(" | ")}]... [--rounds 3] [--seconds 5]`);
    process.exit(1);
  }
}

const { names, rounds, seconds } = readArguments();
await using cluster = await startCluster();

const comparisons: Comparison[] = [];
for (const [name, workload] of Object.entries(workloads).filter(([name]) => names.includes(name))) {
  console.log(name);
  comparisons.push(...(await workload({ cluster, rounds, seconds })));
}

const machine = `${cpus().length} cores (${cpus()[0]?.model}), ${Math.round(totalmem() / 2 ** 30)} GB`;
const report = `Medians of ${rounds} rounds on ${machine}, Node ${process.versions.node}.\n\n${toTables(comparisons)}\n`;

const resultsDir = join(import.meta.dirname, "../../results");
await mkdir(resultsDir, { recursive: true });
await writeFile(join(resultsDir, "table.md"), report);
await writeFile(join(resultsDir, "chart.svg"), toChart(comparisons));
console.log(`\n${report}\nThe table and a chart are in ${resultsDir}`);
