import { z } from "zod";

/** Values by field, where only their collection knows the types. The mark lets the generated clients take any JSON. */
export const FieldValues = z.record(z.string(), z.unknown().meta({ "x-any": true }));
export type FieldValues = z.infer<typeof FieldValues>;
