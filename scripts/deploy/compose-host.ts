import { execFileSync } from "node:child_process";
import { mkdtempDisposableSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Host } from "./host.ts";
import { loginCommand, type Registry } from "./registry.ts";
import { run } from "./run.ts";

export type SshAccess = { destination: string; key: string; knownHosts: string };

/** Under the SSH user's home. */
const FOLDER = "app";
const SCRIPTS = ["rollout.sh", "backup.sh", "restore.sh"];
const FILES = ["compose.yaml", "caddy", ".env.example", ...SCRIPTS];

/** Any server with Docker Compose. docker/rollout.sh does the work there. */
export function createComposeHost(access: SshAccess, registry: Registry): Host {
  const keys = mkdtempDisposableSync(path.join(tmpdir(), "ssh-"));
  const options = [
    `IdentityFile=${saveSecret(path.join(keys.path, "key"), access.key)}`,
    `UserKnownHostsFile=${saveSecret(path.join(keys.path, "known-hosts"), access.knownHosts)}`,
    "StrictHostKeyChecking=yes",
    "BatchMode=yes",
    "ServerAliveInterval=15",
  ].flatMap((option) => ["-o", option]);

  function remote(command: string[], input?: string | Uint8Array): void {
    run(["ssh", ...options, "--", access.destination, command.map(quote).join(" ")], input);
  }

  function rollout(...args: string[]): void {
    remote(["sh", `${FOLDER}/rollout.sh`, ...args]);
  }

  return {
    deploy(app, image) {
      remote(["mkdir", "-p", FOLDER]);
      remote(["tar", "-xof", "-", "-C", FOLDER], execFileSync("tar", ["-cf", "-", "-C", "docker", ...FILES]));
      // A commit made on Windows may have lost the run bits.
      remote(["chmod", "+x", ...SCRIPTS.map((script) => `${FOLDER}/${script}`)]);
      remote(loginCommand(registry), registry.token);
      try {
        rollout("deploy", app, image);
      } finally {
        remote(["docker", "logout", registry.host]);
      }
    },
    rollBack: (app) => rollout("rollback", app),
    applyConfiguration: () => rollout("apply"),
    [Symbol.dispose]: keys.remove,
  };
}

/** ssh rejects a key that was pasted with Windows line breaks, or without the last one. */
function saveSecret(file: string, text: string): string {
  writeFileSync(file, `${text.replaceAll("\r", "").trim()}\n`, { mode: 0o600 });
  return file;
}

/** ssh hands the command to a shell. */
function quote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}
