// Moved. This path stays for code of release 2 or before.
// biome-ignore lint/plugin: It only passes on what has moved.
export * from "../features/account/account-menu.tsx";
