import { defineContract } from "@repo/models";
import { expect, test } from "vitest";
import { z } from "zod";
import { describeContract } from "../description/describe-contract.ts";
import { renderReference } from "./page.ts";

const body = z.object({
  text: z.string().min(1).max(2000).describe("Shown as <b>typed</b>"),
  tags: z.array(z.enum(["home", "work"])).default([]),
});
const notes = defineContract({
  routes: {
    saveNote: { method: "post", path: "/notes", summary: "Save a note", body, errors: ["CONFLICT"] },
  },
});
const page = renderReference(describeContract({ notes }), "https://api.example.com");
const text = page
  .replace(/<[^>]+>/g, "")
  .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
  .replace(/\s+/g, " ");

test("a route shows its fields with their types and limits, and its errors", () => {
  expect(text).toContain("post /api/v1/notes Save a note");
  expect(text).toContain("text string 1 to 2,000 characters");
  expect(text).toContain('tags? ("home" | "work")[] default []');
  expect(text).toContain("Errors 409 CONFLICT");
});

test("values of any type are shown as such", () => {
  expect(text).toContain("conflict? Record&lt;string, unknown&gt;");
});

test("markup in a description stays text", () => {
  expect(page).not.toContain("<b>typed</b>");
  expect(text).toContain("Shown as <b>typed</b>");
});
