import { type ErrorCode, errorStatus } from "@repo/models";
import type { ClientEventEntry, RouteEntry, ServerEventEntry } from "../description/describe-contract.ts";
import { explainRole } from "../description/roles.ts";
import { fieldsOf, type NamedSchemas, nameOf, type Schema } from "../description/schema.ts";
import { explainSpellings } from "../description/url-spellings.ts";
import { type Html, html, prose } from "./html.ts";
import { fieldsView, typeView } from "./schema-view.ts";
import { tryView } from "./try-view.ts";

/** A route or an event, as the page lists it. `kind` is an HTTP method, `emit` or `on`. */
export type EntryView = { name: string; feature: string; kind: string; markup: Html };

export function routeView(route: RouteEntry, named: NamedSchemas): EntryView {
  const file: Schema = { properties: { file: { format: "file" } }, required: ["file"] };
  const callers = route.isPublic ? "No sign-in needed" : explainRole(route);
  const tags = html`<code>api.${route.name}()</code> ${callers && html`<b>${callers}</b>`}`;

  return entryView(route, route.method, route.path, [
    html`<p class="tags">${tags}</p>`,
    route.params && part("Path", route.params, named),
    route.query && part("Query", explainQuery(route, named), named),
    route.isUpload ? part("Multipart body", file, named) : route.body && part("Body", route.body, named),
    route.response
      ? part("Response", route.response, named)
      : html`<h4>Response <span>${route.isDownload ? "200, a file" : "204, empty"}</span></h4>`,
    errorsView(route.errors),
    tryView(route, named),
  ]);
}

function explainQuery({ query, spellings }: RouteEntry, named: NamedSchemas): Schema {
  const fields = fieldsOf(query, named).map(({ name, schema }) => [
    name,
    { ...schema, description: explainSpellings(name, schema.description, spellings?.[name]) },
  ]);
  return { ...query, properties: Object.fromEntries(fields) };
}

export function clientEventView(event: ClientEventEntry, named: NamedSchemas): EntryView {
  return entryView(event, "emit", event.name, [
    event.role && html`<p class="tags"><b>${explainRole(event)}</b></p>`,
    part("Payload", event.payload, named),
    event.reply ? part("Reply", event.reply, named) : html`<h4>Reply <span>null</span></h4>`,
    errorsView(event.errors),
  ]);
}

export function serverEventView(event: ServerEventEntry, named: NamedSchemas): EntryView {
  return entryView(event, "on", event.name, [part("Payload", event.payload, named)]);
}

export const badge = (kind: string): Html => html`<span class="badge ${kind}">${kind}</span>`;

function entryView(
  { name, feature, summary }: RouteEntry | ServerEventEntry,
  kind: string,
  address: string,
  parts: (Html | undefined)[],
): EntryView {
  const markup = html`<article id="${name}">
    <h3>${badge(kind)} <a href="#${name}"><code>${address}</code></a></h3>
    <p>${prose(summary)}</p>
    ${parts}
  </article>`;
  return { name, feature, kind, markup };
}

function part(title: string, schema: Schema, named: NamedSchemas): Html {
  return html`<h4>${title} ${nameOf(schema) && html`<code>${typeView(schema)}</code>`}</h4>
    ${fieldsView(schema, named)}`;
}

function errorsView(codes: ErrorCode[]): Html | undefined {
  if (codes.length === 0) return undefined;
  const links = codes.map((code) => html`<a href="#errors"><code>${errorStatus[code]} ${code}</code></a>`);
  return html`<h4>Errors ${links}</h4>`;
}
