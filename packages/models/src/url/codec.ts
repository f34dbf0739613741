import type { z } from "zod";
import { fullPath, type Route } from "../define-contract.ts";
import type { FieldErrors } from "../errors.ts";
import { constantMsg } from "../language/index.ts";
import { createFieldCodec, type UrlFieldCodec, type UrlReading } from "./field.ts";

type Values = Record<string, unknown>;

/**
 * A route's params and query as a URL and back, in OpenAPI's default styles: `/notes/1,2?tag=a&tag=b`.
 * The client, the server and the mocks share it. It checks nothing that the route's schemas do.
 */
export type RouteUrlCodec = {
  fields: Map<string, UrlFieldCodec>;
  /** The path and the query. `problems` has each value that would not arrive as it is. */
  write(input: Values): { url: string; problems?: FieldErrors };
  /** `matched` is what the router found in the path. */
  read(
    url: string,
    matched: Record<string, string>,
  ): { params: Values; query: Values; problems?: FieldErrors };
};

const codecs = new WeakMap<Route, RouteUrlCodec>();

export function urlCodecOf(route: Route): RouteUrlCodec {
  const codec = codecs.get(route) ?? createUrlCodec(route);
  codecs.set(route, codec);
  return codec;
}

/** Node reads 16 KB of a request before its body. */
const maxUrlLength = 16_000;

const wouldChange = "A URL cannot carry this value unchanged. Leave it out, or move the field to a body";
const notInPath =
  'A path cannot carry null, nothing, "." or "..". Give a value, or move the field to the query';
const overlong = constantMsg(
  "A URL may be at most {max, plural, one {# character} other {# characters}}. Send less at a time",
  { max: maxUrlLength },
);

function createUrlCodec(route: Route): RouteUrlCodec {
  const template = fullPath(route);
  const [params, query] = [codecsOf(route.params), codecsOf(route.query)];
  const catchall = route.query?.def.catchall;
  const others = catchall && catchall._zod.def.type !== "never" ? createFieldCodec(catchall) : undefined;
  const isOther = (key: string): boolean =>
    !params.has(key) && !Object.hasOwn(route.body?.shape ?? {}, key) && !(route.isUpload && key === "file");

  function write(input: Values): ReturnType<RouteUrlCodec["write"]> {
    const problems: FieldErrors = {};
    const path = template.replace(/:(\w+)/g, (_, key: string) => {
      const texts = params.get(key)?.write(input[key]);
      const segment = texts?.map(encodeURIComponent).join(",") ?? "";
      // Whatever reads a URL drops such a segment, even a percent-encoded one.
      if (/^\.{0,2}$/.test(segment)) problems[key] = [texts ? notInPath : wouldChange];
      return segment;
    });

    const search = new URLSearchParams();
    const bareNames: string[] = [];
    for (const [key, value] of Object.entries(input)) {
      const field = query.get(key) ?? (isOther(key) ? others : undefined);
      const texts = field ? field.write(value) : [];
      if (!texts && value === null) bareNames.push(encodeURIComponent(key));
      else if (!texts) problems[key] = [wouldChange];
      for (const text of texts ?? []) search.append(key, text);
    }

    const url = `${path}?${[String(search), ...bareNames].filter(Boolean).join("&")}`.replace(/\?$/, "");
    if (url.length > maxUrlLength) {
      const size = (key: string): number => String(input[key]).length;
      const [longest = ""] = [...params.keys(), ...new Set(search.keys())].toSorted(
        (a, b) => size(b) - size(a),
      );
      problems[longest] = [overlong];
    }
    return { url, problems: orNone(problems) };
  }

  function read(url: string, matched: Record<string, string>): ReturnType<RouteUrlCodec["read"]> {
    const { pathname, search, searchParams } = new URL(url);
    const problems: FieldErrors = {};

    function readParam(key: string, field: UrlFieldCodec): UrlReading {
      const whole = matched[key] === undefined ? [] : [matched[key]];
      if (!field.kinds.includes("list")) return field.read(whole);
      // The router has decoded `%2C`, so only the URL tells an item's own comma from one between items.
      const segments = template.split("/");
      const segment = pathname.split("/").at(segments.indexOf(`:${key}`) - segments.length) ?? "";
      const list = field.read(segment.split(",").map(decodeItem));
      return list.problem ? field.read(whole) : list;
    }

    function readQuery(key: string): UrlReading {
      const field = query.get(key) ?? others;
      // Where both `name=` and its absence mean something else, null is the name alone.
      const isNull =
        field?.kinds.includes("null") && search.slice(1).split("&").includes(encodeURIComponent(key));
      return isNull ? { value: null } : (field?.read(searchParams.getAll(key)) ?? { value: "" });
    }

    function collect(readings: [string, UrlReading][]): Values {
      for (const [key, { problem }] of readings) if (problem) problems[key] = [problem];
      const given = readings.filter(([, { value }]) => value !== undefined);
      return Object.fromEntries(given.map(([key, { value }]) => [key, value]));
    }

    // Undeclared names matter only to a schema that takes or refuses them.
    const keys = catchall ? new Set([...query.keys(), ...searchParams.keys()]) : query.keys();
    return {
      params: collect(Array.from(params, ([key, field]) => [key, readParam(key, field)])),
      query: collect(Array.from(keys, (key) => [key, readQuery(key)])),
      problems: orNone(problems),
    };
  }

  return { fields: new Map([...params, ...query]), write, read };
}

const codecsOf = (part: z.ZodObject | undefined): Map<string, UrlFieldCodec> =>
  new Map(Object.entries(part?.shape ?? {}).map(([key, schema]) => [key, createFieldCodec(schema)]));

/** Unlike `decodeURIComponent`, this does not throw on a stray `%`. */
const decodeItem = (item: string): string =>
  new URLSearchParams(`item=${item.replace(/[+&]/g, encodeURIComponent)}`).get("item") ?? "";

const orNone = (problems: FieldErrors): FieldErrors | undefined =>
  Object.keys(problems).length > 0 ? problems : undefined;
