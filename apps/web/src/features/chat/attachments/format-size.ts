// Moved. This path stays for code of release 2 or before.
export { formatSize } from "#ui/format-size.ts";
