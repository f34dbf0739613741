import { ApiError } from "@repo/client";
import { requiredLine } from "@repo/models";
import { messageKey, pseudoLocale } from "@repo/models/language";
import { act, render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { showLanguage } from "../language/current-language.ts";
import { LanguageProvider, useT } from "../language/use-t.tsx";
import { Field } from "./field.tsx";
import { Form, SubmitButton } from "./form.tsx";

vi.mock("../language/catalogs/ar-XB.json", () => ({
  default: {
    [messageKey("Note")]: "Nota",
    [messageKey("Must not be empty")]: "Es obligatorio",
    [messageKey("Something went wrong. Try again.")]: "Algo salió mal.",
  },
}));

function Example({ onSubmit }) {
  const t = useT();
  return (
    <Form schema={z.object({ name: requiredLine(9), note: requiredLine(9) })} onSubmit={onSubmit}>
      <Field name="name" label="Name" />
      <input name="note" aria-label={t("Note")} />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}

async function submit(typed, error) {
  render(
    <LanguageProvider locale="en">
      <Example onSubmit={() => Promise.reject(error)} />
    </LanguageProvider>,
  );
  for (const [label, text] of Object.entries(typed)) await userEvent.type(screen.getByLabelText(label), text);
  await userEvent.click(screen.getByText("Save"));
}

const alerts = () => screen.queryAllByRole("alert").map((alert) => alert.textContent);

test("a schema's problems change language, and so does the label that a note starts with", async () => {
  await submit({});
  expect(alerts()).toEqual(["Note: Must not be empty", "Must not be empty"]);

  await act(() => showLanguage(pseudoLocale));

  expect(alerts()).toEqual(["Nota: Es obligatorio", "Es obligatorio"]);
});

const taken = new ApiError("NAME_TAKEN", "Ada is taken", {
  fields: { name: ["Ada is taken"] },
  translations: { [pseudoLocale]: { message: "Ada ya existe", fields: { name: ["Ada ya existe"] } } },
});

test.for([
  ["the server's refusal", taken, "Ada is taken", "Ada ya existe"],
  ["any other failure", new Error("Oops"), "Something went wrong. Try again.", "Algo salió mal."],
])("%s changes language, and what was typed stays", async ([, error, before, after]) => {
  await submit({ Name: "Ada", Note: "Hello" }, error);
  expect(alerts()).toEqual([before]);

  await act(() => showLanguage(pseudoLocale));

  expect(alerts()).toEqual([after]);
  expect(screen.getByLabelText("Name").value).toBe("Ada");
});
