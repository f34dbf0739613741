import { render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { SelectField, TextAreaField } from "./field.tsx";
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
