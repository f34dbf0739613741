import type { BetterAuthPlugin } from "better-auth";
import { createAuthMiddleware } from "better-auth/api";
import { z } from "zod";

const paths = ["/sign-up/email", "/sign-in/email", "/request-password-reset"];

/**
 * Better Auth checks addresses with `z.email()`, which refuses many that work, and has no setting for it. So its
 * check is shown a stand-in, while it finds and stores the real address, which the contract has checked.
 */
export const anyAddress: BetterAuthPlugin = {
  id: "any-address",
  hooks: {
    before: [
      {
        matcher: ({ path }) => paths.includes(path ?? ""),
        handler: createAuthMiddleware(async ({ body, context: { internalAdapter: real } }) => {
          const email: string = body.email;
          if (z.email().safeParse(email).success) return;

          const internalAdapter: Partial<typeof real> = {
            findUserByEmail: (_, options) => real.findUserByEmail(email, options),
            createUser: (user, source) => real.createUser({ ...user, email }, source),
          };
          // Merged into the context of this call only.
          return { context: { body: { email: "stand-in@example.invalid" }, context: { internalAdapter } } };
        }),
      },
    ],
  },
};
