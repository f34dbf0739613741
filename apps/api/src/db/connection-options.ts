import { X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { getCACertificates, type ConnectionOptions as TlsOptions } from "node:tls";
import type { ClientConfig } from "pg";
import { parse } from "pg-connection-string";
import { workspaceDir } from "../paths.ts";

export type DatabaseAddress = { DATABASE_URL: string; DATABASE_CA?: string };

const verifyCa = /(?<=[?&]sslmode=)verify-ca(?=&|$)/;

/** pg's options for these settings. Naming a CA turns TLS on, with the certificate checked, and its host unless the mode is `verify-ca`. */
export function connectionOptions({ DATABASE_URL, DATABASE_CA }: DatabaseAddress): ClientConfig {
  const systemRoots = /(?<=[?&])sslrootcert=system(?=&|$)/;
  const options = parseUrl(DATABASE_URL.replace(systemRoots, "").replace(verifyCa, "verify-full"));
  const tls: TlsOptions = typeof options.ssl === "object" ? options.ssl : {};
  const trustsSystem = systemRoots.test(DATABASE_URL);
  const roots = [
    ...(DATABASE_CA ? readCertificates(DATABASE_CA) : []),
    ...(trustsSystem ? [...getCACertificates(), ...getCACertificates("system")] : []),
    ...[tls.ca ?? []].flat(),
  ];
  if (roots.length === 0) return options;

  if (options.ssl === false || isUnchecked(options.ssl)) {
    if (!DATABASE_CA && !trustsSystem) return options;
    const setting = DATABASE_CA ? "DATABASE_CA" : "sslrootcert=system";
    throw new Error(`${setting} has no effect with the sslmode in DATABASE_URL. Use sslmode=verify-full.`);
  }
  // Cloud SQL's certificates do not name its IP address. A public CA signs for anyone, so then the host must still match.
  const skipsHost = verifyCa.test(DATABASE_URL) && !trustsSystem;
  return {
    ...options,
    ssl: { ...tls, ca: roots, ...(skipsHost && { checkServerIdentity: () => undefined }) },
  };
}

export const skipsCertificateCheck = (address: DatabaseAddress): boolean =>
  isUnchecked(connectionOptions(address).ssl);

function isUnchecked(ssl: unknown): boolean {
  return ssl === "no-verify" || Object(ssl).rejectUnauthorized === false;
}

function parseUrl(url: string): ClientConfig {
  // pg checks everything under these modes today, and has announced that it will stop.
  const strict = url.includes("uselibpqcompat=true")
    ? url
    : url.replace(/(?<=[?&]sslmode=)(prefer|require)(?=&|$)/, "verify-full");
  try {
    const options = parse(strict);
    // pg would crash on any other word for `ssl`, such as "require".
    if (typeof options.ssl === "string" && options.ssl !== "no-verify") options.ssl = options.ssl !== "false";
    // It takes this result as it is, though its types do not say so.
    return options as ClientConfig;
  } catch (cause) {
    const wayOut =
      cause instanceof URIError
        ? "Percent-encode its password: % is written %25."
        : "Check its ssl parameters, or give the CA as DATABASE_CA with sslmode=verify-full.";
    throw new Error(`DATABASE_URL cannot be used. ${cause}. ${wayOut}`, { cause });
  }
}

function readCertificates(pemOrPath: string): string[] {
  try {
    const text = pemOrPath.includes("-----BEGIN")
      ? pemOrPath
      : readFileSync(resolve(workspaceDir, pemOrPath), "utf8");
    // A hosting dashboard may have turned the line breaks into spaces, or into "\n" as two characters.
    const bodies = text.replace(/\\[rn]/g, "").match(/(?<=-BEGIN CERTIFICATE-----)[^-]+(?=-----END)/g);
    if (!bodies) throw new Error("It holds no BEGIN CERTIFICATE block");
    return bodies.map((body) => new X509Certificate(Buffer.from(body, "base64")).toString());
  } catch (cause) {
    const rule = "DATABASE_CA must be a certificate in PEM form, or the path of a file with one.";
    throw new Error(`${rule} ${cause}`, { cause });
  }
}
