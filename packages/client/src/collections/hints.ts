import type { Head } from "./requests.ts";

/** What has suggested, since the last fetch began, that the server is ahead. */
export type Hints = {
  /** An event or a check of the heads has said where the server is. */
  hearOf(head: Head): void;
  /** Only a fetch can tell. */
  doubt(): void;
  isInDoubt(): boolean;
  hasHeard(): boolean;
  areAheadOf(head: Head | undefined): boolean;
  /** A fetch that starts now covers them all. */
  clear(): void;
};

export function createHints(): Hints {
  let furthest: Head | undefined;
  let isInDoubt = true;

  return {
    isInDoubt: () => isInDoubt,
    hasHeard: () => furthest !== undefined,
    hearOf({ version, epoch }) {
      if (epoch !== furthest?.epoch || version > furthest.version) furthest = { version, epoch };
    },
    doubt() {
      isInDoubt = true;
    },
    areAheadOf(head) {
      if (isInDoubt) return true;
      return furthest !== undefined && (furthest.epoch !== head?.epoch || furthest.version > head.version);
    },
    clear() {
      furthest = undefined;
      isInDoubt = false;
    },
  };
}
