export type Interest = {
  /** Returns the function that takes this one interest back. */
  add(id: string): () => void;
  /** Oldest first. */
  ids(): string[];
};

/** Which ids are on screen, when several components may show the same one. */
export function createInterest(): Interest {
  const counts = new Map<string, number>();

  function change(id: string, by: number): void {
    const count = (counts.get(id) ?? 0) + by;
    if (count > 0) counts.set(id, count);
    else counts.delete(id);
  }

  return {
    add(id) {
      change(id, 1);
      return () => change(id, -1);
    },
    ids: () => [...counts.keys()],
  };
}
