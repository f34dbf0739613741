// The entry point of the generated npm package.
export * from "@repo/client";
export * from "@repo/models";
