import { isDeepStrictEqual } from "node:util";
import {
  type ClientEvent,
  type Contract,
  ErrorBody,
  type ErrorCode,
  fullPath,
  type Route,
  type TeamRole,
} from "@repo/models";
import { pascalCase } from "../names.ts";
import { inexpressible, type NamedSchemas, refTo, rewriteRefs, type Schema } from "./schema.ts";
import { createSchemaCollector } from "./schema-collector.ts";
import { findSpellings, type Spellings } from "./url-spellings.ts";

type Entry = { name: string; feature: string; summary: string };

export type RouteEntry = Entry & {
  method: Route["method"];
  /** From the API's origin. */
  path: string;
  isPublic: boolean;
  role?: TeamRole;
  isForPeople?: true;
  /** The name of the collection whose route it is. */
  collection?: string;
  isUpload: boolean;
  isDownload?: true;
  params?: Schema;
  query?: Schema;
  /** By field of `params` or `query`. */
  spellings?: Record<string, Spellings>;
  body?: Schema;
  response?: Schema;
  errors: ErrorCode[];
};

export type ClientEventEntry = Entry & {
  role?: TeamRole;
  payload: Schema;
  reply?: Schema;
  errors: ErrorCode[];
};

export type ServerEventEntry = Entry & { payload: Schema };

/** The contract as plain JSON. The documents, the reference, the clients and the baseline are made from it. */
export type Description = {
  routes: RouteEntry[];
  clientEvents: ClientEventEntry[];
  serverEvents: ServerEventEntry[];
  schemas: NamedSchemas;
};

export function describeContract(features: Record<string, Contract>): Description {
  const inputs = createSchemaCollector("input");
  const outputs = createSchemaCollector("output");
  const description: Description = { routes: [], clientEvents: [], serverEvents: [], schemas: {} };
  outputs.refer(ErrorBody, "ErrorBody");

  for (const [feature, contract] of Object.entries(features)) {
    for (const [name, route] of Object.entries(contract.routes)) {
      const title = pascalCase(name);
      description.routes.push({
        name,
        feature,
        summary: route.summary,
        method: route.method,
        path: fullPath(route),
        isPublic: route.isPublic ?? false,
        role: route.role,
        isForPeople: route.isForPeople,
        collection: route.collection,
        isUpload: route.isUpload ?? false,
        isDownload: route.isDownload,
        params: route.params && inputs.inline(route.params, `${title}Params`),
        query: route.query && inputs.inline(route.query, `${title}Query`),
        spellings: findSpellings(route),
        body: route.body && inputs.refer(route.body, `${title}Body`),
        response: route.response && outputs.refer(route.response, `${title}Response`),
        errors: ownErrors(route),
      });
    }
    for (const [name, event] of Object.entries<ClientEvent>(contract.clientEvents)) {
      description.clientEvents.push({
        name,
        feature,
        summary: event.summary,
        role: event.role,
        payload: inputs.refer(event.payload, `${pascalCase(name)}Payload`),
        reply: event.reply && outputs.refer(event.reply, `${pascalCase(name)}Reply`),
        errors: ownErrors(event),
      });
    }
    for (const [name, { summary, payload }] of Object.entries(contract.serverEvents)) {
      const title = `${pascalCase(name)}Payload`;
      description.serverEvents.push({ name, feature, summary, payload: outputs.refer(payload, title) });
    }
  }

  const eventNames = [...description.clientEvents, ...description.serverEvents].map((event) => event.name);
  outputs.named.MessageType = { type: "string", enum: eventNames, description: "Every socket event's name" };
  return joinDirections(description, inputs.named, outputs.named);
}

/** With a role come the refusals of too low a role and of an outsider. */
function ownErrors({ errors = [], role }: Route | ClientEvent): ErrorCode[] {
  return role ? [...new Set<ErrorCode>(["FORBIDDEN", "NOT_FOUND", ...errors])] : [...errors];
}

/** A schema can differ by direction: a field with a default is optional only on the way in. */
function joinDirections(description: Description, inputs: NamedSchemas, outputs: NamedSchemas): Description {
  const split = new Set<string>();
  const inputName = (name: string): string => (split.has(name) ? `${name}Input` : name);
  const asInput = (schema: Schema): Schema => rewriteRefs(schema, (name) => `${refTo(inputName(name)).$ref}`);
  const differs = ([name, schema]: [string, Schema]): boolean =>
    name in outputs && !split.has(name) && !isDeepStrictEqual(asInput(schema), outputs[name]);

  // Splitting one schema makes those that contain it differ too.
  for (let next = Object.entries(inputs).find(differs); next; next = Object.entries(inputs).find(differs)) {
    const [name] = next;
    if (`${name}Input` in { ...inputs, ...outputs }) {
      throw inexpressible(name, `it differs by direction, and the name ${name}Input is taken`);
    }
    split.add(name);
  }

  const schemas = { ...outputs };
  for (const [name, schema] of Object.entries(inputs)) schemas[inputName(name)] = asInput(schema);
  return {
    routes: description.routes.map((route) => ({
      ...route,
      params: route.params && asInput(route.params),
      query: route.query && asInput(route.query),
      body: route.body && asInput(route.body),
    })),
    clientEvents: description.clientEvents.map((event) => ({ ...event, payload: asInput(event.payload) })),
    serverEvents: description.serverEvents,
    schemas: Object.fromEntries(Object.entries(schemas).toSorted(([a], [b]) => (a < b ? -1 : 1))),
  };
}
