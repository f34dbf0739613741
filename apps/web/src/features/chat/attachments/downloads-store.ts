import type { Attachment } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiClient, ApiUrl } from "#kit";
import { saveFile } from "#ui/save-file.ts";

type DownloadsState = {
  /** A file's address on the host that has this browser's cookie: in development, there are two. */
  locate(url: string): string;
  download(attachment: Attachment): Promise<void>;
};

export const DownloadsStore = defineStore<DownloadsState>("DownloadsStore", ({ read }) => {
  const apiUrl = read(ApiUrl);
  const { api } = read(ApiClient);

  return {
    locate: (url) => apiUrl + url.slice(new URL(url).origin.length),
    // Not a plain link: when the API is on another site, its cookie is sent only from within this page.
    download: async ({ id, name }) => saveFile(name, await api.downloadAttachment({ id })),
  };
});
