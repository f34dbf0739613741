import { appendFileSync, readFileSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { test as base, describe, expect } from "vitest";
import { createTestProject, lockfile, type TestProject } from "./project.testing.ts";

const test = base.extend<{ project: TestProject }>({
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern.
  project: async ({}, use) => {
    using project = createTestProject();
    expect(project.run()).toMatchObject({
      status: 0,
      events: released("api", "web").filter((event) => !event.startsWith("stop")),
    });
    await use(project);
  },
});

// Only the API's new container starts before its old one stops.
const switched = { api: ["start api", "stop api"], web: ["stop web", "start web"] };
const released = (...apps: string[]) => [
  ...apps.flatMap((app) => [`build ${app}`, `push ${app}`]),
  ...apps.flatMap((app) => [`pull ${app}`, ...switched[app]]),
];
const BOTH = { "packages/models/src/user.ts": "changed" };

// The server's half is a shell script.
describe.skipIf(process.platform === "win32")("deploy", () => {
  test("releases only the apps whose inputs changed, the API first", ({ project }) => {
    const history: [Record<string, string>, string[]][] = [
      [{ "docs/deploy.md": "a", "apps/api/README.md": "a", "apps/web/src/page.test.tsx": "a" }, []],
      [{ "apps/api/migrations/0001.sql": "a" }, ["api"]],
      [{ "apps/web/src/page.tsx": "a" }, ["web"]],
      [BOTH, ["api", "web"]],
      // The API uses the client only in its tests.
      [{ "packages/client/src/index.ts": "a" }, ["web"]],
      [{ "pnpm-lock.yaml": lockfile("2.0.0") }, ["web"]],
      [{ "docker/api.Dockerfile": "FROM scratch" }, ["api"]],
    ];

    for (const [files, apps] of history) {
      project.commit(files);
      const { status, events } = project.run();
      expect(status).toBe(0);
      expect(
        events.filter((event) => !event.startsWith("remove")),
        Object.keys(files).join(),
      ).toEqual(released(...apps));
    }
  });

  test("makes up for a run that was skipped and one that failed", ({ project }) => {
    project.commit({ "apps/api/src/main.ts": "never deployed" });
    project.commit({ "apps/web/src/page.tsx": "a" });
    project.break("build .*/web");
    expect(project.run()).toMatchObject({ status: 1, events: ["build api", "push api", "build web"] });

    project.break();
    project.commit({ "README.md": "docs only" });

    expect(project.run().events).toEqual(released("api", "web").slice(2));
  });

  test("a revert goes back without building", ({ project }) => {
    const first = project.running("api");
    project.commit({ "apps/api/src/main.ts": "a" });
    project.run();

    project.git("revert", "--no-edit", "HEAD");

    expect(project.run().events).toEqual(switched.api);
    expect(project.running("api")).toBe(first);
  });

  test("the previous API serves on when the new one is unhealthy, and the web app is left alone", ({
    project,
  }) => {
    const healthy = project.running("api");
    const settings = readFileSync(project.serverEnvFile, "utf8");
    project.commit(BOTH);
    project.break("pull");
    const { output } = project.run();
    expect(output).toContain("Nothing has changed");
    project.break(`start ${output.match(/Could not pull (\S+)\./)?.[1]}`);

    const result = project.run();

    expect(result).toMatchObject({ status: 1, events: ["pull api", "start api", "stop api"] });
    expect(result.output).toContain(`api is back on ${healthy}`);
    expect(project.running("api")).toBe(healthy);
    expect(readFileSync(project.serverEnvFile, "utf8")).toBe(settings);
  });

  test("says so when the previous image does not start either", ({ project }) => {
    project.commit({ "apps/web/src/page.tsx": "a" });
    project.break("start");

    expect(project.run()).toMatchObject({ status: 1, output: expect.stringContaining("web is DOWN") });
  });

  test("deploys and rolls back one app by hand", ({ project }) => {
    const first = project.running("web");
    expect(project.run("rollback web").output).toContain("web has no earlier image");
    project.commit(BOTH);

    expect(project.run("deploy web").events).toEqual(released("web"));
    expect(project.run("rollback web")).toMatchObject({ status: 0, events: switched.web });
    expect(project.running("web")).toBe(first);
    expect(project.run("rollback both")).toMatchObject({
      status: 1,
      events: [],
      output: expect.stringContaining('Set "app" to api or web'),
    });
  });

  test.for(["api", "web"])(
    "an image of %s that never finishes starting is not recorded",
    (app, { project }) => {
      const healthy = project.running(app);
      const settings = readFileSync(project.serverEnvFile, "utf8");
      project.commit(BOTH);
      project.break("pull");
      project.break(`finish ${project.run(`deploy ${app}`).output.match(/Could not pull (\S+)\./)?.[1]}`);

      expect(project.run(`deploy ${app}`)).toMatchObject({
        status: 1,
        output: expect.stringContaining("is back on"),
      });
      expect(project.running(app)).toBe(healthy);
      expect(readFileSync(project.serverEnvFile, "utf8")).toBe(settings);
    },
  );

  test("new settings reach every replica with no gap, and bad ones reach none", ({ project }) => {
    appendFileSync(project.serverEnvFile, "API_REPLICAS=2\n");
    expect(project.run().events).toEqual(["start api"]);
    const replicas = project.running("api");

    appendFileSync(project.serverEnvFile, "LOG_LEVEL=debug\n");
    project.break("start");
    expect(project.run()).toMatchObject({
      status: 1,
      output: expect.stringContaining("with these settings"),
    });
    expect(project.running("api")).toBe(replicas);

    project.break();
    expect(project.run()).toMatchObject({
      status: 0,
      events: ["start api", "start api", "stop api", "stop api"],
    });
  });

  test("the server's scripts can be run, though the commit has no run bits", ({ project }) => {
    const { mode } = statSync(path.join(project.serverEnvFile, "../backup.sh"));

    expect(mode & 0o100).toBe(0o100);
  });

  test("keeps two images of an app and the server's own settings, and prints no secret", ({ project }) => {
    project.commit({ "apps/api/src/main.ts": "second" });
    expect(project.run().events).not.toContain("remove api");
    project.commit({ "apps/api/src/main.ts": "third" });

    const { events, output } = project.run();

    expect(events).toContain("remove api");
    expect(output).not.toMatch(/registry-token|private-key/);
    expect(readFileSync(project.serverEnvFile, "utf8")).toMatch(
      /^DOMAIN=example.com\n(\w+_IMAGE\w*=.*\n){4}$/,
    );
  });

  test("says what is missing, and stays green only if nothing is set up", ({ project }) => {
    project.commit(BOTH);

    const unset = project.run("deploy both", { DEPLOY_HOST: "", DEPLOY_SSH_KEY: "", DEPLOY_KNOWN_HOSTS: "" });
    expect(unset).toMatchObject({ status: 0, events: [] });
    expect(unset.output).toContain("secrets DEPLOY_HOST, DEPLOY_SSH_KEY, DEPLOY_KNOWN_HOSTS");

    const partly = project.run("deploy both", { DEPLOY_SSH_KEY: "" });
    expect(partly).toMatchObject({ status: 1, output: expect.stringContaining("secrets DEPLOY_SSH_KEY:") });

    rmSync(project.serverEnvFile);
    expect(project.run()).toMatchObject({ status: 1, output: expect.stringContaining("There is no .env") });
  });
});
