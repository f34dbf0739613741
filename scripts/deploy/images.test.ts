import { globSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../local/command.ts";

const read = (file) => readFileSync(path.join(ROOT, file), "utf8");

// A server pulls a tag once, so one that floats is never patched there. Postgres's versions have two parts.
const EXACT = /^postgres:\d+\.\d+|:\d+\.\d+\.\d+|@sha256:/;

test.each([
  ["compose.yaml", "docker-compose", /(?<=^ +image: )[^$\s]\S*/gm],
  ["api.Dockerfile", "docker", /(?<=^FROM |^ARG \w+=)\S+:\S+/gm],
  ["web.Dockerfile", "docker", /(?<=^FROM |^ARG \w+=)\S+:\S+/gm],
])("%s names exact versions, which Dependabot raises", (file, ecosystem, pattern) => {
  const images = read(`docker/${file}`).match(pattern);

  expect(images.filter((image) => !EXACT.test(image))).toEqual([]);
  expect(read(`docker/${file}`)).not.toMatch(/^ARG \w+_IMAGE=\S+:/m);
  expect(read(".github/dependabot.yml")).toContain(`ecosystem: ${ecosystem}\n    directory: /docker\n`);
});

// An image is built from what `turbo prune --production` keeps, which is no workspace package in `devDependencies`.
test.each(["api", "web"])("the %s app depends on each workspace package that its build imports", (app) => {
  const { name, dependencies } = JSON.parse(read(`apps/${app}/package.json`));
  const imported = globSync(`apps/${app}/{*.ts,{src,scripts}/**/*.{ts,tsx}}`, { cwd: ROOT })
    .filter((file) => !/\.test(-d)?\.|testing|vitest/.test(file))
    .flatMap((file) => read(file).match(/(?<=from ")@repo\/[\w-]+/g) ?? []);

  expect(imported).toContain("@repo/models");
  expect([...new Set(imported)].filter((one) => one !== name && !dependencies[one])).toEqual([]);
});
