import { createClient } from "@repo/client";
import { render, screen } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { fillIn } from "../testing/fill-in.ts";
import { describeError } from "./describe-error.ts";
import { Details } from "./details.tsx";
import { FilterSelect, searchFor } from "./filter.tsx";
import { enteredIn } from "./form-controls.ts";
import { formatDate, formatName, formatNumber, formatTime, toLocalInput } from "./format.ts";

test.for(["Pacific/Honolulu", "Asia/Kolkata"])(
  "in %s, a day stays itself, and a time survives its form",
  (zone, { onTestFinished }) => {
    vi.stubEnv("TZ", zone);
    onTestFinished(() => vi.unstubAllEnvs());

    expect(formatDate("2030-01-31")).toContain("31");
    expect(formatTime("2030-01-15T05:00:00Z")).toContain(zone === "Asia/Kolkata" ? "15" : "14");
    for (const time of ["2030-01-31T09:30:00.000Z", "2030-01-31T09:00:10.000Z", "2030-01-31T09:30:00.120Z"]) {
      expect(new Date(toLocalInput(time)).toJSON()).toBe(time);
    }
  },
);

test("a number shows as it is stored", () => {
  expect([0.0001, 52.520008, -1234.5, 2 ** 53 - 1].map(formatNumber)).toEqual([
    "0.0001",
    "52.520008",
    "-1,234.5",
    "9,007,199,254,740,991",
  ]);
});

test("an error is told without a program's words", async () => {
  const answering = (status) =>
    createClient({ url: "http://localhost", fetch: async () => new Response("<html>", { status }) }).api;
  const calls = [
    answering(200).updateMe({ username: 7 }),
    ...[200, 403, 413, 429, 502].map((status) => answering(status).updateMe({})),
  ];

  const [refusal, ...others] = await Promise.all(calls.map((call) => call.catch(describeError)));

  expect(refusal).toBe("Username: Must be text");
  expect(others.join()).not.toMatch(/updateMe|API|status|contract/);
});

test("names read as words", () => {
  expect(["dueOn", "in-progress", "homeURL"].map(formatName)).toEqual(["Due on", "In progress", "HomeURL"]);
});

test("a search finds each word in any value, in any spelling", () => {
  const found = ["", "12 CAFE", '"the café"', "café tea", "null"].map((query) =>
    searchFor(query)(["At the Café", 12, null]),
  );
  expect(found).toEqual([true, true, true, false, false]);
});

test("a filter reports its option, and details leave out what is null", () => {
  const onChange = vi.fn();
  render(
    <>
      <FilterSelect label="State" options={["on-hold"]} onChange={onChange} />
      <Details values={{ Weight: 0, Note: null }} />
    </>,
  );

  fillIn(document.body, { "Filter by state": "on-hold" });

  expect(onChange).toHaveBeenCalledWith("on-hold");
  expect(screen.getAllByRole("term").map((term) => term.textContent)).toEqual(["Weight"]);
});

test("details keep two labels that are one word in another language", () => {
  render(
    <Details
      values={[
        { label: "Estado", value: "Sent" },
        { label: "Estado", value: "Texas" },
      ]}
    />,
  );

  expect(screen.getAllByRole("definition").map((value) => value.textContent)).toEqual(["Sent", "Texas"]);
});

test("a default whose field has no control is not taken for an entry", () => {
  render(
    <form aria-label="Edit">
      <input name="label" />
    </form>,
  );

  expect(enteredIn(screen.getByRole("form"), { label: "", note: null })).toEqual({ label: "" });
});
