import type { Client } from "@repo/client";
import type { Collections } from "@repo/client/collections";
import { collectionFilesContract, fullPath } from "@repo/models";
import { saveFile } from "../../ui/save-file.ts";

/** `teamId` is missing for a collection whose scope is `user`. */
export type FilePlace = { teamId: string | undefined; id: string };

export type FileActions = Pick<Collections["uploads"], "retry" | "discard"> & {
  locate(file: FilePlace, size: "File" | "Thumbnail"): string;
  download(file: FilePlace & { name: string }): Promise<void>;
  /** For a file that was picked in a form. The returned function discards it, unless a change has named it since. */
  hold(id: string): () => void;
};

export function createFileActions(
  { queue, uploads }: Collections,
  { api }: Client,
  apiUrl: string,
): FileActions {
  return {
    retry: uploads.retry,
    discard: uploads.discard,

    locate({ teamId, id }, size) {
      const route = collectionFilesContract.routes[`download${teamId ? "" : "Own"}Collection${size}`];
      return apiUrl + fullPath(route).replace(":teamId", `${teamId}`).replace(":id", id);
    },

    async download({ teamId, id, name }) {
      // Not a plain link: when the API is on another site, its cookie is sent only from within this page.
      const content =
        uploads.find(id)?.content ??
        (await (teamId ? api.downloadCollectionFile({ teamId, id }) : api.downloadOwnCollectionFile({ id })));
      saveFile(name, content);
    },

    hold(id) {
      let isNamed = false;
      function check(): void {
        isNamed ||= queue.get().some((change) => JSON.stringify(change).includes(id));
      }
      // A change may have left the queue again by the time that its form closes.
      const unsubscribe = queue.subscribe(check);
      return () => {
        unsubscribe();
        check();
        if (!isNamed) uploads.discard(id);
      };
    },
  };
}
