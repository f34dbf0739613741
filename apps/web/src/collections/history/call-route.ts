import type { Api, CallOptions } from "@repo/client";

type Call<Answer> = (input: object, options?: CallOptions) => Promise<Answer>;

/** One of a collection's routes, for code that knows its name only at run time. */
export const routeOf = <Answer>(api: Api, name: string): Call<Answer> => Reflect.get(api, name);
