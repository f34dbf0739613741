import { z } from "zod";
import type { Route } from "../define-contract.ts";
import { Id } from "../fields.ts";
import { lowestRole } from "../team-roles.ts";

// A route that all collections share exists twice: for a team's, and for a user's own.

type Shared = Omit<Route, "role" | "params">;

type Params<Shape extends z.core.$ZodShape> = { params: z.ZodObject<Shape> };

/** Every member gets in. What they may do there follows from each collection's roles. */
export function inTeam<const R extends Shared, Shape extends z.core.$ZodShape = Record<never, never>>(
  route: R & Partial<Params<Shape>>,
): Omit<R, "path" | "params"> &
  Pick<Route, "path"> & { role: typeof lowestRole } & Params<{ teamId: typeof Id } & NoInfer<Shape>> {
  // Without `params`, `Shape` is its default.
  const params = z.object({ teamId: Id, ...(route.params?.shape as Shape) });
  return { ...route, path: `/teams/:teamId${route.path}`, role: lowestRole, params };
}
