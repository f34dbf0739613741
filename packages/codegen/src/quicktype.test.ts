import { defineCollection, defineContract, featureContracts, file, files, MessageType } from "@repo/models";
import { expect, test } from "vitest";
import { z } from "zod";
import { describeContract } from "./description/describe-contract.ts";
import { buildModels } from "./quicktype.ts";

// Two that are alike, since quicktype is apt to merge what looks the same.
const change = { summary: "", predict: () => ({}) };
const [left, right] = ["left-samples", "right-samples"].map(
  (name) =>
    defineCollection(name, {
      scope: "team",
      fields: { size: z.int(), cover: file().nullable(), photos: files() },
      namedChanges: { grow: change, shrink: change },
    }).contract,
);
const description = describeContract({ ...featureContracts, left, right });
const dart = (await buildModels(description, "dart"))["models.dart"];

test("Dart has a class or an enum for every schema, and no untyped field but the values of any collection", () => {
  for (const name of Object.keys(description.schemas))
    expect(dart).toMatch(new RegExp(`(class|enum) ${name} `));
  expect(dart.match(/final .*dynamic.*/g)).toEqual(
    ["expected", "values", "conflict"].map((name) => `final Map<String, dynamic>? ${name};`),
  );
});

test("in Dart, a write names a file by its id, and a row describes it", () => {
  expect(dart).toMatch(/class CreateLeftSampleBody \{[^}]*final String\? cover;[^}]*List<String>\? photos;/);
  expect(dart).toMatch(/class LeftSample \{[^}]*CollectionFile\? cover;[^}]*List<CollectionFile> photos;/);
});

test("Dart's MessageType has every event's name", () => {
  for (const name of MessageType.options) expect(dart).toContain(`"${name}": MessageType.`);
});

test("an enum with a fallback is a string in Dart, so that a new value does not throw", () => {
  expect(dart).toMatch(/class ErrorBody \{[^}]*final String code;/);
});

test("a union that Dart would make dynamic is refused by name", async () => {
  const payload = z.object({ size: z.union([z.string(), z.boolean()]) }).meta({ id: "Note" });
  const notes = defineContract({ serverEvents: { "note.saved": { summary: "", payload } } });

  await expect(buildModels(describeContract({ notes }), "dart")).rejects.toThrow(
    "Cannot express the schema Note.size: Dart has no type for string or boolean",
  );
});

test.each([
  ["kotlin", "data class User"],
  ["go", "type User struct"],
  ["java", "public class User"],
])("%s gets models too", async (language, declaration) => {
  expect(Object.values(await buildModels(description, language)).join()).toContain(declaration);
});
