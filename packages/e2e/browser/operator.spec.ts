import { readFileSync } from "node:fs";
import { startCollector } from "@repo/api/testing/collector";
import { createClient } from "@repo/client";
import { submit, visit } from "./fixtures/steps.ts";
import { expect, newAccount, test } from "./fixtures/test.ts";

const build = (): string =>
  readFileSync(new URL("../../../apps/web/.next/BUILD_ID", import.meta.url), "utf8");

test("a browser's errors reach the API's log, with their build and without what was typed", async ({
  ada,
  stack,
  allowErrors,
}) => {
  allowErrors(/Sample/);
  const { page } = ada;
  const reports = (): unknown[] =>
    (stack.output().match(/^.*An error in a browser.*$/gm) ?? [])
      .map((line) => JSON.parse(line))
      .filter(({ userId }) => userId === ada.id)
      .map((line) => [line.build, line.page, line.error.message]);
  await visit(page, "/profile?token=private");
  await page.getByLabel("Name", { exact: true }).fill("Private words");

  await page.evaluate(() => {
    for (const _ of [1, 2])
      setTimeout(() => {
        throw new TypeError("Sample: cannot save Private words");
      });
  });
  await expect.poll(reports).toHaveLength(1);
  await page.evaluate(() => void Promise.reject(new Error("Sample rejection")));
  await expect.poll(reports).toHaveLength(2);

  await page.addInitScript(() => {
    Date.prototype.toLocaleString = () => {
      throw new Error("Sample failure to render");
    };
  });
  await page.goto("/security");
  await expect(page.getByText("This page stopped working")).toBeVisible();

  await expect.poll(reports).toEqual([
    [build(), "/profile", "TypeError: Sample: cannot save …"],
    [build(), "/profile", "Error: Sample rejection"],
    [build(), "/security", "Error: Sample failure to render"],
  ]);
  expect(stack.output()).not.toMatch(/private/i);
});

const noteLoading = `import { registerHooks } from "node:module";
  registerHooks({ resolve(name, context, next) {
    if (name === "@opentelemetry/sdk-trace") console.log("Loading the SDK");
    return next(name, context);
  } });`;
const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(noteLoading)}`;

test("the build traces when it is given a collector, and otherwise does not load the SDK", async ({
  start,
}) => {
  await using collector = await startCollector();
  await using plain = await start.own({ env: { NODE_OPTIONS } });
  await using traced = await start.own({ env: { NODE_OPTIONS, OTEL_EXPORTER_OTLP_ENDPOINT: collector.url } });

  await createClient({ url: traced.apiUrl }).api.signUp(newAccount("Ada"));

  await expect
    .poll(() => collector.spans.map(({ name }) => name))
    .toEqual(expect.arrayContaining(["POST /api/auth/sign-up/email", "INSERT users"]));
  expect([plain, traced].map((stack) => stack.output().includes("Loading the SDK"))).toEqual([false, true]);
});

test("someone whom the operator blocks is signed out, and told why they cannot sign in", async ({
  ada,
  stack,
  allowErrors,
}) => {
  allowErrors(/status of 40[13]/);
  const { page } = ada;
  await visit(page, "/profile");

  expect(stack.runCommand("operator.js", "block", ada.email)).toContain("is blocked. Sessions ended: 1.");

  await page.waitForURL(/\/sign-in/);
  await submit(page, { Email: ada.email, Password: ada.password }, "Sign in");
  await expect(page.getByText("This account is blocked.")).toBeVisible();
});
