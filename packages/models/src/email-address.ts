// Not `z.email()`, which refuses working addresses such as r&d@example.com. This is the grammar of RFC 5321
// with the alphabet of RFC 6531, less what mail servers disagree on: IP addresses as domains, and spaces,
// escapes, "@" and angle brackets between quotes.
const character = String.raw`[\w!#$%&'*+/=?^\x60{|}~\p{Join_Control}-]|[^\p{ASCII}\p{C}\p{Z}]`;
const plainName = new RegExp(String.raw`^(?:${character})+(?:\.(?:${character})+)*$`, "u");
const quotedName = new RegExp(String.raw`^"(?:${character}|[.,:;()[\]])+"$`, "u");
const domainName = /^(?:[a-z0-9][a-z0-9-]*\.)+(?:[a-z]{2,}|xn--[a-z0-9-]+)$/;

function split(address: string): [name: string, domain: string] {
  const at = address.lastIndexOf("@");
  return at < 0 ? [address, ""] : [address.slice(0, at), address.slice(at + 1)];
}

function toAsciiDomain(domain: string): string {
  // `URL` would also drop a port or a path, and refuses some ASCII names that accounts have.
  const isInternational = /\P{ASCII}/u.test(domain) && /^[\w.\P{ASCII}-]+$/u.test(domain);
  const url = `http://${domain}`;
  return isInternational && URL.canParse(url) ? new URL(url).hostname : domain.toLowerCase();
}

/** One spelling for each mailbox: lower case, composed accents, no needless quotes, the domain in punycode. */
export function cleanEmailAddress(typed: string): string {
  const [typedName, domain] = split(typed.trim());
  const name = typedName.toLowerCase().normalize();
  const unquoted = name.replace(/^"(.*)"$/, "$1");
  return `${plainName.test(unquoted) ? unquoted : name}@${toAsciiDomain(domain)}`;
}

/** Expects the clean spelling. */
export function isEmailAddress(address: string): boolean {
  const [name, domain] = split(address);
  return (plainName.test(name) || quotedName.test(name)) && domainName.test(domain);
}
