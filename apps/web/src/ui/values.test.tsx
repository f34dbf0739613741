import { render, screen } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { fillIn } from "../testing/fill-in.ts";
import { Details } from "./details.tsx";
import { FilterSelect, searchFor } from "./filter.tsx";
import { enteredIn } from "./form-controls.ts";
import { formatDate, formatName, formatTime, toLocalInput } from "./format.ts";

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

test("a default whose field has no control is not taken for an entry", () => {
  render(
    <form aria-label="Edit">
      <input name="label" />
    </form>,
  );

  expect(enteredIn(screen.getByRole("form"), { label: "", note: null })).toEqual({ label: "" });
});
