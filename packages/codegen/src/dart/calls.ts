import type { ClientEventEntry, Description, RouteEntry } from "../description/describe-contract.ts";
import { summaryWithRole } from "../description/roles.ts";
import { fieldsOf, nameOf, type Schema } from "../description/schema.ts";
import { type DartField, toDartField, toParameter, variablesOf } from "./fields.ts";
import { block, checkDistinct, doc, header, identifier, indent, literal, titleCase } from "./syntax.ts";
import { type DartTypes, spell, unlessNull } from "./types.ts";

type Method = { name: string; lines: string[] };

/** calls.dart: a method for each route, event and collection. */
export function renderCalls({ routes, clientEvents, serverEvents }: Description, types: DartTypes): string {
  const listeners = serverEvents.map(({ name: event, summary, payload }) => {
    const [name, { type, reader }] = [identifier(`on.${event}`), answerOf(payload, event, types)];
    return {
      name,
      lines: [...doc(summary), `Stream<${type}> get ${name} => listen(${literal(event)}, ${reader});`],
    };
  });

  return `${header}
import "connection.dart";
import "follow.dart";
import "http.dart";
import "models.dart";

/// Each method takes its route's params, query and body as named arguments.
class ApiRoutes {
  final ApiHttp _http;
  ApiRoutes(this._http);
${renderMethods(
  "of the routes",
  routes.map((route) => routeMethod(route, types)),
)}
}

/// A method for each event to send, and a stream for each that the server sends.
class ApiSocket extends ApiConnection {
  ApiSocket(super.transport, super.url, super.token, super.timeout);
${renderMethods("of the events", [...clientEvents.map((event) => emitMethod(event, types)), ...listeners])}
}

/// Each stream gives all of a collection's rows, the oldest first, and again after every change.
class ApiCollections {
  final ApiHttp _http;
  final ApiConnection _socket;
  ApiCollections(this._http, this._socket);
${renderMethods(
  "of the collections",
  routes.flatMap((route) => followMethod(route, routes, types)),
)}
}
`;
}

function renderMethods(owner: string, methods: Method[]): string {
  checkDistinct(
    owner,
    methods.map(({ name }) => name),
  );
  return indent(methods.flatMap(({ lines }) => ["", ...lines])).join("\n");
}

function argumentsOf(schema: Schema | undefined, title: string, types: DartTypes): DartField[] {
  const place = { owner: nameOf(schema ?? {}) ?? titleCase(title), isReceived: false };
  return fieldsOf(schema, types.named).map((field) => toDartField(field, types, place));
}

const toMap = (fields: DartField[]): string => `{${fields.map(({ write }) => write).join(", ")}}`;

function answerOf(
  schema: Schema | undefined,
  title: string,
  types: DartTypes,
): { type: string; reader: string } {
  if (!schema) return { type: "void", reader: "(_) {}" };
  const type = types.typeOf(schema, { owner: titleCase(title), field: "answer", isReceived: true });
  const read = type.isNullable ? unlessNull(type.read, "$json") : type.read("$json");
  return { type: spell(type), reader: `($json) => ${read}` };
}

function signature(returns: string, name: string, fields: DartField[], more: string[] = []): string[] {
  const variables = variablesOf(fields);
  checkDistinct(
    name,
    variables.map((variable) => variable.name),
  );
  const parameters = [...variables.map((variable) => toParameter(variable, `${variable.type} `)), ...more];
  return parameters.length > 0
    ? block(`${returns} ${name}({`, parameters, "}) =>")
    : [`${returns} ${name}() =>`];
}

function routeMethod(route: RouteEntry, types: DartTypes): Method {
  const name = identifier(route.name);
  const places = (["params", "query", "body"] as const).flatMap((place) =>
    route[place] ? { place, fields: argumentsOf(route[place], route.name, types) } : [],
  );
  const { type, reader } = route.isDownload
    ? { type: "ApiFile", reader: undefined }
    : answerOf(route.response, route.name, types);
  const mutating = places.find(({ fields }) =>
    variablesOf(fields).some(({ name }) => name === "mutationAttempt"),
  );

  const request = [
    literal(route.method.toUpperCase()),
    literal(route.path),
    ...places.map(({ place, fields }) => `${place}: ${toMap(fields)}`),
    ...(route.spellings ? [`spellings: ${literal(route.spellings)}`] : []),
    ...(route.isUpload ? ["file: file"] : []),
    ...(mutating ? ["isMutation: true"] : []),
    ...(reader ? [`read: ${reader}`] : []),
  ];
  const fields = places.flatMap(({ fields }) => fields);
  return {
    name,
    lines: [
      ...doc(summaryWithRole(route)),
      ...signature(`Future<${type}>`, name, fields, route.isUpload ? ["required ApiFile file"] : []),
      ...indent(block("_http.call(", request, ");")),
    ],
  };
}

function emitMethod(event: ClientEventEntry, types: DartTypes): Method {
  const name = identifier(event.name);
  const fields = argumentsOf(event.payload, event.name, types);
  const { type, reader } = answerOf(event.reply, event.name, types);
  return {
    name,
    lines: [
      ...doc(summaryWithRole(event)),
      ...signature(`Future<${type}>`, name, fields),
      `  this.emit(${literal(event.name)}, ${toMap(fields)}, ${reader});`,
    ],
  };
}

/** For the route that lists a collection, which is the one that has `/changes` under it. */
function followMethod(route: RouteEntry, routes: RouteEntry[], types: DartTypes): Method[] {
  const { collection, method, path, params, response } = route;
  const items = fieldsOf(response, types.named).find(({ name }) => name === "items")?.schema.items;
  if (!collection || method !== "get" || !items || !routes.some((other) => other.path === `${path}/changes`))
    return [];

  const name = identifier(collection);
  const fields = argumentsOf(params, route.name, types);
  const { type, reader } = answerOf(items, collection, types);
  const source = [literal(path), toMap(fields), literal(`${collection}.changed`)].join(", ");
  return [
    {
      name,
      lines: [
        ...signature(`Stream<List<${type}>>`, name, fields),
        `  $follow(_http, _socket, ${source}, ${reader});`,
      ],
    },
  ];
}
