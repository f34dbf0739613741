import {
  type AppContract,
  type Contract,
  fullPath,
  type Route,
  type RouteInput,
  type RouteResponse,
} from "@repo/models";
import { z } from "zod";
import { ApiError } from "../api-error.ts";
import { type CallOptions, call } from "../call.ts";
import { checkOutgoing } from "../parse.ts";
import { type Answer, readAnswer } from "./answer.ts";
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
  timeoutMs: number;
  fetch: (url: string, init: RequestInit) => Promise<Response>;
};

type Input = Record<string, unknown>;

export function createApi<C extends Contract>(contract: C, settings: Settings): Api<C> {
  const methods = Object.entries(contract.routes).map(([name, route]) => [
    name,
    (input: Input = {}, options: RequestOptions = {}) => request(settings, name, route, input, options),
  ]);
  // Each method checks its input and its response with the schemas that `Api` takes its types from.
  return Object.fromEntries(methods) as Api<C>;
}

async function request(
  settings: Settings,
  name: string,
  route: Route,
  input: Input,
  { signal, timeoutMs = route.isUpload ? Infinity : settings.timeoutMs, onProgress }: RequestOptions,
): Promise<unknown> {
  const url = settings.url + pathWithQuery(name, route, input);
  const body = encodeBody(name, route, input);
  const init = {
    method: route.method.toUpperCase(),
    credentials: settings.token ? "omit" : "include",
    headers: {
      ...(settings.token && { authorization: `Bearer ${settings.token}` }),
      ...(typeof body === "string" && { "content-type": "application/json" }),
    },
  } as const;

  async function exchange(signal: AbortSignal): Promise<Answer> {
    try {
      if (body instanceof FormData && onProgress && canReportProgress()) {
        return await uploadWithProgress(url, { ...init, body, signal }, onProgress);
      }
      const response = await settings.fetch(url, { ...init, body, signal });
      return { status: response.status, text: await response.text() };
    } catch (cause) {
      throw new ApiError("NETWORK", `Could not reach ${settings.url}. Check the connection.`, { cause });
    }
  }

  return readAnswer(name, route, await call(name, { signal, timeoutMs }, exchange));
}

function pathWithQuery(name: string, route: Route, input: Input): string {
  const params = checkOutgoing(name, route.params, input);
  const path = fullPath(route).replace(/:(\w+)/g, (_, key: string) =>
    encodeURIComponent(String(params[key])),
  );

  const query = new URLSearchParams();
  for (const [key, value] of Object.entries(checkOutgoing(name, route.query, input))) {
    for (const item of [value ?? []].flat()) query.append(key, String(item));
  }
  const search = query.toString();
  return search ? `${path}?${search}` : path;
}

// Not `instanceof`, which refuses a file that another frame or library made.
const Upload = z.object({
  file: z.custom<Blob>((file) => typeof Object(file).arrayBuffer === "function", "Must be a File or a Blob"),
});

function encodeBody(name: string, route: Route, input: Input): FormData | string | undefined {
  if (!route.isUpload) return route.body && JSON.stringify(checkOutgoing(name, route.body, input));
  const form = new FormData();
  form.set("file", Upload.parse(checkOutgoing(name, Upload, input)).file);
  return form;
}
