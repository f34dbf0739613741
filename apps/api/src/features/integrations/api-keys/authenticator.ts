import { isApiKey } from "@repo/models";
import { AppError, type Platform } from "#kit";
import type { Authenticator } from "../../../core/session.ts";
import { hashToken } from "../../../platform/access/tokens.ts";
import { findLiveIds, findLiveKey, noteUse, useNotedEveryMs } from "./repository.ts";
import { isKeyToken } from "./token.ts";

const isSession = (id: string): boolean => !isApiKey(id);

/** Answers for API keys, and leaves the rest to `sessions`. Nothing is cached, so a revoked key is refused at once. */
export function withApiKeys({ db }: Platform): (sessions: Authenticator) => Authenticator {
  return (sessions) => ({
    async authenticate(credentials, http) {
      if (!("token" in credentials && isKeyToken(credentials.token)))
        return sessions.authenticate(credentials, http);

      const token = hashToken(credentials.token);
      const key = await findLiveKey(db, token);
      if (!key) throw new AppError("UNAUTHORIZED", "This API key is wrong, has expired or has been revoked.");
      const { id, lastUsedAt } = key;
      if (!lastUsedAt || Date.now() - Date.parse(lastUsedAt) > useNotedEveryMs) await noteUse(db, [id]);
      return { id, userId: id, token, credential: "api-key" };
    },

    async extendSessions(ids) {
      await sessions.extendSessions(ids.filter(isSession));
      await noteUse(db, ids.filter(isApiKey));
    },

    async findEndedSessionIds(ids) {
      const keyIds = ids.filter(isApiKey);
      const endedKeys = new Set(keyIds).difference(new Set(await findLiveIds(db, keyIds)));
      return endedKeys.union(await sessions.findEndedSessionIds(ids.filter(isSession)));
    },
  });
}
