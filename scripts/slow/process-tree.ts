import { execFileSync } from "node:child_process";

type Process = { pid: number; parent: number };

function listProcesses(): Process[] {
  return execFileSync("ps", ["-A", "-o", "pid=", "-o", "ppid=", "-o", "stat="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => state && !state.startsWith("Z"))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

/** The process, its children, theirs, and so on. */
export function descendantsOf(pid: number, all = listProcesses()): number[] {
  return [
    pid,
    ...all.filter(({ parent }) => parent === pid).flatMap((child) => descendantsOf(child.pid, all)),
  ];
}

export function stillRunning(pids: number[]): number[] {
  return listProcesses().flatMap(({ pid }) => (pids.includes(pid) ? [pid] : []));
}

export function signalAll(pids: number[], signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch {
      // It has ended already.
    }
  }
}
