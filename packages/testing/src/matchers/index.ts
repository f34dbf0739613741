import { expect } from "vitest";
import type { z } from "zod";
import { toBeApiError } from "./api-error.ts";
import { toReceiveEvent } from "./event.ts";
import { toHaveHeader, toHaveJsonPath, toHaveStatus } from "./response.ts";
import { toMatchSchema } from "./schema.ts";

declare module "vitest" {
  interface Matchers<R, T> {
    toHaveStatus(status: number): Promise<void>;
    toHaveHeader(name: string, value?: unknown): R;
    toHaveJsonPath(path: string, value?: unknown): Promise<void>;
    toMatchSchema(schema: z.ZodType): R;
    /** Must be awaited on a `Response`. */
    toBeApiError(code: string, partial?: object): R | Promise<void>;
    toReceiveEvent(name: string, partial?: object, options?: { timeoutMs?: number }): Promise<void>;
  }
}

expect.extend({ toHaveStatus, toHaveHeader, toHaveJsonPath, toMatchSchema, toBeApiError, toReceiveEvent });
