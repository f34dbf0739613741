import { clsx } from "clsx";
import { ChevronDown, Search } from "lucide-react";
import { type ComponentProps, type ReactNode, useContext, useId } from "react";
import { FormContext } from "./form.tsx";

// 16px on phones, because iOS zooms in on a smaller field.
const inputClass =
  "h-10 w-full rounded-lg border border-line-strong bg-surface px-3 text-base outline-offset-[-1px] md:text-sm";

type Labels = { name: string; label: string; hint?: string };
type FieldProps = ComponentProps<"input"> & Labels;
type ControlProps = Pick<ComponentProps<"input">, "id" | "aria-invalid" | "aria-describedby" | "className">;

/** A control between its label and its hint or error. */
function Labelled({
  name,
  label,
  hint,
  children,
}: Labels & { children(props: ControlProps): ReactNode }): ReactNode {
  const id = useId();
  const error = useContext(FormContext).fields[name]?.[0];
  const note = error ?? hint;

  return (
    <div className="flex flex-col gap-1.5">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      {children({
        id,
        "aria-invalid": Boolean(error),
        "aria-describedby": note && `${id}-note`,
        className: clsx(inputClass, "aria-invalid:border-danger-ink aria-invalid:outline-danger-ink"),
      })}
      {note && (
        <p
          id={`${id}-note`}
          role={error && "alert"}
          className={clsx("text-[13px]", error ? "text-danger-ink" : "text-muted")}
        >
          {note}
        </p>
      )}
    </div>
  );
}

/** A labelled input of the `Form` around it. `name` is its key in the form's schema. */
export function Field({ label, hint, ...input }: FieldProps): ReactNode {
  return (
    <Labelled name={input.name} label={label} hint={hint}>
      {(control) => <input dir="auto" {...control} {...input} />}
    </Labelled>
  );
}

/** A `Field` for several lines. */
export function TextAreaField({ label, hint, ...area }: ComponentProps<"textarea"> & Labels): ReactNode {
  return (
    <Labelled name={area.name} label={label} hint={hint}>
      {(control) => (
        <textarea dir="auto" {...control} className={clsx(control.className, "min-h-24 py-2")} {...area} />
      )}
    </Labelled>
  );
}

/**
 * A `Field` whose children are its options. One with the value `""` stands for a blank.
 *
 * @example <SelectField name="size" label="Size"><option value="s">Small</option></SelectField>
 */
export function SelectField({ label, hint, ...select }: ComponentProps<"select"> & Labels): ReactNode {
  return (
    <Labelled name={select.name} label={label} hint={hint}>
      {(control) => (
        <div className="relative">
          <select {...control} className={clsx(control.className, "appearance-none pr-9")} {...select} />
          <ChevronDown className="pointer-events-none absolute top-3 right-3 size-4 text-muted" />
        </div>
      )}
    </Labelled>
  );
}

export function SwitchField({ label, hint, ...input }: FieldProps): ReactNode {
  const error = useContext(FormContext).fields[input.name]?.[0];

  return (
    <label className="flex cursor-pointer items-center justify-between gap-4">
      <span>
        <span className="block font-medium">{label}</span>
        <span
          role={error && "alert"}
          className={clsx("text-[13px]", error ? "text-danger-ink" : "text-muted")}
        >
          {error ?? hint}
        </span>
      </span>
      <input
        type="checkbox"
        aria-invalid={Boolean(error)}
        className="h-6 w-10 shrink-0 cursor-pointer appearance-none rounded-full bg-line-strong p-0.5 before:block before:size-5 before:rounded-full before:bg-white before:shadow before:transition-transform checked:bg-accent checked:before:translate-x-4"
        {...input}
      />
    </label>
  );
}

type SearchProps = ComponentProps<"input"> & { label: string; onSearch(query: string): void };

export function SearchField({ label, onSearch, className, ...input }: SearchProps): ReactNode {
  return (
    <div className={clsx("relative", className)}>
      <Search className="pointer-events-none absolute top-3 left-3 size-4 text-muted" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        onChange={(event) => onSearch(event.target.value)}
        className={clsx(inputClass, "pl-9")}
        {...input}
      />
    </div>
  );
}
