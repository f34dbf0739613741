import { ApiError } from "@repo/client";
import { longText, ProfileChanges, requiredLine, Time } from "@repo/models";
import { fireEvent, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { useState } from "react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { fillIn } from "../testing/fill-in.ts";
import { Field, SelectField, SwitchField, TextAreaField } from "./field.tsx";
import { Form, SubmitButton } from "./form.tsx";
import { enteredIn } from "./form-controls.ts";
import { toLocalInput } from "./format.ts";

/** Resolves the function that it returns to what was submitted, if anything was. */
function renderForm(schema, controls, onSubmit = vi.fn(async () => {})) {
  render(
    <Form schema={schema} onSubmit={onSubmit}>
      {controls}
      <SubmitButton>Save</SubmitButton>
    </Form>,
  );
  return async () => {
    await userEvent.click(screen.getByText("Save"));
    return onSubmit.mock.lastCall?.[0];
  };
}

const alerts = () => screen.queryAllByRole("alert").map((alert) => alert.textContent);
const input = (type, value) => <input name="x" type={type} defaultValue={value} />;
const select = (value) => (
  <select name="x" multiple={Array.isArray(value)} defaultValue={value}>
    <option value="">None</option>
    <option>1</option>
    <option>2</option>
  </select>
);
const choices = (type, values, chosen) =>
  values.map((value) => (
    <input key={value} name="x" type={type} value={value} defaultChecked={chosen.includes(value)} />
  ));

test.for([
  ["a select", z.string(), select("2"), "2"],
  ["a select of numbers", z.literal([1, 2]), select("2"), 2],
  ["a multiple select", z.array(z.int()), select(["1", "2"]), [1, 2]],
  ["a textarea", z.string(), <textarea key="x" name="x" defaultValue={"  a\n  b"} />, "  a\n  b"],
  ["a checkbox", z.boolean().optional(), choices("checkbox", ["on"], []), false],
  ["a checkbox with a value", z.literal("yes").optional(), choices("checkbox", ["yes"], ["yes"]), "yes"],
  [
    "a group of checkboxes",
    z.array(z.string()),
    choices("checkbox", ["a", "b", "c"], ["a", "c"]),
    ["a", "c"],
  ],
  ["a group of one", z.array(z.string()), choices("checkbox", ["a"], ["a"]), ["a"]],
  ["a group with no tick", z.array(z.string()), choices("checkbox", ["a", "b"], []), []],
  ["radios", z.enum(["a", "b"]), choices("radio", ["a", "b"], ["a"]), "a"],
  ["radios for yes or no", z.boolean(), choices("radio", ["false", "true"], ["false"]), false],
  ["a number", z.number(), input("number", "0"), 0],
  ["a range", z.int(), input("range", "7"), 7],
  ["digits in a text", z.string(), input("text", "007"), "007"],
  ["a hidden number", z.int(), input("hidden", "7"), 7],
  ["a date", z.iso.date(), input("date", "2030-01-31"), "2030-01-31"],
  ["a time", z.iso.time(), input("time", "09:30"), "09:30"],
  [
    "a moment",
    z.iso.datetime(),
    input("datetime-local", "2030-01-31T09:30"),
    new Date(2030, 0, 31, 9, 30).toJSON(),
  ],
  ["a blank that is nullable", z.uuid().nullish(), select(""), null],
  ["a blank with a default", z.int().default(3), input("number"), 3],
  ["a blank text that is required", z.string(), input("text"), ""],
])("%s is read with its type", async ([, x, control, value]) => {
  expect(await renderForm(z.object({ x }), control)()).toStrictEqual({ x: value });
});

test.for([
  ["a blank text", z.string(), input("text")],
  ["a blank text with a minimum", z.string().min(3), input("text")],
  ["a blank date", z.iso.date(), input("date")],
  ["a blank number", z.coerce.number(), input("number")],
  ["a blank select", z.uuid(), select("")],
  ["no radio", z.enum(["a"]), choices("radio", ["a"], [])],
  ["no file", z.file(), input("file")],
  ["a disabled control", z.string(), <input key="x" name="x" defaultValue="a" disabled />],
  [
    "a disabled fieldset",
    z.string(),
    <fieldset key="x" disabled>
      {input("text", "a")}
    </fieldset>,
  ],
])("%s is absent", async ([, x, control]) => {
  expect(await renderForm(z.object({ x: x.optional() }), control)()).toStrictEqual({});
});

test("files are read as files", async () => {
  const file = new File(["a"], "a.txt");
  const submit = renderForm(z.object({ one: z.file(), many: z.array(z.file()) }), [
    <Field key="one" name="one" label="One" type="file" />,
    <Field key="many" name="many" label="Many" type="file" multiple />,
  ]);
  for (const label of ["One", "Many"]) await userEvent.upload(screen.getByLabelText(label), file);
  expect(await submit()).toEqual({ one: file, many: [file] });
});

test("emptying a field clears its stored value, or says that it cannot", async () => {
  function Controlled() {
    const [value, setValue] = useState("Old");
    return (
      <Field name="motto" label="motto" value={value} onChange={({ target }) => setValue(target.value)} />
    );
  }
  const schema = ProfileChanges.extend({ motto: z.string().optional(), born: z.iso.date().optional() });
  const submit = renderForm(
    schema.refine(() => true),
    <>
      <Field name="name" label="name" defaultValue="Ada" />
      <Field name="status" label="status" defaultValue="Away" />
      <Field name="born" label="born" defaultValue="2000-01-01" />
      <Controlled />
    </>,
  );
  for (const label of ["name", "status", "born", "motto"])
    await userEvent.clear(screen.getByLabelText(label));

  expect(await submit()).toBeUndefined();
  expect(alerts()).toEqual(["Must not be empty"]);
  await userEvent.type(screen.getByLabelText("name"), "Eve");
  expect(await submit()).toStrictEqual({ name: "Eve", status: null, motto: "" });
});

test("every error is shown, at its field or by name at the top, until its control changes", async () => {
  const schema = z.object({
    title: z.string().min(1, "Give it a title"),
    x: z.array(z.literal("2", "Choose 2")),
    agreed: z.literal(true, "Agree first"),
    size: z.int(),
  });
  const submit = renderForm(
    schema,
    <>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: `select` returns one. */}
      <label>Tags {select(["1"])}</label>
      <Field name="title" label="Title" />
      <SwitchField name="agreed" label="Terms" />
    </>,
  );

  expect(await submit()).toBeUndefined();
  expect(alerts()).toEqual(["Tags: Choose 2\nsize: Must not be empty", "Give it a title", "Agree first"]);
  expect(document.activeElement).toBe(screen.getByRole("listbox"));

  fireEvent.change(screen.getByRole("listbox"), { target: { value: "2" } });
  expect(alerts()[0]).toBe("size: Must not be empty");
});

test("the API's refusal of a plain control is shown", async () => {
  const refusal = new ApiError("VALIDATION_FAILED", "Invalid", { fields: { x: ["They have left"] } });
  await renderForm(z.object({ x: z.string() }), select("1"), vi.fn().mockRejectedValue(refusal))();
  expect(alerts()).toEqual(["x: They have left"]);
});

test("a space is a blank, unless the field takes it", async () => {
  const schema = z.object({
    notes: longText(100).nullable(),
    count: z.int().optional(),
    secret: z.string().min(1),
  });
  const submit = renderForm(
    schema,
    ["notes", "count", "secret"].map((name) => <Field key={name} name={name} label={name} />),
  );

  fillIn(document.body, { notes: " \u00a0", count: " ", secret: " " });

  expect(await submit()).toStrictEqual({ notes: null, secret: " " });
});

test("dotted names make objects and arrays, whose errors show at their own controls", async () => {
  const schema = z.object({
    items: z.array(z.object({ part: requiredLine(20), quantity: z.int() })),
    address: z.object({ city: requiredLine(20) }).nullable(),
    tags: z.array(z.string()),
  });
  // As after the first and third rows were removed.
  const names = ["items.1.part", "items.1.quantity", "items.10.part", "items.10.quantity", "address.city"];
  const submit = renderForm(schema, [
    ...names.map((name) => <Field key={name} name={name} label={name} />),
    <input key="tags" name="tags" type="hidden" />,
  ]);
  fillIn(document.body, { "items.1.part": "Bolt", "items.1.quantity": "2", "items.10.quantity": "3" });

  expect(await submit()).toBeUndefined();
  expect(alerts()).toEqual(["Must not be empty"]);
  expect(document.activeElement.name).toBe("items.10.part");

  fillIn(document.body, { "items.10.part": "Nut" });
  expect(await submit()).toStrictEqual({
    items: [
      { part: "Bolt", quantity: 2 },
      { part: "Nut", quantity: 3 },
    ],
    address: null,
    tags: [],
  });
});

describe("an edit", () => {
  const schema = z.object({
    label: z.string(),
    note: z.string(),
    size: z.enum(["s", "m"]),
    isOn: z.boolean(),
    at: Time,
  });
  // The second half past two of that night.
  const row = { label: "Old", note: "Old", size: "s", isOn: false, at: "2030-10-27T01:30:00.000Z" };

  function renderEdit() {
    vi.stubEnv("TZ", "Europe/Berlin");
    onTestFinished(() => vi.unstubAllEnvs());
    const saved = vi.fn();
    const form = (row) => (
      <Form schema={schema} onSubmit={async (values, form) => saved(enteredIn(form, values))}>
        <Field name="label" label="Label" defaultValue={row.label} />
        <TextAreaField name="note" label="Note" defaultValue={row.note} />
        <SelectField name="size" label="Size" defaultValue={row.size}>
          <option>s</option>
          <option>m</option>
        </SelectField>
        <SwitchField name="isOn" label="On" defaultChecked={row.isOn} />
        <Field name="at" label="At" type="datetime-local" defaultValue={toLocalInput(row.at)} />
        <SubmitButton>Save</SubmitButton>
      </Form>
    );
    const { rerender } = render(form(row));
    const save = () => userEvent.click(screen.getByText("Save")).then(() => saved.mock.lastCall[0]);
    return { save, change: (changes) => rerender(form({ ...row, ...changes })) };
  }

  test("has only what the user changed, so a time in autumn's repeated hour stays", async () => {
    const { save } = renderEdit();
    expect(await save()).toStrictEqual({});

    fillIn(document.body, { Label: "Mine", Note: "Typed", On: true });
    fillIn(document.body, { Note: "Old" });

    expect(await save()).toStrictEqual({ label: "Mine", isOn: true });
  });

  test("follows the data in the controls that are untouched", async () => {
    const { save, change } = renderEdit();
    fillIn(document.body, { Label: "Mine" });

    change({ label: "Theirs", note: "Theirs", size: "m", isOn: true });

    expect(["Label", "Note", "Size"].map((label) => screen.getByLabelText(label).value)).toEqual([
      "Mine",
      "Theirs",
      "m",
    ]);
    expect(screen.getByLabelText("On").checked).toBe(true);
    expect(await save()).toStrictEqual({ label: "Mine" });
    fillIn(document.body, { Label: "Old", Size: "s" });
    expect(await save()).toStrictEqual({ label: "Old", size: "s" });
  });
});
