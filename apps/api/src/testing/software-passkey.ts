import { createHash, createPrivateKey, randomUUID, sign } from "node:crypto";
import type { Client } from "@repo/client";
import { isoCBOR } from "@simplewebauthn/server/helpers";

type Api = Client["api"];
type Quirks = { origin?: string; isVerified?: boolean; format?: string };

export type SoftwarePasskey = {
  add(api: Api, quirks?: Quirks): ReturnType<Api["addPasskey"]>;
  /** Answers a new challenge. */
  sign(api: Api, quirks?: Quirks): Promise<Parameters<Api["signInWithPasskey"]>[0]>;
};

const sha256 = (data: string | Buffer): Buffer => createHash("sha256").update(data).digest();
const toText = (bytes: Uint8Array): string => Buffer.from(bytes).toString("base64url");

/** What a device and its browser do together, for tests of the API. The same seed gives the same passkey. */
export function createSoftwarePasskey(seed: string = randomUUID()): SoftwarePasskey {
  // An Ed25519 key is any 32 bytes, after this header.
  const der = Buffer.concat([Buffer.from("302e020100300506032b657004220420", "hex"), sha256(seed)]);
  const privateKey = createPrivateKey({ key: der, format: "der", type: "pkcs8" });
  const id = sha256(der);

  const clientData = (
    type: string,
    challenge: string,
    { origin = "http://localhost:3000" }: Quirks,
  ): Buffer => Buffer.from(JSON.stringify({ type: `webauthn.${type}`, challenge, origin }));

  /** The site, the flags, and a count of uses that stays 0, as a synced passkey's does. */
  function authenticatorData({ isVerified = true }: Quirks, ...key: Uint8Array[]): Buffer {
    const [present, verified, hasKey] = [0x01, isVerified ? 0x04 : 0, key.length > 0 ? 0x40 : 0];
    return Buffer.concat([sha256("localhost"), Buffer.of(present | verified | hasKey, 0, 0, 0, 0), ...key]);
  }

  return {
    async add(api, quirks = {}) {
      const { options } = await api.startAddingPasskey({});
      const x = Buffer.from(privateKey.export({ format: "jwk" }).x ?? "", "base64url");
      // COSE: an octet key pair, for EdDSA, on Ed25519.
      const key = isoCBOR.encode(
        new Map<number, number | Uint8Array>([
          [1, 1],
          [3, -8],
          [-1, 6],
          [-2, x],
        ]),
      );
      const authData = authenticatorData(quirks, Buffer.alloc(16), Buffer.of(0, id.length), id, key);
      const parts = { fmt: quirks.format ?? "none", attStmt: new Map(), authData };
      const response = {
        clientDataJSON: toText(clientData("create", options.challenge, quirks)),
        attestationObject: toText(isoCBOR.encode(new Map(Object.entries(parts)))),
      };
      return api.addPasskey({ credential: { id: toText(id), response } });
    },

    async sign(api, quirks = {}) {
      const { options } = await api.startPasskeySignIn();
      const [data, client] = [authenticatorData(quirks), clientData("get", options.challenge, quirks)];
      const signature = toText(sign(null, Buffer.concat([data, sha256(client)]), privateKey));
      const response = { clientDataJSON: toText(client), authenticatorData: toText(data), signature };
      return { credential: { id: toText(id), response } };
    },
  };
}
