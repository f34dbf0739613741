import { fullPath, type Route } from "@repo/models";

type PlainRoute = { method: string; path: string };

const addressOf = (method: string, path: string): string =>
  `${method.toUpperCase()} ${path.replace(/:\w+/g, ":")}`;

/** Throws, naming both, if a route of the contract would answer the same requests as any other route. */
export function refuseCollisions(routes: Record<string, Route>, plainRoutes: PlainRoute[]): void {
  const owners = new Map(
    plainRoutes.map(({ method, path }) => [addressOf(method, path), `the plain route ${method} ${path}`]),
  );
  for (const [name, route] of Object.entries(routes)) {
    const address = addressOf(route.method, fullPath(route));
    const owner = `${name} (${route.method.toUpperCase()} ${fullPath(route)})`;
    const other = owners.get(address);
    if (other) throw new Error(`Routes collide: ${other} and ${owner}. Change the path or method of one.`);
    owners.set(address, owner);
  }
}

/** Hono takes the first match, so `/users/me` must come before `/users/:id`. */
export function sortByPrecedence(routes: Record<string, Route>): [string, Route][] {
  const rank = (route: Route): string =>
    fullPath(route)
      .split("/")
      .map((segment) => (segment.startsWith(":") ? "1" : "0"))
      .join("");
  return Object.entries(routes).toSorted(([, a], [, b]) => rank(a).localeCompare(rank(b)));
}
