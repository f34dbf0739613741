import { useSearchParams } from "next/navigation";
import { useEffect, useRef } from "react";
import { onSameLink } from "../navigation.tsx";
import { TimelineStore } from "./timeline-store.ts";

/** The message that the address names. */
export function useLinkedSeq(): number | undefined {
  return (
    Number(
      useSearchParams()
        .get("message")
        ?.match(/^[1-9]\d{0,8}$/)?.[0],
    ) || undefined
  );
}

/** Goes to a message of the open room whenever a link to it is followed. */
export function MessageLinks(): null {
  const seq = useLinkedSeq();
  const { followLink } = TimelineStore.useRead();
  // The timeline opens at the first.
  const followed = useRef(seq);

  useEffect(() => {
    if (seq && seq !== followed.current) followLink(seq);
    followed.current = seq;
    return onSameLink(() => seq && followLink(seq));
  }, [seq, followLink]);

  return null;
}
