// The entry point of the generated npm package.
// A feature may be called "clients". Of two `export *` with one name, neither would export it.
export type { Api, Client, Observable, Socket, Transport } from "@repo/client";
export * from "@repo/client";
export * from "@repo/models";
