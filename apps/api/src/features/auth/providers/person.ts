import { Email, limits, Name, Text } from "@repo/models";
import { emailOf } from "../../users/service.ts";
import type { Identity, Provider } from "./provider.ts";
import type { LinkRow } from "./repository.ts";

/** An identity, with whatever breaks the contract's rules left out. */
export type Person = {
  providerName: string;
  link: Omit<LinkRow, "userId">;
  email: string | undefined;
  isEmailVerified: boolean;
  name: string | undefined;
  username: string | undefined;
};

const Subject = Text.min(1).max(255);

function toLine(value: unknown): string | undefined {
  return typeof value === "string"
    ? Name.safeParse([...value].slice(0, limits.name).join("")).data
    : undefined;
}

export function toPerson(provider: Provider, identity: Identity): Person {
  const parsed = Email.safeParse(identity.email).data;
  const email = (parsed && emailOf({ email: parsed })) || undefined;
  // Everyone sees these two, and some providers put the address in them.
  const [name, username] = [identity.name, identity.username].map((value) =>
    toLine(typeof value === "string" ? value.split("@")[0] : value),
  );
  return {
    providerName: provider.name,
    link: {
      provider: provider.linkedAs,
      subject: Subject.parse(identity.subject),
      label: email ?? username ?? name ?? null,
    },
    email,
    isEmailVerified: email !== undefined && identity.isEmailVerified,
    name: name ?? username,
    username,
  };
}
