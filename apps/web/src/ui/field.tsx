import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";
import {
  Children,
  type ComponentProps,
  createContext,
  isValidElement,
  type ReactNode,
  useContext,
  useId,
  useRef,
} from "react";
import { useT } from "../language/use-t.tsx";
import { FormContext } from "./form.tsx";
import { inputClass } from "./input-class.ts";
import { useFollowsDefault, type ValueProps } from "./use-follows-default.ts";

export { SearchField } from "./search-field.tsx";

export type Labels = { name: string; label: string; hint?: string };
type FieldProps = ComponentProps<"input"> & Labels;
type ControlProps = Pick<ComponentProps<"input">, "id" | "aria-invalid" | "aria-describedby" | "className">;

/** What to say under some fields, by name, besides their errors. */
export const FieldNotices = createContext<Record<string, ReactNode>>({});

/** A control between its label and its hint or error. */
export function Labelled({
  name,
  label,
  hint,
  props = { value: null },
  children,
}: Labels & { props?: ValueProps; children(props: ControlProps): ReactNode }): ReactNode {
  const id = useId();
  const container = useRef<HTMLDivElement>(null);
  useFollowsDefault(container, props);
  const error = useContext(FormContext).fields[name]?.[0];
  const notice = useContext(FieldNotices)[name];
  const note = error ?? hint;

  return (
    <div ref={container} data-field={name} className="flex flex-col gap-1.5">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      {children({
        id,
        "aria-invalid": Boolean(error),
        "aria-describedby": clsx(note && `${id}-note`, notice && `${id}-notice`) || undefined,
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
      {notice && <div id={`${id}-notice`}>{notice}</div>}
    </div>
  );
}

/** Only by a placeholder can globals.css tell that a field is empty, and start it on the page's own side. */
const blank = " ";

/** A labelled input of the `Form` around it. `name` is its key in the form's schema. */
export function Field({ label, hint, ...input }: FieldProps): ReactNode {
  const dir = ["email", "tel", "url"].includes(input.type ?? "") ? "ltr" : "auto";
  return (
    <Labelled name={input.name} label={label} hint={hint} props={input}>
      {(control) => <input dir={dir} placeholder={blank} {...control} {...input} />}
    </Labelled>
  );
}

/** A `Field` for several lines. */
export function TextAreaField({ label, hint, ...area }: ComponentProps<"textarea"> & Labels): ReactNode {
  return (
    <Labelled name={area.name} label={label} hint={hint} props={area}>
      {(control) => (
        <textarea
          dir="auto"
          placeholder={blank}
          {...control}
          className={clsx(control.className, "min-h-24 py-2")}
          {...area}
        />
      )}
    </Labelled>
  );
}

/**
 * A `Field` whose children are its options. One with the value `""` stands for a blank.
 *
 * @example <SelectField name="size" label={t("Size")}><option value="s">{t("Small")}</option></SelectField>
 */
export function SelectField({
  label,
  hint,
  children,
  ...select
}: ComponentProps<"select"> & Labels): ReactNode {
  const t = useT();
  // Without an option for its value, a select falls back to its first, and saving would change the value.
  const { defaultValue: initial } = select;
  const isUnlisted = typeof initial === "string" && initial !== "" && !mayList(children, initial);

  return (
    <Labelled name={select.name} label={label} hint={hint} props={select}>
      {(control) => (
        <div className="relative">
          <select
            key={String(isUnlisted)}
            {...control}
            className={clsx(control.className, "appearance-none pe-9")}
            {...select}
          >
            {children}
            {isUnlisted && <option value={initial}>{t("Unchanged")}</option>}
          </select>
          <ChevronDown className="pointer-events-none absolute top-3 inset-e-3 size-4 text-muted" />
        </div>
      )}
    </Labelled>
  );
}

/** It cannot see into a component, which may. */
function mayList(options: ReactNode, value: string): boolean {
  return Children.toArray(options).some((child) => {
    if (!isValidElement<ComponentProps<"option">>(child)) return false;
    if (child.type === "option") return String(child.props.value ?? child.props.children) === value;
    return typeof child.type === "function" || mayList(child.props.children, value);
  });
}

export function SwitchField({ label, hint, ...input }: FieldProps): ReactNode {
  const error = useContext(FormContext).fields[input.name]?.[0];
  const container = useRef<HTMLLabelElement>(null);
  useFollowsDefault(container, input);

  return (
    <label ref={container} className="flex cursor-pointer items-center justify-between gap-4">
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
        className="h-6 w-10 shrink-0 cursor-pointer appearance-none rounded-full bg-line-strong p-0.5 before:block before:size-5 before:rounded-full before:bg-white before:shadow before:transition-transform checked:bg-accent checked:before:translate-x-4 rtl:checked:before:-translate-x-4"
        {...input}
      />
    </label>
  );
}
