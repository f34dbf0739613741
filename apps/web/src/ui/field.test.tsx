import { render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { Field, SelectField, TextAreaField } from "./field.tsx";
import { Form, SubmitButton } from "./form.tsx";

test("a select and a text area show their own errors, and submit their values", async () => {
  const onSubmit = vi.fn(async () => {});
  render(
    <Form
      schema={z.object({ size: z.enum(["small"]), notes: z.string().min(1, "Say more") })}
      onSubmit={onSubmit}
    >
      <SelectField name="size" label="Size">
        <option value="">Choose</option>
        <option value="small">Small</option>
      </SelectField>
      <TextAreaField name="notes" label="Notes" />
      <SubmitButton>Save</SubmitButton>
    </Form>,
  );

  await userEvent.click(screen.getByText("Save"));
  await userEvent.selectOptions(screen.getByRole("combobox", { description: "Must not be empty" }), "Small");
  await userEvent.type(screen.getByRole("textbox", { description: "Say more" }), "One{Enter}Two");
  await userEvent.click(screen.getByText("Save"));

  expect(onSubmit.mock.lastCall[0]).toEqual({ size: "small", notes: "One\nTwo" });
});

test("a select keeps a value that is not among its options, and shows its option once that has loaded", () => {
  const select = (ids) => (
    <Form schema={z.object({})} onSubmit={async () => {}}>
      <SelectField name="payer" label="Payer" defaultValue="ben">
        {ids.map((id) => (
          <option key={id}>{id}</option>
        ))}
      </SelectField>
    </Form>
  );

  const { rerender } = render(select(["ada"]));
  expect(screen.getByRole("option", { selected: true })).toMatchObject({ value: "ben", text: "Unchanged" });

  rerender(select(["ada", "ben"]));
  expect(screen.getByRole("option", { selected: true })).toMatchObject({ value: "ben", text: "ben" });
});

test.for([
  [z.int32(), "1.5", "Must be a whole number"],
  [z.int32(), "3000000000", "Must be at most 2147483647"],
  [z.number().min(1), "0", "Must be at least 1"],
  [z.number().positive(), "0", "Must be more than 0"],
])("a number is refused in plain words (%#)", async ([size, typed, description]) => {
  render(
    <Form schema={z.object({ size })} onSubmit={async () => {}}>
      <Field name="size" label="Size" type="number" />
    </Form>,
  );

  await userEvent.type(screen.getByLabelText("Size"), `${typed}{Enter}`);

  expect((await screen.findByRole("alert")).textContent).toBe(description);
});
