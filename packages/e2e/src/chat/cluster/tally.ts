export type Tally = { acknowledged: number; lost: number; doubled: number; outOfOrder: number };

type Room = {
  /** For each sender, the texts that the server acknowledged, in the order of writing. Each text is unique. */
  acknowledged: string[][];
  /** The texts in the database, in order. */
  stored: string[];
  /** The texts in each member's timeline, in order. */
  views: string[][];
};

/** Counts each message once for each way in which it went wrong, in the database or for any member. */
export function tally(rooms: Room[]): Tally {
  const total: Tally = { acknowledged: 0, lost: 0, doubled: 0, outOfOrder: 0 };

  for (const { acknowledged, stored, views } of rooms) {
    const lists = [stored, ...views];
    const texts = acknowledged.flat();
    const misplaced = [
      ...acknowledged.flatMap((written) => findMisplaced(stored, written)),
      ...views.flatMap((view) => findMisplaced(view, stored)),
    ];
    total.acknowledged += texts.length;
    total.lost += texts.filter((text) => lists.some((list) => !list.includes(text))).length;
    total.doubled += texts.filter((text) =>
      lists.some((list) => list.indexOf(text) < list.lastIndexOf(text)),
    ).length;
    total.outOfOrder += new Set(misplaced).size;
  }
  return total;
}

/** The texts of `list` that come right after one that `order` puts later. */
function findMisplaced(list: string[], order: string[]): string[] {
  const known = [...new Set(list)].filter((text) => order.includes(text));
  return known.filter((text, index) => order.indexOf(text) < order.indexOf(known[index - 1] ?? text));
}
