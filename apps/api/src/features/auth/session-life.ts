/** How long a session lasts after its last use. */
export const sessionSeconds = 30 * 24 * 3600;

/** A use is recorded only this often, so that nearly all of them write nothing. */
export const renewalSeconds = 24 * 3600;

/** The most that browsers allow. A socket extends a session but cannot set a cookie, so this must be longer. */
export const cookieSeconds = 400 * 24 * 3600;

/** Better Auth gives a new cookie the life of its session. */
export const lengthenCookie = (cookie: string): string =>
  cookie.replace(`Max-Age=${sessionSeconds}`, `Max-Age=${cookieSeconds}`);
