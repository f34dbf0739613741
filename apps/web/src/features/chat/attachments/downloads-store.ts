import { ApiError } from "@repo/client";
import type { Attachment } from "@repo/models";
import { defineStore } from "@repo/provider";
import { ApiUrl } from "../../../state/api-client.ts";

type DownloadsState = {
  /** A file's address on the host that has this browser's cookie: in development, there are two. */
  locate(url: string): string;
  download(attachment: Attachment): Promise<void>;
};

export const DownloadsStore = defineStore<DownloadsState>("DownloadsStore", ({ read }) => {
  const apiUrl = read(ApiUrl);
  const locate = (url: string): string => apiUrl + url.slice(new URL(url).origin.length);

  // Not a plain link: when the API is on another site, its cookie is sent only from within this page.
  async function download({ url, name }: Attachment): Promise<void> {
    const response = await fetch(locate(url), { credentials: "include", cache: "no-store" });
    if (!response.ok) throw new ApiError("UNAVAILABLE", `${name} could not be downloaded.`);

    // The neutral type keeps the browser from ever running the file in this origin.
    const file = new Blob([await response.blob()], { type: "application/octet-stream" });
    const link = Object.assign(document.createElement("a"), {
      href: URL.createObjectURL(file),
      download: name,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  return { locate, download };
});
