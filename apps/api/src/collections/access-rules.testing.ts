import type {
  collectionChangesContract,
  collectionFilesContract,
  collectionHeadsContract,
} from "@repo/models";
import { type AccessRules, signedInOnly } from "../testing/access.ts";

type Rules = AccessRules<typeof collectionHeadsContract> &
  AccessRules<typeof collectionChangesContract> &
  AccessRules<typeof collectionFilesContract>;

const changes = [{ collection: "no-such-things", type: "create" }];

const id = crypto.randomUUID();

export const accessRules: Rules = {
  applyOwnCollectionChanges: [
    ["UNAUTHORIZED", "VALIDATION_FAILED"],
    ({ api }) => api.applyOwnCollectionChanges({ changes }),
  ],
  applyOwnCollectionMutations: [
    signedInOnly,
    ({ api }) => api.applyOwnCollectionMutations({ mutations: [{ changes }] }),
  ],
  // As someone else, since whether one may upload at all depends on the project's collections.
  uploadOwnCollectionFile: [
    ["UNAUTHORIZED", "UNAUTHORIZED"],
    ({ api }) => api.uploadOwnCollectionFile({ file: new Blob(["A"]), asUserId: id }),
  ],
  downloadOwnCollectionFile: [
    ["UNAUTHORIZED", "NOT_FOUND"],
    ({ api }) => api.downloadOwnCollectionFile({ id }),
  ],
  downloadOwnCollectionThumbnail: [
    ["UNAUTHORIZED", "NOT_FOUND"],
    ({ api }) => api.downloadOwnCollectionThumbnail({ id }),
  ],
  listCollectionHeads: [signedInOnly, ({ api, userId }) => api.listCollectionHeads({ scopeIds: [userId] })],
};
