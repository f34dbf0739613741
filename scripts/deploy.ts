// What .github/workflows/deploy.yml runs, from the project's root. docs/deploy.md explains it.
import { createComposeHost } from "./deploy/compose-host.ts";
import { APPS } from "./deploy/image-tag.ts";
import { publishImage, type Registry } from "./deploy/registry.ts";
import { runCommand, UserError } from "./local/command.ts";

const SECRETS = ["DEPLOY_HOST", "DEPLOY_SSH_KEY", "DEPLOY_KNOWN_HOSTS"];
const USAGE = "Usage: deploy.ts deploy api|web|both, or deploy.ts rollback api|web";

await runCommand(async () => {
  const [action, choice] = process.argv.slice(2);
  const app = APPS.find((name) => name === choice);
  if (action === "rollback" && choice === "both") {
    throw new UserError(
      `Nothing was rolled back: the last release may have changed only one app. Set "app" to api or web. To undo both, roll back web and then api.\n${USAGE}`,
    );
  }
  const isValid = action === "deploy" ? app || choice === "both" : action === "rollback" && app;
  if (!isValid) throw new UserError(USAGE);

  const missing = SECRETS.filter((name) => !process.env[name]?.trim());
  const advice = `Set the repository secrets ${missing.join(", ")}: see docs/deploy.md.`;
  if (missing.length === SECRETS.length) return console.log(`::notice::Nothing was deployed. ${advice}`);
  if (missing.length > 0) throw new UserError(advice);

  const registry: Registry = {
    host: "ghcr.io",
    repository: setting("GITHUB_REPOSITORY"),
    user: setting("GITHUB_ACTOR"),
    token: setting("GITHUB_TOKEN"),
  };
  using host = createComposeHost(
    {
      destination: setting("DEPLOY_HOST"),
      key: setting("DEPLOY_SSH_KEY"),
      knownHosts: setting("DEPLOY_KNOWN_HOSTS"),
    },
    registry,
  );

  if (action === "rollback" && app) return host.rollBack(app);

  // Every image first, so that a broken build changes nothing on the server.
  const releases = (app ? [app] : APPS).map((name) => ({ name, image: publishImage(registry, name) }));
  for (const { name, image } of releases) host.deploy(name, image);
  if (!app) host.applyConfiguration();
});

function setting(name: string): string {
  const value = process.env[name]?.trim();
  if (!value) throw new UserError(`${name} is not set. GitHub Actions provides it: see docs/deploy.md.`);
  return value;
}
