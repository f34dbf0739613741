/** The sign-in page, told where its visitor was going. */
export function signInPathFor(path: string): string {
  return path === "/" ? "/sign-in" : `/sign-in?${new URLSearchParams({ next: path })}`;
}

/** Anyone can write a link with a `next`, so only a plain path on this site is followed. */
export function safeReturnPath(next: string | null): string {
  return next && /^\/\w[\w/-]*(\?.*)?$/.test(next) ? next : "/";
}
