// Moved. This path stays for code of release 2 or before.
export * from "./media/run-worker.ts";
