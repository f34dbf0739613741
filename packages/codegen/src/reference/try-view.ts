import type { RouteEntry } from "../description/describe-contract.ts";
import {
  fieldsOf,
  membersOf,
  type NamedSchemas,
  resolve,
  type Schema,
  valuesOf,
} from "../description/schema.ts";
import { type Html, html } from "./html.ts";

/** A form that sends a route's request. script.ts makes it work. */
export function tryView(route: RouteEntry, named: NamedSchemas): Html {
  const inputs = (place: "params" | "query"): Html[] =>
    fieldsOf(route[place], named).map(
      ({ name, isRequired }) => html`<label><code>${name}</code>
        <input name="${name}" data-place="${place}" autocomplete="off" ${place === "params" && isRequired && html`required`} /></label>`,
    );
  const body = route.isUpload
    ? html`<label><code>file</code><input type="file" data-place="file" required /></label>`
    : route.body &&
      html`<label>Body<textarea data-place="body" rows="5" spellcheck="false">${JSON.stringify(sampleOf(route.body, named), null, 2)}</textarea></label>`;

  return html`<details>
    <summary>Try it</summary>
    <form data-method="${route.method.toUpperCase()}" data-path="${route.path}">
      ${inputs("params")}${inputs("query")}${body}
      <button>Send</button>
      <output></output>
    </form>
  </details>`;
}

const blanks: Record<string, unknown> = { string: "", integer: 0, number: 0, boolean: false, array: [] };

/** The least that has the schema's shape, to be filled in. */
function sampleOf(schema: Schema, named: NamedSchemas): unknown {
  const [member = {}] = membersOf(resolve(schema, named));
  const first = resolve(member, named);
  if (first.type !== "object") return valuesOf(first)?.[0] ?? blanks[String(first.type)] ?? null;
  const required = fieldsOf(first, named).filter(({ isRequired }) => isRequired);
  return Object.fromEntries(required.map(({ name, schema }) => [name, sampleOf(schema, named)]));
}
