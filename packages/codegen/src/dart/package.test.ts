import { defineCollection, defineContract, featureContracts, file, files, MessageType } from "@repo/models";
import { expect, test } from "vitest";
import { z } from "zod";
import { describeContract } from "../description/describe-contract.ts";
import { buildDartPackage } from "./package.ts";

// `pnpm test:clients` compiles the package and runs it.

const samples = defineCollection("left-samples", {
  scope: "team",
  fields: { size: z.int(), cover: file().nullable(), photos: files() },
}).contract;
const description = describeContract({ ...featureContracts, samples });
const built = buildDartPackage(description);
const models = built["lib/src/models.dart"];

test("it has a class for every schema, and no untyped field but the values of any collection", () => {
  for (const name of Object.keys(description.schemas)) expect(models).toContain(`class ${name} {`);

  const untyped = new Set(models.match(/(?<=^ {2}final .*dynamic.* )\w+(?=;$)/gm));
  expect(["conflict", "expected", "values", "from", "to"]).toEqual(expect.arrayContaining([...untyped]));
  expect(untyped).toContain("conflict");
});

test("a write names a file by its id, and a row describes it", () => {
  expect(models).toMatch(
    /class CreateLeftSampleBody \{[^}]*final String\? cover;[^}]*List<String>\? photos;/,
  );
  expect(models).toMatch(/class LeftSample \{[^}]*CollectionFile\? cover;[^}]*List<CollectionFile> photos;/);
});

test("MessageType has every event's name", () => {
  for (const name of MessageType.options) expect(models).toContain(`= MessageType("${name}");`);
});

test("it has no dependencies, and only its transport needs dart:io", () => {
  expect(built["pubspec.yaml"]).not.toContain("dependencies");
  expect(Object.keys(built).filter((path) => built[path].includes('import "dart:io"'))).toEqual([
    "lib/src/io_transport.dart",
  ]);
});

test("two names that would be one in Dart are refused", () => {
  const payload = z.object({ userId: z.string(), user_id: z.string() }).meta({ id: "Note" });
  const notes = defineContract({ serverEvents: { "note.saved": { summary: "", payload } } });

  expect(() => buildDartPackage(describeContract({ notes }))).toThrow(
    "Cannot express the schema Note: two of its names are both userId in Dart",
  );
});
