import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { userEnv } from "./terminal.ts";

const shared = join(import.meta.dirname, "../../../scripts/deploy/stand-ins");

// The repository is the working folder, so it refuses what a real push would have left behind.
const gh = `#!/bin/sh
set -eu
case "$*" in
  "repo create "*" --source . --push") [ -z "$(git remote; git status --porcelain)" ] ;;
  "workflow run deploy.yml -f action=deploy")
    export DEPLOY_HOST=deploy@localhost DEPLOY_SSH_KEY=key DEPLOY_KNOWN_HOSTS=host-key
    export GITHUB_REPOSITORY=ada/project GITHUB_ACTOR=ada GITHUB_TOKEN=token ACTION=deploy APP=both
    eval "$(grep --only-matching 'pnpm exec .*' .github/workflows/deploy.yml)" ;;
  *) echo "The stand-in does not know: gh $*" >&2 && exit 1 ;;
esac
`;

/**
 * Lets `folder` play GitHub and a server, with the files that scripts/deploy/stand-ins/docker describes. Returns the
 * variables with which a shell finds these in place of the real `gh`, `ssh` and `docker`.
 */
export function installStandIns(folder: string): NodeJS.ProcessEnv {
  for (const name of ["bin", "server"]) mkdirSync(join(folder, name), { recursive: true });
  for (const name of ["broken", "registry", "local", "containers"]) writeFileSync(join(folder, name), "");

  const programs = {
    gh,
    ssh: readFileSync(join(shared, "ssh")),
    docker: readFileSync(join(shared, "docker")),
  };
  for (const [name, code] of Object.entries(programs)) {
    writeFileSync(join(folder, "bin", name), code, { mode: 0o755 });
  }
  return { STAND_IN: folder, PATH: join(folder, "bin") + delimiter + userEnv().PATH };
}
