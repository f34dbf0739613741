import { type Field, isList } from "./request.ts";
import type { Target } from "./targets.ts";

/** The code for one field, for each place that it shows in. */
export type FieldCode = {
  schema: string;
  /** In a form that has `t` and `labels`, and default values in `row`. */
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

const inList = ({ typed, stored }: Sample): Sample => ({ typed: `[${typed}]`, stored: `[${stored}]` });
const noItems: Sample = { typed: "[]", stored: "[]" };
const me: Sample = { typed: "me.name", stored: "me.id" };
const newFile: Sample = { typed: 'new File(["Hello"], "notes.txt")', stored: '{ name: "notes.txt" }' };

/** A file that a mock's row can have without an upload. */
export const describedFile = '{ id: crypto.randomUUID(), name: "plan.txt", type: "text/plain", size: 5 }';

type Names = {
  /** The list of an enum's options. */
  options: string;
  /** The new collection's store. */
  store: string;
  /** What a `ref` or `parent` names, unless that is the new collection itself. */
  target?: Target;
};

/** With `held`, the samples are among those values, so that the tests' rows stay on the device. */
export function codeOf(
  field: Field,
  { options, store, target }: Names,
  held?: (string | boolean)[],
): FieldCode {
  const { name, isOptional } = field;
  const value = `row.${name}`;
  const named = `name="${name}" label={t(labels.${name})}${isOptional || isList(field) ? ' hint={t("Optional")}' : ""}`;
  const initial = `defaultValue={row.${name}${isOptional ? ' ?? ""' : ""}}`;
  const input = (more: string): string => `<Field ${named} ${more} ${initial} />`;
  const none = isOptional ? '<option value="">{t("None")}</option>' : "";
  const format = (expression: string): string =>
    isOptional ? `${value} === null ? null : ${expression}` : expression;
  const nullable = (schema: string): string => (isOptional ? `${schema}.nullable()` : schema);
  const picker = (component: string, more = ""): string =>
    `<${component} ${named} ${more} defaultValue={${value}} />`;
  const ifSet = (element: string): string => (isOptional ? `${value} && ${element}` : element);
  const filled = (sample: Sample): [Sample, Sample] => [
    isOptional ? { typed: '""', stored: "null" } : sample,
    sample,
  ];
  const ends = (all: unknown[], toSample: (value: string) => Sample): [Sample, Sample] => [
    toSample(String((held ?? all)[0])),
    toSample(String((held ?? all).at(-1))),
  ];

  switch (field.type) {
    case "text":
      return {
        schema: isOptional ? "nullableLine(200)" : "requiredLine(200)",
        control: input('autoComplete="off"'),
        shown: value,
        samples: [text("First"), text("Second")],
      };
    case "long-text":
      return {
        schema: nullable("longText(10_000)"),
        control: `<TextAreaField ${named} ${initial} />`,
        shown: value,
        samples: [text("One line\nand another"), text("Rewritten")],
      };
    case "int":
      return {
        schema: nullable("Int32"),
        control: input('type="number"'),
        shown: format(`formatNumber(${value})`),
        samples: [number(1), number(2)],
      };
    case "number":
      return {
        schema: nullable("z.number()"),
        control: input('type="number" step="any"'),
        shown: format(`formatNumber(${value})`),
        samples: [number(1.5), number(2.5)],
      };
    case "boolean":
      return {
        schema: nullable("z.boolean()"),
        control: isOptional
          ? `<SelectField ${named} defaultValue={String(row.${name} ?? "")}>
              ${none}<option value="true">{t("Yes")}</option><option value="false">{t("No")}</option>
            </SelectField>`
          : `<SwitchField ${named} defaultChecked={row.${name}} />`,
        shown: format(`${value} ? t("Yes") : t("No")`),
        samples: ends([false, true], (is) => ({ typed: isOptional ? quote(is) : is, stored: is })),
      };
    case "date":
      return {
        schema: nullable("Day"),
        control: input('type="date"'),
        shown: format(`formatDate(${value})`),
        samples: [text("2030-01-31"), text("2030-02-28")],
      };
    case "time":
      return {
        schema: nullable("Time"),
        control: `<Field ${named} type="datetime-local" defaultValue={toLocalInput(row.${name})} />`,
        shown: format(`formatTime(${value})`),
        samples: [time("2030-01-31T09:30"), time("2030-02-28T17:00")],
      };
    case "enum":
      return {
        schema: nullable(`z.enum(${options})`),
        control: `<SelectField ${named} ${initial}>
            ${none}{${options}.map((option) => <option key={option} value={option}>{t(formatName(option))}</option>)}
          </SelectField>`,
        shown: format(`t(formatName(${value}))`),
        samples: ends(field.options, text),
      };
    case "ref":
    case "parent": {
      const from = `store={${target?.store.name ?? store}}`;
      return {
        schema: nullable(`${field.type}(${target?.model.name ?? quote(field.target)})`),
        control: picker("RefField", from),
        shown: ifSet(`<RowName ${from} id={${value}} />`),
        samples: filled(
          target ? { typed: target.typed, stored: target.id } : { typed: '""', stored: "null" },
        ),
      };
    }
    case "member":
      return {
        schema: nullable("member()"),
        control: picker("MemberField"),
        shown: ifSet(`<MemberName id={${value}} />`),
        samples: filled(me),
      };
    case "members":
      return {
        schema: "members()",
        control: picker("MembersField"),
        shown: `${value}.length > 0 ? <MemberNames ids={${value}} /> : null`,
        samples: [noItems, inList(me)],
      };
    case "file":
      return {
        schema: nullable("file()"),
        control: picker("FileField", `store={${store}}`),
        shown: isOptional ? `${value}?.name ?? null` : `${value}.name`,
        samples: [{ ...newFile, stored: isOptional ? "null" : describedFile }, newFile],
      };
    case "files":
      return {
        schema: "files()",
        control: picker("FilesField", `store={${store}}`),
        shown: `${value}.length > 0 ? formatNumber(${value}.length) : null`,
        samples: [noItems, inList(newFile)],
      };
  }
}

/** For a restricted field, which is absent below its role. */
export const ifAllowed = ({ name }: Field, code: FieldCode): FieldCode => ({
  ...code,
  control: `{canUse("${name}") && (${code.control})}`,
  shown: `row.${name} == null ? null : ${code.shown.replace(`row.${name} === null ? null : `, "")}`,
});
