import {
  type AppContract,
  type Contract,
  findReservedParams,
  fullPath,
  type Route,
  type RouteInput,
  type RouteResponse,
  urlCodecOf,
} from "@repo/models";
import { msg } from "@repo/models/language";
import { z } from "zod";
import { ApiError } from "../api-error.ts";
import { type CallOptions, call } from "../call.ts";
import { checkOutgoing, invalidInput } from "../parse.ts";
import { type Answer, readAnswer } from "./answer.ts";
import { readDownload } from "./download.ts";
import { canReportProgress, type UploadProgress, uploadWithProgress } from "./upload.ts";

export type RequestOptions = CallOptions & {
  /** For uploads, in browsers. */
  onProgress?: (progress: UploadProgress) => void;
};

type Method<Input, Output> =
  Record<never, never> extends Input
    ? (input?: Input, options?: RequestOptions) => Promise<Output>
    : (input: Input, options?: RequestOptions) => Promise<Output>;

/** One method for each route. It takes the route's params, query and body as one object. */
export type Api<C extends Contract = AppContract> = {
  [Name in keyof C["routes"]]: Method<
    RouteInput<C["routes"][Name], "input">,
    RouteResponse<C["routes"][Name], "output">
  >;
};

type Settings = {
  url: string;
  token: string | undefined;
  locale?: () => string;
  timeoutMs: number;
  fetch: (url: string, init: RequestInit) => Promise<Response>;
};

type Input = Record<string, unknown>;

type Endpoint = { name: string; route: Route; reserved: Record<string, string>[] };

const settingsOf = new WeakMap<object, Settings>();

export function createApi<C extends Contract>(contract: C, settings: Settings): Api<C> {
  const addressOf = (route: Route): { method: string; path: string } => ({
    method: route.method,
    path: fullPath(route),
  });
  const addresses = Object.values(contract.routes).map(addressOf);
  const methods = Object.entries(contract.routes).map(([name, route]) => {
    let endpoint: Endpoint | undefined;
    function method(input: Input = {}, options: RequestOptions = {}): Promise<unknown> {
      endpoint ??= { name, route, reserved: findReservedParams(addressOf(route), addresses) };
      return request(settings, endpoint, input, options);
    }
    return [name, method];
  });
  // Each method checks its input and its response with the schemas that `Api` takes its types from.
  const api = Object.fromEntries(methods) as Api<C>;
  settingsOf.set(api, settings);
  return api;
}

/** The call waits `patience` times as long as usual. */
export type RouteOptions = Omit<RequestOptions, "timeoutMs"> & { patience?: number };

/** Calls any route as `api` would, whether or not its contract has it. */
export function callRoute(
  api: object,
  name: string,
  route: Route,
  input: Input,
  { patience = 1, ...options }: RouteOptions = {},
): Promise<unknown> {
  const settings = settingsOf.get(api);
  if (!settings) throw new Error("Pass the `api` that createClient made, and not a copy of it.");
  return request(settings, { name, route, reserved: [] }, input, {
    ...options,
    timeoutMs: settings.timeoutMs * patience,
  });
}

async function request(
  settings: Settings,
  endpoint: Endpoint,
  input: Input,
  options: RequestOptions,
): Promise<unknown> {
  const { name, route } = endpoint;
  const carriesFile = route.isUpload || route.isDownload;
  const { signal, timeoutMs = carriesFile ? Infinity : settings.timeoutMs, onProgress } = options;
  const url = settings.url + writeUrl(endpoint, input);
  const body = encodeBody(name, route, input);
  const init = {
    method: route.method.toUpperCase(),
    credentials: settings.token ? "omit" : "include",
    headers: {
      ...(settings.token && { authorization: `Bearer ${settings.token}` }),
      ...(settings.locale && { "accept-language": settings.locale() }),
      // A refused write may be stored and shown later. On a read, the header would cost a CORS preflight.
      ...(settings.locale && route.method !== "get" && { prefer: "translations" }),
      ...(typeof body === "string" && { "content-type": "application/json" }),
    },
  } as const;

  async function exchange(signal: AbortSignal): Promise<Answer | File> {
    try {
      if (body instanceof FormData && !route.isDownload && onProgress && canReportProgress()) {
        return await uploadWithProgress(url, { ...init, body, signal }, onProgress);
      }
      const response = await settings.fetch(url, { ...init, body, signal });
      if (route.isDownload && response.ok) return await readDownload(response);
      return { status: response.status, text: await response.text() };
    } catch (cause) {
      throw new ApiError("NETWORK", `Could not reach ${settings.url}. Check the connection.`, { cause });
    }
  }

  const answer = await call(name, { signal, timeoutMs }, exchange);
  return "status" in answer ? readAnswer(name, route, answer) : answer;
}

function writeUrl({ name, route, reserved }: Endpoint, input: Input): string {
  checkOutgoing(name, route.params, input);
  checkOutgoing(name, route.query, input);
  const { url, problems } = urlCodecOf(route).write(input);
  if (problems) throw invalidInput(name, problems);

  const taken = reserved.find((params) =>
    Object.keys(params).every((key) => String(input[key]) === params[key]),
  );
  if (!taken) return url;
  const problem = [msg("This is the path of another route. Use another value")];
  throw invalidInput(name, Object.fromEntries(Object.keys(taken).map((key) => [key, problem])));
}

// Not `instanceof`, which refuses a file that another frame or library made.
const Upload = z.object({
  file: z.custom<Blob>((file) => typeof Object(file).arrayBuffer === "function", "Must be a File or a Blob"),
});

function encodeBody(name: string, route: Route, input: Input): FormData | string | undefined {
  if (!route.isUpload) {
    const json = route.body && JSON.stringify(checkOutgoing(name, route.body, input));
    // Some proxies refuse a DELETE with a body, and to the API none is the same as an empty one.
    return route.method === "delete" && json === "{}" ? undefined : json;
  }
  const form = new FormData();
  form.set("file", Upload.parse(checkOutgoing(name, Upload, input)).file);
  return form;
}
