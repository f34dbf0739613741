import type { NewCollectionFile } from "@repo/models";
import { useEffect, useRef, useState } from "react";
import { CollectionsStore } from "../collections-store.ts";
import { type FileValue, idOf } from "./use-shown-file.ts";

type Picked = {
  files: FileValue[];
  /** Takes `removed` out, and puts `added` at the end. */
  change(removed: FileValue[], added?: NewCollectionFile[]): void;
  reset(): void;
};

const untouched = { added: [] as NewCollectionFile[], removedIds: [] as string[] };

/** The user's additions and removals, laid over a list that others may change meanwhile. */
export function usePickedFiles(stored: FileValue[]): Picked {
  const { hold } = CollectionsStore.useRead().files;
  const [{ added, removedIds }, setEdits] = useState(untouched);
  const releases = useRef(new Map<string, () => void>()).current;

  function release(ids: string[]): void {
    for (const id of ids) {
      releases.get(id)?.();
      releases.delete(id);
    }
  }
  useEffect(
    () => () => {
      for (const releaseOne of releases.values()) releaseOne();
    },
    [releases],
  );

  const storedIds = stored.map(idOf);
  return {
    files: [...stored, ...added.filter(({ id }) => !storedIds.includes(id))].filter(
      (file) => !removedIds.includes(idOf(file)),
    ),
    change(removed, picked = []) {
      release(removed.map(idOf));
      for (const { id } of picked) releases.set(id, hold(id));
      setEdits({ added: [...added, ...picked], removedIds: [...removedIds, ...removed.map(idOf)] });
    },
    reset() {
      release([...releases.keys()]);
      setEdits(untouched);
    },
  };
}
