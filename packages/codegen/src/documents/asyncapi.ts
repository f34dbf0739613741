import type { ClientEventEntry, Description, ServerEventEntry } from "../description/describe-contract.ts";
import { eventErrors } from "../description/errors.ts";
import { explainRole } from "../description/roles.ts";
import { rewriteRefs, type Schema } from "../description/schema.ts";
import { project } from "../project.ts";

const howToConnect = `socket.io 4, at its default path. Each channel is an event, with one object as its payload.
A reply is the event's acknowledgement. Operations are named from the server's side: it receives what clients emit.`;

export function buildAsyncApi(description: Description, apiUrl: string): object {
  const { clientEvents, serverEvents, schemas } = rewriteRefs(description, schemaRef);
  const { host, protocol } = new URL(apiUrl);

  return {
    asyncapi: "3.0.0",
    info: { title: `${project.title} events`, version: project.version, description: howToConnect },
    defaultContentType: "application/json",
    servers: {
      api: {
        host,
        pathname: "/socket.io/",
        protocol: protocol === "https:" ? "wss" : "ws",
        security: [{ $ref: "#/components/securitySchemes/token" }],
      },
    },
    channels: Object.fromEntries([
      ...clientEvents.map((event) => [event.name, channel(event, replyMessage(event))]),
      ...serverEvents.map((event) => [event.name, channel(event)]),
    ]),
    operations: Object.fromEntries([
      ...clientEvents.map((event) => [
        event.name,
        {
          action: "receive",
          ...operation(event),
          description: explainRole(event),
          "x-role": event.role,
          reply: messageIn(event, "reply"),
        },
      ]),
      ...serverEvents.map((event) => [event.name, { action: "send", ...operation(event) }]),
    ]),
    components: {
      schemas,
      securitySchemes: {
        token: {
          type: "apiKey",
          in: "password",
          description: "The REST API's bearer token, as `auth: { token }` in the handshake, or its cookie.",
        },
      },
    },
  };
}

const schemaRef = (name: string): string => `#/components/schemas/${name}`;

function channel({ name, summary, payload }: ServerEventEntry, reply?: object): object {
  return { address: name, messages: { event: { name, summary, payload }, ...(reply && { reply }) } };
}

function operation(event: ServerEventEntry): object {
  return { summary: event.summary, tags: [{ name: event.feature }], ...messageIn(event, "event") };
}

function messageIn({ name }: ServerEventEntry, message: "event" | "reply"): object {
  const $ref = `#/channels/${encodeURIComponent(name.replaceAll("/", "~1"))}`;
  return { channel: { $ref }, messages: [{ $ref: `${$ref}/messages/${message}` }] };
}

function replyMessage(event: ClientEventEntry): object {
  const outcome = (ok: boolean, key: string, schema: Schema): Schema => ({
    type: "object",
    properties: { ok: { type: "boolean", const: ok }, [key]: schema },
    required: ["ok", key],
  });
  return {
    name: `${event.name} reply`,
    description: `May fail with ${eventErrors(event).join(", ")}.`,
    payload: {
      oneOf: [
        outcome(true, "data", event.reply ?? { type: "null" }),
        outcome(false, "error", { $ref: schemaRef("ErrorBody") }),
      ],
    },
  };
}
