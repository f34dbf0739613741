import { spawnSync } from "node:child_process";
import { type App, imageTag } from "./image-tag.ts";
import { run } from "./run.ts";

export type Registry = { host: string; repository: string; user: string; token: string };

export function loginCommand({ host, user }: Registry): string[] {
  return ["docker", "login", host, "--username", user, "--password-stdin"];
}

/** Builds and pushes the app's image unless the registry has it, and returns its name. */
export function publishImage(registry: Registry, app: App): string {
  const image = `${registry.host}/${registry.repository.toLowerCase()}/${app}:${imageTag(app)}`;
  run(loginCommand(registry), registry.token);

  if (spawnSync("docker", ["manifest", "inspect", image]).status === 0) {
    console.log(`${image} is already built.`);
  } else {
    run(["docker", "build", "--pull", "--file", `docker/${app}.Dockerfile`, "--tag", image, "."]);
    run(["docker", "push", image]);
  }
  return image;
}
