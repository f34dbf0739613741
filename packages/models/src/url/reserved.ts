/** `path` is from the API's origin. */
type Address = { method: string; path: string };

/**
 * Where another route would answer in place of this one, as `/users/me` does for `/users/:id`. Each entry
 * gives the params that lead there together: `{ id: "me" }`.
 */
export function findReservedParams(route: Address, routes: Address[]): Record<string, string>[] {
  const own = route.path.split("/");
  const isParam = (segment: string): boolean => segment.startsWith(":");

  return routes.flatMap((other) => {
    const theirs = other.path.split("/");
    if (other.method !== route.method || theirs.length !== own.length) return [];
    const differences = own
      .map((segment, index): [string, string] => [segment, theirs[index] ?? ""])
      .filter(([mine, their]) => mine !== their && !(isParam(mine) && isParam(their)));
    // The route whose first difference is a literal wins.
    const wins = isParam(differences[0]?.[0] ?? "") && differences.every((pair) => pair.some(isParam));
    const taken = differences.filter(([mine]) => isParam(mine));
    return wins ? [Object.fromEntries(taken.map(([mine, their]) => [mine.slice(1), their]))] : [];
  });
}
