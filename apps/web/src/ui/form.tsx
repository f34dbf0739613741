import { ApiError } from "@repo/client";
import { type FieldErrors, toFieldErrors } from "@repo/models";
import { CircleAlert } from "lucide-react";
import { type ComponentProps, createContext, type ReactNode, useContext, useState } from "react";
import type { z } from "zod";
import { Button } from "./button.tsx";
import { describeError } from "./describe-error.ts";

type Problems = { fields: FieldErrors; summary?: string };

export const FormContext = createContext({ fields: {} as FieldErrors, isPending: false });

type Props<Schema extends z.ZodType> = {
  /** The contract's own schema, so that the form and the API cannot disagree. */
  schema: Schema;
  onSubmit(values: z.output<Schema>, form: HTMLFormElement): Promise<unknown>;
  children: ReactNode;
};

/** Validates its fields, submits them, and shows each refusal beside the field that it is about. */
export function Form<Schema extends z.ZodType>({ schema, onSubmit, children }: Props<Schema>): ReactNode {
  const [{ fields, summary }, setProblems] = useState<Problems>({ fields: {} });
  const [isPending, setIsPending] = useState(false);

  function refuse(form: HTMLFormElement, fields: FieldErrors, summary: string): void {
    const invalid = inputsOf(form).find((input) => input.type !== "hidden" && fields[input.name]);
    invalid?.focus();
    setProblems(invalid ? { fields } : { fields, summary });
  }

  async function submit(form: HTMLFormElement): Promise<void> {
    const values = schema.safeParse(
      Object.fromEntries(inputsOf(form).map((input) => [input.name, readInput(input)])),
    );
    if (!values.success)
      return refuse(form, toFieldErrors(values.error), values.error.issues[0]?.message ?? "");

    setProblems({ fields: {} });
    setIsPending(true);
    try {
      await onSubmit(values.data, form);
    } catch (error) {
      refuse(form, (error instanceof ApiError && error.fields) || {}, describeError(error));
    } finally {
      setIsPending(false);
    }
  }

  function forgetProblem({ target }: { target: EventTarget }): void {
    if (!(target instanceof HTMLInputElement)) return;
    const { [target.name]: mended, ...others } = fields;
    if (mended) setProblems({ fields: others });
  }

  return (
    <form
      noValidate
      className="flex flex-col gap-4"
      onInput={forgetProblem}
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) void submit(event.currentTarget);
      }}
    >
      {summary && (
        <p role="alert" className="flex gap-2 rounded-lg bg-danger-soft p-3 text-danger-ink">
          <CircleAlert className="mt-0.5 size-4 shrink-0" />
          {summary}
        </p>
      )}
      <FormContext value={{ fields, isPending }}>{children}</FormContext>
    </form>
  );
}

export function SubmitButton(props: ComponentProps<typeof Button>): ReactNode {
  return <Button type="submit" isPending={useContext(FormContext).isPending} {...props} />;
}

function inputsOf(form: HTMLFormElement): HTMLInputElement[] {
  return [...form.querySelectorAll<HTMLInputElement>("input[name]")];
}

function readInput(input: HTMLInputElement): string | number | boolean {
  if (input.type === "checkbox") return input.checked;
  return input.type === "number" ? input.valueAsNumber : input.value;
}
