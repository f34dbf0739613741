import { ApiError } from "@repo/client";
import { ProfileChanges } from "@repo/models";
import { fireEvent, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { useState } from "react";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, SwitchField } from "./field.tsx";
import { Form, SubmitButton } from "./form.tsx";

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
