import { defineContract, Id, roleTo, type TeamRole } from "@repo/models";
import { expect, test } from "vitest";
import { z } from "zod";
import { findBreaks } from "../compatibility/find-breaks.ts";
import { buildAsyncApi, buildOpenApi, renderReference } from "../documents/index.ts";
import { buildPythonPackage } from "../python/package.ts";
import { describeContract } from "./describe-contract.ts";

const url = "https://api.example.com";
const sentence = `Needs the team role ${roleTo.manage} or higher.`;

function describeWith(role: TeamRole | undefined) {
  const input = z.object({ teamId: Id });
  const notes = defineContract({
    routes: { readNote: { method: "get", path: "/notes", summary: "Read a note", role, query: input } },
    clientEvents: { "note.save": { summary: "Save a note", role, payload: input } },
  });
  return describeContract({ notes });
}

test("OpenAPI and AsyncAPI name the role and its refusals", () => {
  const named = { description: sentence, "x-role": roleTo.manage };
  const responses = { 403: { description: "FORBIDDEN" }, 404: { description: "NOT_FOUND" } };
  const reply = { description: expect.stringContaining("FORBIDDEN, NOT_FOUND") };

  expect(buildOpenApi(describeWith(roleTo.manage), url)).toMatchObject({
    paths: { "/api/v1/notes": { get: { ...named, responses } } },
  });
  expect(buildAsyncApi(describeWith(roleTo.manage), url)).toMatchObject({
    operations: { "note.save": named },
    channels: { "note.save": { messages: { reply } } },
  });
});

test("so does the reference, for the route and the event", () => {
  const entries = renderReference(describeWith(roleTo.manage), url).match(
    /<article id="(readNote|note\.save)".*?<\/article>/gs,
  );
  const complete = expect.stringMatching(new RegExp(`${sentence}.*403 FORBIDDEN.*404 NOT_FOUND`, "s"));

  expect(entries).toEqual([complete, complete]);
  expect(renderReference(describeWith(undefined), url)).not.toContain("team role");
});

// part: python
test("Python's docstrings name the role", () => {
  const source = Object.values(buildPythonPackage(describeWith(roleTo.manage))).join();
  expect(source).toContain(`Read a note. ${sentence}`);
  expect(source).toContain(`Save a note. ${sentence}`);
});

test.for([
  [undefined, roleTo.read, `now needs the team role ${roleTo.read}.`],
  [
    roleTo.write,
    roleTo.manage,
    `now needs the team role ${roleTo.manage}, where ${roleTo.write} was enough.`,
  ],
  [roleTo.manage, roleTo.manage, undefined],
  [roleTo.manage, roleTo.write, undefined],
  [roleTo.manage, undefined, undefined],
] as const)("going from the role %s to %s", ([before, after, problem]) => {
  expect(findBreaks(describeWith(before), describeWith(after))).toEqual(
    problem ? [`readNote ${problem}`, `note.save ${problem}`] : [],
  );
});
