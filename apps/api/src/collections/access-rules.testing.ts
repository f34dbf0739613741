import type { collectionHeadsContract } from "@repo/models";
import { type AccessRules, signedInOnly } from "../testing/access.ts";

export const accessRules: AccessRules<typeof collectionHeadsContract> = {
  listCollectionHeads: [signedInOnly, ({ api, userId }) => api.listCollectionHeads({ scopeIds: [userId] })],
};
