// Runs the API, and again whenever the text of a source changes. `node --watch` would also restart it when an
// install touches node_modules, and would miss a new migration.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { basename, relative } from "node:path";
import { watch } from "chokidar";
import { findChanges, findPackages, isIgnored, readSources, type Sources } from "./sources.ts";

/** An editor or git writes in several steps, and only the result counts. */
const settleMs = 100;
const graceMs = 10_000;

const packages = findPackages(process.cwd());
const watcher = watch([...packages], {
  ignored: (path) => !packages.has(path) && isIgnored(basename(path)),
  ignoreInitial: true,
});
watcher.on("error", (error) => console.error(`Some changes will not restart the API. ${error}`));
await new Promise<void>((resolve) => watcher.once("ready", resolve));

let sources = readSources(packages);
let api = start();
let timer: NodeJS.Timeout | undefined;
let queue = Promise.resolve();

watcher.on("all", () => {
  clearTimeout(timer);
  timer = setTimeout(() => {
    queue = queue
      .then(restartIfChanged)
      .catch((error) => console.error(`The API was not restarted. ${error}`));
  }, settleMs);
});

for (const signal of ["SIGINT", "SIGTERM"]) {
  process.on(signal, () => {
    queue = queue.then(stop).then(() => process.exit());
  });
}

function start(): ChildProcess {
  return spawn(process.execPath, ["src/main.ts"], { stdio: "inherit" }).on("exit", () => {
    if (!api.killed) console.log("The API has ended. Save a source file to start it again.");
  });
}

function isRunning(): boolean {
  return api.exitCode === null && api.signalCode === null;
}

async function stop(): Promise<void> {
  if (!isRunning()) return;
  const lastResort = setTimeout(() => api.kill("SIGKILL"), graceMs);
  await Promise.all([once(api, "exit"), api.kill()]);
  clearTimeout(lastResort);
}

/** `db:generate --custom` writes only a comment. A start would record that as applied, and its SQL would never run. */
function isUnwrittenMigration(file: string, now: Sources): boolean {
  return file.endsWith(".sql") && now.get(file)?.replace(/--.*/g, "").trim() === "";
}

/** A dependency may have been added. While its install is under way, the folders known so far will do. */
function watchNewPackages(): void {
  try {
    for (const folder of findPackages(process.cwd()).difference(packages)) {
      packages.add(folder);
      watcher.add(folder);
    }
  } catch {}
}

async function restartIfChanged(): Promise<void> {
  watchNewPackages();
  const now = readSources(packages);
  const changes = findChanges(sources, now);
  // After a crash, any save is a request to try again: the cause may have been elsewhere.
  if (changes.length === 0 && isRunning()) return;
  const unwritten = changes.find((file) => isUnwrittenMigration(file, now));
  if (unwritten) return console.log(`The API will restart once ${basename(unwritten)} has its SQL.`);

  console.log(
    `Restarting. ${changes
      .slice(0, 3)
      .map((file) => relative(".", file))
      .join(", ")}`,
  );
  await stop();
  sources = now;
  api = start();
}
