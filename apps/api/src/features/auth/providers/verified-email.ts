type Claims = Record<string, unknown>;

const isTrue = (claim: unknown): boolean => ["true", "1"].includes(String(claim).toLowerCase());

/** Entra sends no `email_verified`, and says in `xms_edov` whether the address is in a domain that its tenant owns. */
export const verdictIn = (claims: Claims): unknown => claims.email_verified ?? claims.xms_edov;

/** Google knows who reads a Gmail or Workspace address. Any other was checked once, and may have changed hands since. */
export const isRunByGoogle = ({ email, hd }: Claims): boolean =>
  Boolean(hd) || /@(gmail|googlemail)\.com$/i.test(String(email));

/** Whether an OpenID Connect provider says that this person has their `email` now. */
export const vouchesForEmail = (claims: Claims): boolean =>
  isTrue(verdictIn(claims)) && (claims.iss !== "https://accounts.google.com" || isRunByGoogle(claims));
