import { describeFieldErrors, toFieldErrors } from "@repo/models";
import type { z } from "zod";
import { show, type Verdict, verdict } from "./verdict.ts";

export function toMatchSchema(received: unknown, schema: z.ZodType): Verdict {
  const { error } = schema.safeParse(received);
  const problems = error ? `${describeFieldErrors(toFieldErrors(error))}\n` : "";
  return verdict(
    !error,
    `a valid ${schema.meta()?.id ?? "value"}`,
    () => `${problems}Received ${show(received)}`,
  );
}
