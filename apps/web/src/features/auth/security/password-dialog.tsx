import type { ComponentProps, ReactNode } from "react";
import type { z } from "zod";
import { IdentityDialog } from "./confirm-identity.tsx";
import { type Proof, SecurityStore } from "./security-store.ts";

/** For a route that wants the password of any account that has one, however new its session is. */
export function PasswordDialog<Schema extends z.ZodType<Proof>>(
  props: ComponentProps<typeof IdentityDialog<Schema>>,
): ReactNode {
  const hasPassword = SecurityStore.useSelect((state) => state.methods?.hasPassword);
  return <IdentityDialog {...props} knownNeed={hasPassword ? "password" : undefined} />;
}
