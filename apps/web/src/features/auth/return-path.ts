import { homePath } from "#kit";

/** The sign-in page, told where its visitor was going. */
export function signInPathFor(path: string): string {
  return withReturnPath("/sign-in", path);
}

/** In the address, so that a reload on the way does not forget it. */
export function withReturnPath(page: string, path: string): string {
  return path === homePath ? page : `${page}?${new URLSearchParams({ next: path })}`;
}

/** Anyone can write a link with a `next`, so only a plain path on this site is followed. */
export function safeReturnPath(next: string | null): string {
  return next && /^\/\w[\w/-]*(\?.*)?$/.test(next) ? next : homePath;
}
