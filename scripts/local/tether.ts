// `node tether.ts <label> <script>` runs a script of the package in the current folder and labels its output.
// When standard input closes, as it does however the parent ends, it stops the script and all that it started.
import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";

const GRACE_MS = 10_000;

const [label, script = ""] = process.argv.slice(2);
const app = spawn(process.execPath, ["--run", script], {
  stdio: ["ignore", "pipe", "pipe"],
  windowsHide: true,
});

for (const input of [app.stdout, app.stderr]) {
  createInterface({ input }).on("line", (line) => process.stdout.write(`${label} ${line}\n`));
}
// The parent may be gone by now, and the app must still be stopped.
process.stdout.on("error", () => {});

process.stdin.on("close", stop).resume();
process.on("SIGTERM", stop);
app.on("exit", stop);
// Whatever the app started shares its pipes, so they close when the last process has ended.
app.on("close", () => process.stdout.write("", () => process.exit()));

let isStopping = false;

function stop(): void {
  if (isStopping) return;
  isStopping = true;
  if (process.platform === "win32") {
    spawnSync("taskkill", ["/pid", String(app.pid), "/t", "/f"], { windowsHide: true });
    return;
  }
  // A negative id means a process group, and this process leads one.
  process.kill(-process.pid, "SIGTERM");
  setTimeout(() => process.kill(-process.pid, "SIGKILL"), GRACE_MS);
}
