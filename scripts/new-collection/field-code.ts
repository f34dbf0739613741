import { capitalize } from "../new-feature/names.ts";
import type { Field } from "./request.ts";

/** The code for one field, for each place that it shows in. */
export type FieldCode = {
  label: string;
  schema: string;
  column: string;
  /** In a form that has `row`, which is missing for a new one. */
  control: string;
  /** How `row`'s value reads. */
  shown: string;
  /** For the tests: two values, each as it is typed and as it is stored. */
  samples: [Sample, Sample];
};

type Sample = { typed: string; stored: string };

const quote = JSON.stringify;
const text = (value = ""): Sample => ({ typed: quote(value), stored: quote(value) });
const number = (value: number): Sample => ({ typed: quote(String(value)), stored: String(value) });
const time = (local: string): Sample => ({
  typed: quote(local),
  stored: `new Date(${quote(local)}).toJSON()`,
});

/** `options` names the list of an enum's options. */
export function codeOf(field: Field, options: string): FieldCode {
  const { name, isOptional } = field;
  const label = capitalize(
    name.replace(
      /(?<=[a-z0-9])[A-Z]+/g,
      (capitals) => ` ${capitals.length > 1 ? capitals : capitals.toLowerCase()}`,
    ),
  );
  const value = `row.${name}`;
  const named = `name="${name}" label="${label}"${isOptional ? ' hint="Optional"' : ""}`;
  const initial = `defaultValue={row?.${name}${isOptional ? ' ?? ""' : ""}}`;
  const input = (more: string): string => `<Field ${named} ${more} ${initial} />`;
  const none = isOptional ? '<option value="">None</option>' : "";
  const format = (expression: string): string =>
    isOptional ? `${value} === null ? null : ${expression}` : expression;
  const stored = (schema: string, column: string): Pick<FieldCode, "label" | "schema" | "column"> => ({
    label,
    schema: isOptional ? `${schema}.nullable()` : schema,
    column: isOptional ? column : `${column}.notNull()`,
  });

  switch (field.type) {
    case "text":
      return {
        ...stored("requiredLine(200)", "text()"),
        ...(isOptional && { schema: "nullableLine(200)" }),
        control: input('autoComplete="off"'),
        shown: value,
        samples: [text("First"), text("Second")],
      };
    case "long-text":
      return {
        ...stored("longText(10_000)", "text()"),
        control: `<TextAreaField ${named} ${initial} />`,
        shown: value,
        samples: [text("One line\nand another"), text("Rewritten")],
      };
    case "int":
      return {
        ...stored("Int32", "integer()"),
        control: input('type="number"'),
        shown: format(`formatNumber(${value})`),
        samples: [number(1), number(2)],
      };
    case "number":
      return {
        ...stored("z.number()", "doublePrecision()"),
        control: input('type="number" step="any"'),
        shown: format(`formatNumber(${value})`),
        samples: [number(1.5), number(2.5)],
      };
    case "boolean":
      return {
        ...stored("z.boolean()", "boolean()"),
        control: isOptional
          ? `<SelectField ${named} defaultValue={String(row?.${name} ?? "")}>
              ${none}<option value="true">Yes</option><option value="false">No</option>
            </SelectField>`
          : `<SwitchField ${named} defaultChecked={row?.${name}} />`,
        shown: format(`${value} ? "Yes" : "No"`),
        samples: isOptional
          ? [
              { typed: '"false"', stored: "false" },
              { typed: '"true"', stored: "true" },
            ]
          : [
              { typed: "false", stored: "false" },
              { typed: "true", stored: "true" },
            ],
      };
    case "date":
      return {
        ...stored("Day", "date()"),
        control: input('type="date"'),
        shown: format(`formatDate(${value})`),
        samples: [text("2030-01-31"), text("2030-02-28")],
      };
    case "time":
      return {
        ...stored("Time", "isoTime()"),
        control: `<Field ${named} type="datetime-local" defaultValue={toLocalInput(row?.${name})} />`,
        shown: format(`formatTime(${value})`),
        samples: [time("2030-01-31T09:30"), time("2030-02-28T17:00")],
      };
    case "enum":
      return {
        ...stored(`z.enum(${options})`, `text({ enum: ${options} })`),
        control: `<SelectField ${named} ${initial}>
            ${none}{${options}.map((option) => <option key={option} value={option}>{formatName(option)}</option>)}
          </SelectField>`,
        shown: format(`formatName(${value})`),
        samples: [text(field.options[0]), text(field.options.at(-1))],
      };
  }
}
