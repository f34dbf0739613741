import { type apiKeysContract, integrationLimits, newApiKeyId, roleTo } from "@repo/models";
import { and, eq } from "drizzle-orm";
import { AppError, type Handlers, invalidField, msg, onlyRow, type Platform, requireRole } from "#kit";
import { hashToken } from "../../../platform/access/tokens.ts";
import { apiKeys } from "../tables.ts";
import { newKeyToken } from "./token.ts";

export function apiKeysHandlers({ db, teams, broadcast }: Platform): Handlers<typeof apiKeysContract> {
  return {
    async listApiKeys({ teamId }) {
      const items = await db
        .select()
        .from(apiKeys)
        .where(eq(apiKeys.teamId, teamId))
        .orderBy(apiKeys.createdAt);
      return { items, nextCursor: null };
    },

    createApiKey: (key, { userId }) =>
      db.transaction(async (tx) => {
        const ownRole = requireRole((await teams.lock(tx, key.teamId)).get(userId), roleTo.manage);
        requireRole(ownRole, key.role);
        if (key.expiresAt && Date.parse(key.expiresAt) <= Date.now())
          throw invalidField("expiresAt", "Must be in the future");
        const max = integrationLimits.apiKeys;
        if ((await tx.$count(apiKeys, eq(apiKeys.teamId, key.teamId))) >= max)
          throw new AppError(
            "CONFLICT",
            msg("A team can have {max, number} API keys. Revoke one first.", { max }),
          );

        const token = newKeyToken();
        const values = { ...key, id: newApiKeyId(), tokenHash: hashToken(token), creatorId: userId };
        return { ...onlyRow(await tx.insert(apiKeys).values(values).returning()), token };
      }),

    revokeApiKey: ({ teamId, id }, { userId }) =>
      db.transaction(async (tx) => {
        // Under the team's lock, so that none of its writes is stored after this.
        requireRole((await teams.lock(tx, teamId)).get(userId), roleTo.manage);
        const { rowCount } = await tx
          .delete(apiKeys)
          .where(and(eq(apiKeys.teamId, teamId), eq(apiKeys.id, id)));
        if (!rowCount)
          throw new AppError("NOT_FOUND", "There is no such API key. It may have been revoked already.");
        tx.afterCommit(() => broadcast.closeSessions([id]));
      }),
  };
}
