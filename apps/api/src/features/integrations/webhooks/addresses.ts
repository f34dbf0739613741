import { Resolver } from "node:dns/promises";
import { isIP, type LookupFunction } from "node:net";
import { msg } from "@repo/models/language";
import ipaddr from "ipaddr.js";

// A customer chooses an endpoint's address, and must not reach this server's own network with it.

const globalIpv6 = ipaddr.parseCIDR("2000::/3");

export function isPublic(address: string): boolean {
  const parsed = ipaddr.process(address);
  return parsed.range() === "unicast" && (parsed.kind() === "ipv4" || parsed.match(globalIpv6));
}

/** What is wrong with an address on its face. What a name leads to is known only as each connection is made. */
export function findUrlProblem({ protocol, hostname }: URL): string | undefined {
  const host = hostname.replace(/^\[|\]$/g, "");
  if (isIP(host) ? !isPublic(host) : /(^|\.)localhost\.?$/.test(host))
    return msg("Must be a public address. This server sends nothing to private ones");
  return protocol === "https:" ? undefined : msg("Must be an address that starts with https://");
}

export class PrivateAddress extends Error {}

export type Resolve = (hostname: string) => Promise<string[]>;

/** Not `dns.lookup`, which waits in one of a few threads: slow names would hold up mail and the database. */
export const resolveInDns: Resolve = async (hostname) => {
  const resolver = new Resolver({ timeout: 2000, tries: 2 });
  const found = await Promise.allSettled([resolver.resolve4(hostname), resolver.resolve6(hostname)]);
  return found.flatMap((result) => (result.status === "fulfilled" ? result.value : []));
};

/** The connection goes to the very addresses that were checked, so a name cannot lead elsewhere in between. */
export function lookUpPublic(resolve: Resolve): LookupFunction {
  async function find(hostname: string): Promise<string[]> {
    const addresses = await resolve(hostname);
    if (addresses.length === 0) throw new Error("The name was not found");
    if (!addresses.every(isPublic)) throw new PrivateAddress();
    return addresses;
  }
  return (hostname, _, done) =>
    void find(hostname).then(
      (addresses) =>
        done(
          null,
          addresses.map((address) => ({ address, family: isIP(address) })),
        ),
      (error) => done(error, []),
    );
}
