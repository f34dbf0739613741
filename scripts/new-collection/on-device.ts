import { reservedFilters } from "@repo/models/reserved-fields";
import { UserError } from "../local/command.ts";
import type { Field } from "./request.ts";
import { splitFlag, type View } from "./view.ts";

/** By field, the values of the rows that devices hold. Empty if they hold all. */
export type OnDevice = Record<string, (string | boolean)[]>;

/** Reads `--on-device status=open/doing`. */
export function readOnDevice(flags: string[] | undefined, fields: Field[], { restricted }: View): OnDevice {
  const onDevice: OnDevice = {};
  for (const condition of splitFlag(flags)) {
    const refuse = (problem: string): UserError => new UserError(`--on-device ${condition} ${problem}`);
    const [, name, listed] = /^(.*)=(.*)$/.exec(condition) ?? [];
    const field = fields.find((field) => field.name === name);
    if (listed === undefined) throw refuse("needs a field, = and its values, as in status=open/doing.");
    if (!field) throw refuse("names none of the fields.");
    if (field.type !== "enum" && field.type !== "boolean") throw refuse("names no enum or boolean field.");
    if (Object.hasOwn(onDevice, field.name))
      throw refuse("is the second for that field. Put a slash between its values.");
    if (Object.hasOwn(restricted, field.name))
      throw refuse("names a restricted field, which the rows on a device would give away.");
    if (reservedFilters.includes(field.name))
      throw refuse("names a field that a query cannot filter by. Rename it.");

    const options = field.type === "enum" ? field.options : ["true", "false"];
    const values = [...new Set(listed.split("/"))];
    if (!values.every((value) => options.includes(value)))
      throw refuse(`takes only the values ${options.join(", ")}.`);
    onDevice[field.name] = field.type === "enum" ? values : values.map((value) => value === "true");
  }
  return onDevice;
}
