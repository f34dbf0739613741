import { execFileSync, spawnSync } from "node:child_process";
import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempDisposableSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { ROOT } from "../local/command.ts";
import type { Env } from "../local/env-file.ts";
import type { App } from "./image-tag.ts";

export type TestProject = Disposable & {
  commit(files: Record<string, string>): void;
  git(...args: string[]): void;
  /** Runs the real script. `events` are what Docker was made to do, without tags: "build api". */
  run(args?: string, env?: Env): { status: number | null; output: string; events: string[] };
  /** From now on, events that match one of these patterns fail. With "finish IMAGE", it stays "starting". */
  break(...patterns: string[]): void;
  /** The image of each of the app's containers, a line for each. */
  running(app: App): string;
  serverEnvFile: string;
};

export function lockfile(nextVersion: string): string {
  const link = (name: string): string =>
    `{ "@repo/${name}": { specifier: "workspace:*", version: "link:../../packages/${name}" } }`;
  return `lockfileVersion: '9.0'
importers:
  .: {}
  apps/api: { dependencies: ${link("models")}, devDependencies: ${link("client")} }
  apps/web: { dependencies: ${link("client")} }
  packages/client:
    dependencies: { "@repo/models": { specifier: "workspace:*", version: "link:../models" }, next: { specifier: "*", version: "${nextVersion}" } }
  packages/models: {}
packages: { "next@${nextVersion}": { resolution: { integrity: sha512-AAAA } } }
snapshots: { "next@${nextVersion}": {} }
`;
}

const uses = (name: string): Env => ({ [`@repo/${name}`]: "workspace:*" });

/** The shape of the real workspace, in small. */
const WORKSPACE = {
  "package.json": { name: "shop", packageManager: "pnpm@12.0.0" },
  "pnpm-workspace.yaml": { packages: ["apps/*", "packages/*"] },
  "turbo.json": {},
  "apps/api/package.json": {
    name: "@repo/api",
    dependencies: uses("models"),
    devDependencies: uses("client"),
  },
  "apps/web/package.json": { name: "@repo/web", dependencies: uses("client") },
  "packages/client/package.json": { name: "@repo/client", dependencies: { ...uses("models"), next: "*" } },
  "packages/models/package.json": { name: "@repo/models" },
};

/** A git repository with the real docker/ folder, and a server to deploy it to, played by ./stand-ins. */
export function createTestProject(): TestProject {
  const folder = mkdtempDisposableSync(path.join(tmpdir(), "deploy-"));
  const at = (file: string): string => path.join(folder.path, file);
  const read = (file: string): string => readFileSync(at(file), "utf8").trim();

  function write(file: string, text: string): void {
    mkdirSync(path.dirname(at(file)), { recursive: true });
    writeFileSync(at(file), text);
  }

  // Without the developer's own git settings, which may sign commits or run hooks.
  const baseEnv = {
    HOME: folder.path,
    STAND_IN: folder.path,
    PATH: [at("bin"), process.env.PATH].join(path.delimiter),
    TURBO_TELEMETRY_DISABLED: "1",
    GITHUB_REPOSITORY: "Ada/Shop",
    GITHUB_ACTOR: "ada",
    GITHUB_TOKEN: "registry-token",
    DEPLOY_HOST: "deploy@localhost",
    DEPLOY_SSH_KEY: "private-key",
    DEPLOY_KNOWN_HOSTS: "host-key",
  };

  function git(...args: string[]): void {
    const author = ["-c", "user.name=Ada", "-c", "user.email=ada@example.com"];
    execFileSync("git", [...author, ...args], { cwd: at("repo"), env: baseEnv, stdio: "pipe" });
  }

  function commit(files: Record<string, string>): void {
    for (const [file, text] of Object.entries(files)) write(`repo/${file}`, text);
    git("add", "--all");
    git("commit", "--message=Change");
  }

  for (const file of ["broken", "registry", "local", "containers"]) write(file, "");
  write("server/app/.env", "DOMAIN=example.com");
  for (const file of ["docker", ".dockerignore"]) {
    cpSync(path.join(ROOT, file), at(`repo/${file}`), { recursive: true });
  }
  // The stand-ins get their run bits here, and docker/ loses its own, as in a commit made on Windows.
  cpSync(path.join(import.meta.dirname, "stand-ins"), at("bin"), { recursive: true });
  for (const file of readdirSync(at("bin"))) chmodSync(at(`bin/${file}`), 0o755);
  for (const file of ["rollout", "backup", "restore"]) chmodSync(at(`repo/docker/${file}.sh`), 0o644);
  for (const [file, value] of Object.entries(WORKSPACE)) write(`repo/${file}`, JSON.stringify(value));
  git("init");
  commit({ "pnpm-lock.yaml": lockfile("1.0.0") });

  return {
    commit,
    git,
    run(args = "deploy both", env = {}) {
      write("events", "");
      const script = path.join(ROOT, "scripts/deploy.ts");
      const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args.split(" ")], {
        cwd: at("repo"),
        env: { ...baseEnv, ...env },
        encoding: "utf8",
      });
      const events = read("events").replace(/ghcr\.io\/ada\/shop\/(\w+):\w+/g, "$1");
      return { status, output: stdout + stderr, events: events.split("\n").filter(Boolean) };
    },
    break: (...patterns) => write("broken", patterns.join("\n")),
    running: (app) =>
      read("containers")
        .match(new RegExp(`(?<= ${app} )\\S+`, "g"))
        ?.join("\n") ?? "",
    serverEnvFile: at("server/app/.env"),
    [Symbol.dispose]: folder.remove,
  };
}
