import { parseArgs } from "node:util";
// Not the whole package, which would load the project's own models, finished or not.
import { labelOf } from "@repo/models/labels";
import { reservedFields } from "@repo/models/reserved-fields";
import { UserError } from "../local/command.ts";
import { type OnDevice, readOnDevice } from "./on-device.ts";
import { readView, type View, type ViewFlags } from "./view.ts";

const PLAIN_TYPES = ["text", "long-text", "int", "number", "boolean", "date", "time", "enum"] as const;
const TYPES = [...PLAIN_TYPES, "ref", "parent", "member", "members", "file", "files"] as const;

export type Field = {
  name: string;
  type: (typeof TYPES)[number];
  /** An enum's. */
  options: string[];
  /** The name of the collection that a `ref` or `parent` names. */
  target?: string;
  isOptional: boolean;
};

/** Whether it holds a value of its own, and does not name a row, a person or a file. */
export const isPlain = ({ type }: Field): boolean => PLAIN_TYPES.some((plain) => plain === type);

export const isList = ({ type }: Field): boolean => type === "members" || type === "files";

export const labelFor = (field: Field): string => labelOf(field.name, { holdsIds: !isPlain(field) });

/** A change cannot then say which values it expects, so the collection cannot ask on a conflict. */
export const isNamedExpected = ({ name }: Field): boolean => name === "expected";

export type Request = {
  name: string;
  scope: "team" | "user";
  fields: Field[];
  onDevice: OnDevice;
  hasHistory: boolean;
} & View;

const USAGE = `Usage: pnpm new:collection <name> <field:type[:optional]>... [--scope team|user] [--history]
    [--visible-to <member field>,...] [--restrict <field>=<role>,...] [--on-device <field>=<value>/...]
  as in pnpm new:collection parcels label:text weight:int state:enum:packed/sent dueOn:date:optional
  or pnpm new:collection scans parcelId:parent:parcels courierId:member photos:files --visible-to courierId
Types: ${TYPES.join(", ")}`;

const TAKEN_NAMES: [reason: string, names: string[]][] = [
  ["every collection uses", reservedFields],
  ["Postgres has in every table", ["tableoid", "xmin", "xmax", "cmin", "cmax", "ctid"]],
  ["every object has", [...Object.getOwnPropertyNames(Object.prototype), "toJSON"]],
  ["drizzle has in every table", ["getSQL", "enableRLS", "shouldOmitSQLParens"]],
  // A control hides the member of its form that has the same name.
  ["a form needs for itself", ["ownerDocument", "parentNode", "nodeName", "nodeType", "tagName"]],
];

/** Reads the command's arguments, or throws what is wrong with them. */
export function readRequest(args: string[]): Request {
  const { values, positionals } = parse(args);
  const [name, ...specs] = positionals;
  const { scope } = values;
  if (scope !== "team" && scope !== "user") throw new UserError(`The scope is team or user, not "${scope}".`);
  if (!name || specs.length === 0) throw new UserError(USAGE);

  const fields = specs.map((spec) => readField(spec, scope));
  const repeated = findRepeat(fields.map((field) => field.name));
  if (repeated) throw new UserError(`The field ${repeated} is given twice. Remove or rename one.`);
  const label = findRepeat(fields.map(labelFor));
  if (label) throw new UserError(`Two fields would both be labelled "${label}". Rename one.`);
  if (fields.some(isList) && fields.some(isNamedExpected)) {
    throw new UserError(
      "A collection with members or files needs the name expected for itself. Rename that field.",
    );
  }
  checkTargets(name, fields);
  const view = readView(values, scope, fields);
  const onDevice = readOnDevice(values["on-device"], fields, view);
  return { name, scope, fields, ...view, onDevice, hasHistory: values.history };
}

function checkTargets(collection: string, fields: Field[]): void {
  const [, second] = fields.filter(({ type }) => type === "parent");
  if (second) {
    throw new UserError(
      `A collection has at most one parent. Make the second ${second.name}:ref:${second.target}.`,
    );
  }
  for (const { name, type, isOptional } of fields.filter(({ target }) => target === collection)) {
    const wayOut = `Use ${name}:ref:${collection}:optional.`;
    if (type === "parent") throw new UserError(`A collection cannot be its own parent. ${wayOut}`);
    if (!isOptional)
      throw new UserError(`The first of the ${collection} would have no other to name. ${wayOut}`);
  }
}

function parse(args: string[]): {
  values: ViewFlags & { scope: string; history: boolean; "on-device"?: string[] };
  positionals: string[];
} {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        scope: { type: "string", default: "team" },
        history: { type: "boolean", default: false },
        "visible-to": { type: "string", multiple: true },
        restrict: { type: "string", multiple: true },
        "on-device": { type: "string", multiple: true },
      },
    });
  } catch {
    throw new UserError(USAGE);
  }
}

function readField(spec: string, scope: Request["scope"]): Field {
  const refuse = (problem: string): UserError => new UserError(`The field "${spec}" ${problem}`);
  const [name = "", typeName, ...rest] = spec.split(":");

  if (!/^[a-z][a-zA-Z0-9]{0,29}$/.test(name)) {
    throw refuse("needs a name of up to 30 letters and digits, in camel case, as in dueOn.");
  }
  for (const [reason, names] of [...TAKEN_NAMES, ["every collection uses", [`${scope}Id`]] as const]) {
    if (findRepeat([...names, name])) throw refuse(`has a name that ${reason}. Choose another.`);
  }

  const type = TYPES.find((type) => type === typeName);
  if (!type) {
    const problem = typeName ? "has an unknown type" : `needs a type, as in ${name}:text`;
    throw refuse(`${problem}. The types are ${TYPES.join(", ")}.`);
  }
  if (type.startsWith("member") && scope === "user") {
    throw refuse(
      "names people of a team, and rows in the scope user have none. Remove it, or use --scope team.",
    );
  }

  const target = type === "ref" || type === "parent" ? (rest.shift() ?? "") : undefined;
  if (target === "" || target === "optional")
    throw refuse(`needs the collection that it names, as in ${name}:${type}:parcels.`);

  const options = type === "enum" ? (rest.shift() ?? "").split("/") : [];
  const areWords = options.every((option) => /^[\p{L}\p{N}]([-_ ]?[\p{L}\p{M}\p{N}])*$/u.test(option));
  if (!areWords || findRepeat(options) || options.join() === "optional") {
    throw refuse(`needs its options, each once, as words between slashes, as in ${name}:enum:packed/sent.`);
  }

  const isOptional = rest.join(":") === "optional";
  if (rest.length > 0 && !isOptional)
    throw refuse(`ends in ":${rest.join(":")}". Only :optional may follow its type.`);
  return { name, type, options, target, isOptional };
}

/** In any case, since two such names can make the same column or label. */
function findRepeat(names: readonly string[]): string | undefined {
  const folded = names.map((name) => name.toLowerCase());
  return names.find((name, index) => folded.indexOf(name.toLowerCase()) !== index);
}
