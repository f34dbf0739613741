import { useState } from "react";
import { TimelineStore } from "./timeline-store.ts";

export type End = "older" | "newer";

type Paging = { onNearEnd(end: End): void; hasFailed: boolean; retry(): void };

/** Loads the next page when the reader nears an end. After a failure it waits to be asked. */
export function usePaging(): Paging {
  const { status, hasOlder, hasNewer, loadOlder, loadNewer, retry } = TimelineStore.useWatch();
  const [failedEnd, setFailedEnd] = useState<End>();

  function load(end: End): void {
    (end === "older" ? loadOlder() : loadNewer()).catch(() => setFailedEnd(end));
  }

  return {
    hasFailed: failedEnd !== undefined || status === "failed",
    onNearEnd(end) {
      if ((end === "older" ? hasOlder : hasNewer) && end !== failedEnd) load(end);
    },
    retry() {
      setFailedEnd(undefined);
      if (failedEnd) load(failedEnd);
      else retry();
    },
  };
}
