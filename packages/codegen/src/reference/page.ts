import { ErrorCode, errorStatus } from "@repo/models";
import type { Description } from "../description/describe-contract.ts";
import { type NamedSchemas, refTo } from "../description/schema.ts";
import { project } from "../project.ts";
import { badge, clientEventView, type EntryView, routeView, serverEventView } from "./entry-view.ts";
import { type Html, html, prose } from "./html.ts";
import { fieldsView, typeView } from "./schema-view.ts";

/** The page at `/docs`. It loads only `/docs/style.css` and `/docs/script.js`. */
export function renderReference(description: Description, apiUrl: string): string {
  const { routes, clientEvents, serverEvents, schemas } = description;
  const entries = [
    ...routes.map((route) => routeView(route, schemas)),
    ...clientEvents.map((event) => clientEventView(event, schemas)),
    ...serverEvents.map((event) => serverEventView(event, schemas)),
  ];
  const features = [...Map.groupBy(entries, (entry) => entry.feature)];

  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${project.title} API reference</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="/docs/style.css" />
        <script type="module" src="/docs/script.js"></script>
      </head>
      <body>
        ${navigation(features)}
        <main>
          ${introduction(apiUrl)}
          ${features.map(
            ([feature, views]) =>
              html`<h2 id="feature-${feature}">${feature}</h2>${views.map((view) => view.markup)}`,
          )}
          ${errorsSection(schemas)} ${schemasSection(schemas)}
        </main>
      </body>
    </html>`.markup;
}

function navigation(features: [string, EntryView[]][]): Html {
  const link = ({ name, kind }: EntryView): Html => html`<a href="#${name}">${badge(kind)} ${name}</a>`;
  return html`<nav aria-label="Contents">
    <a class="heading" href="#top">Overview</a>
    ${features.map(
      ([feature, views]) =>
        html`<a class="heading" href="#feature-${feature}">${feature}</a>${views.map(link)}`,
    )}
    <a class="heading" href="#errors">Errors</a>
    <a class="heading" href="#schemas">Schemas</a>
  </nav>`;
}

function introduction(apiUrl: string): Html {
  return html`<h1 id="top">${project.title} API</h1>
    <p>
      Every route and socket event of <code>${apiUrl}</code>. For tools, the same is in
      <a href="/openapi.json">openapi.json</a> and <a href="/asyncapi.json">asyncapi.json</a>.
    </p>
    <dl class="fields overview">
      <div><dt>Routes</dt><dd>${prose(
        "Take and return JSON. Send the token from signing up or in as `Authorization: Bearer <token>`; browsers use the session cookie.",
      )}</dd></div>
      <div><dt>Socket</dt><dd>${prose(
        "socket.io 4 at its default path, with `auth: { token }` in the handshake.",
      )}</dd></div>
      <div><dt>${badge("emit")}</dt><dd>${prose(
        "An event that you send. It is acknowledged with `{ ok: true, data }` or `{ ok: false, error }`.",
      )}</dd></div>
      <div><dt>${badge("on")}</dt><dd>An event that the server sends.</dd></div>
      <div><dt>Fields</dt><dd>${prose(
        "A name that ends in `?` may be left out. Ignore fields and events that you do not know.",
      )}</dd></div>
      <div><dt><label for="token">Token</label></dt><dd>
        <input id="token" type="password" autocomplete="off" aria-describedby="token-note" />
        <p id="token-note">For <b>Try it</b>, under each route: an API key, or the token that <a href="#signIn">signIn</a> answers with. The requests are real. This page does not store the token.</p>
      </dd></div>
    </dl>`;
}

function errorsSection(schemas: NamedSchemas): Html {
  const statuses = [...Map.groupBy(ErrorCode.options, (code) => errorStatus[code])].map(
    ([status, codes]) => html`<div><dt>${status}</dt><dd><code>${codes.join(", ")}</code></dd></div>`,
  );
  return html`<h2 id="errors">Errors</h2>
    <article>
      <p>
        Failed requests and replies have one shape. A route or event lists only its own errors: any of them can
        also be refused for bad input, a missing sign-in, a rate limit or a fault of the server.
      </p>
      ${fieldsView(refTo("ErrorBody"), schemas)}
      <h4>Codes by status</h4>
      <dl class="fields">${statuses}</dl>
    </article>`;
}

function schemasSection(schemas: NamedSchemas): Html {
  const articles = Object.entries(schemas).map(
    ([name, schema]) => html`<article id="schema-${name}">
      <h3><code>${name}</code></h3>
      ${schema.description && html`<p>${prose(schema.description)}</p>`}
      ${fieldsView(schema, schemas) || html`<p><code class="type">${typeView(schema)}</code></p>`}
    </article>`,
  );
  return html`<h2 id="schemas">Schemas</h2>${articles}`;
}
