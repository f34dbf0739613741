import { ApiError } from "@repo/client";
import { type FieldErrors, plainWords, toFieldErrors } from "@repo/models";
import {
  type FieldPhrases,
  msg,
  type Phrase,
  phrasesOf,
  type Translate,
  translateFields,
} from "@repo/models/language";
import {
  type ComponentProps,
  createContext,
  type ReactNode,
  type Ref,
  useContext,
  useDeferredValue,
  useImperativeHandle,
  useRef,
  useState,
  useSyncExternalStore,
} from "react";
import type { z } from "zod";
import { useT } from "../language/use-t.tsx";
import { Button } from "./button.tsx";
import { describeError, labelFor } from "./describe-error.ts";
import { ErrorNote } from "./error-note.tsx";
import { type Control, controlsOf, isReportedEdit, labelOf } from "./form-controls.ts";
import { readForm } from "./read-form.ts";

/** A problem that no field shows. The name of a problem with the form as a whole is `""`. */
type Note = { name: string; control?: Control; message: Phrase };

/** Untranslated, since the language may change while they are on show. */
type Problems = { fields: FieldPhrases; notes: Note[] };

/** `byName` gives errors at paths in `values` the names of their controls. */
type Valid<Values> = { values: Values; byName(errors: FieldPhrases): FieldPhrases };

const noProblems: Problems = { fields: {}, notes: [] };

const neverChanges = () => (): void => {};

export const FormContext = createContext({ fields: {} as FieldErrors, isPending: false });

/** For a form that is saved as a part of another, or that opens with a refusal. */
export type FormHandle<Values> = {
  element: HTMLFormElement | null;
  /** Its values if they are valid. Otherwise it shows why not. */
  read(): Values | undefined;
  refuse(errors: FieldPhrases): void;
};

type Props<Schema extends z.ZodType> = {
  /** The contract's own schema, so that the form and the API cannot disagree. A function gets the controls' names. */
  schema: Schema | ((names: string[]) => Schema);
  /** What to call a field that has no control, should it be refused. */
  labels?: Record<string, string>;
  id?: string;
  ref?: Ref<FormHandle<z.output<Schema>>>;
  onSubmit(values: z.output<Schema>, form: HTMLFormElement): Promise<unknown>;
  children: ReactNode;
};

/** Validates its controls, submits them, and shows each refusal beside its field, or else at the top. */
export function Form<Schema extends z.ZodType>(props: Props<Schema>): ReactNode {
  const { labels, id, ref, onSubmit, children } = props;
  const t = useT();
  // A note reads its control's label from the page, which has a new language only after this render.
  const pageT = useDeferredValue(t);
  const element = useRef<HTMLFormElement>(null);
  const [{ fields, notes }, setProblems] = useState(noProblems);
  const [isPending, setIsPending] = useState(false);
  const edited = useRef(new Set<string>());
  const isHydrated = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );

  function refuse(form: HTMLFormElement, errors: FieldPhrases): void {
    const controls = controlsOf(form);
    const problems = placeErrors(errors, controls);
    controls
      .filter((control) => problems.fields[control.name])
      .map(focusableFor)
      .find(Boolean)
      ?.focus();
    setProblems(problems);
  }

  function read(form: HTMLFormElement, submitter?: Element | null): Valid<z.output<Schema>> | undefined {
    const controls = controlsOf(form, submitter);
    const schema =
      typeof props.schema === "function" ? props.schema(controls.map(({ name }) => name)) : props.schema;
    // Half a date, or letters in a number, would read as blank.
    const unreadable = controls.find((control) => control.validity.badInput);
    if (unreadable) return void refuse(form, { [unreadable.name]: [msg("Complete or correct this")] });

    const { values: entered, names } = readForm(schema, controls, edited.current);
    const byName = (errors: FieldPhrases): FieldPhrases =>
      Object.fromEntries(
        Object.entries(errors).map(([path, messages]) => [names.get(path) ?? path, messages]),
      );
    const values = schema.safeParse(entered, { error: plainWords });
    if (!values.success) return void refuse(form, byName(toFieldErrors(values.error)));

    setProblems(noProblems);
    return { values: values.data, byName };
  }

  useImperativeHandle(ref, () => {
    const form = element.current;
    return {
      element: form,
      read: () => (form ? read(form)?.values : undefined),
      refuse: (errors) => form && refuse(form, errors),
    };
  });

  async function submit(form: HTMLFormElement, submitter: Element | null): Promise<void> {
    const valid = read(form, submitter);
    if (!valid) return;
    const { values, byName } = valid;
    setIsPending(true);
    try {
      await onSubmit(values, form);
    } catch (error) {
      const errors = error instanceof ApiError && phrasesOf(error).fields;
      refuse(form, errors ? byName(errors) : { "": [() => describeError(error)] });
    } finally {
      setIsPending(false);
    }
  }

  function noteEdit({ target }: { target: EventTarget }): void {
    const name = target instanceof Element && target.getAttribute("name");
    if (!name) return;
    edited.current.add(name);
    const { [name]: mended, ...others } = fields;
    if (mended) setProblems({ fields: others, notes: notes.filter((note) => note.name !== name) });
  }

  return (
    <form
      ref={element}
      id={id}
      noValidate
      // Before the scripts run, the browser would submit it: to a new page, with the password in its address.
      // Outside a dialog, this method does nothing.
      method={isHydrated ? undefined : "dialog"}
      className="flex flex-col gap-4"
      onChange={noteEdit}
      onInput={(event) => isReportedEdit(event) && noteEdit(event)}
      onReset={() => edited.current.clear()}
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) void submit(event.currentTarget, event.nativeEvent.submitter);
      }}
    >
      {notes.length > 0 && (
        <ErrorNote>{notes.map((note) => writeNote(pageT, note, labels)).join("\n")}</ErrorNote>
      )}
      <FormContext value={{ fields: translateFields(t, fields), isPending: isPending || !isHydrated }}>
        {children}
      </FormContext>
    </form>
  );
}

export function SubmitButton(props: ComponentProps<typeof Button>): ReactNode {
  return <Button type="submit" isPending={useContext(FormContext).isPending} {...props} />;
}

/** A hidden input may name the control that people use in its place. */
function focusableFor(control: Control): HTMLElement | null {
  return control.type === "hidden" ? document.getElementById(control.dataset.control ?? "") : control;
}

function placeErrors(errors: FieldPhrases, controls: Control[]): Problems {
  const problems: Problems = { fields: { ...errors }, notes: [] };
  for (const [path, messages] of Object.entries(errors)) {
    // An error at `tags.2` belongs to the control `tags`.
    const control = controls.findLast(({ name }) => `${path}.`.startsWith(`${name}.`));
    const name = control?.name ?? path;
    problems.fields[name] ??= messages;

    // A control with this attribute, such as `Field`, shows its own error.
    if (control?.hasAttribute("aria-invalid") || problems.notes.some((note) => note.name === name)) continue;
    problems.notes.push({ name, control, message: messages[0] ?? "" });
  }
  return problems;
}

function writeNote(t: Translate, { name, control, message }: Note, labels?: Record<string, string>): string {
  const field = control
    ? control.type !== "hidden" && labelOf(control)
    : labels
      ? labelFor(name, labels)
      : name;
  return field ? t("{field}: {problem}", { field, problem: t(message) }) : t(message);
}
