import { defineConfig } from "tsdown";

export default defineConfig({
  entry: {
    main: "src/main.ts",
    "first-account": "src/first-account.ts",
    "heic-worker": "src/platform/heic-worker.ts",
    "metadata-worker": "src/platform/metadata-worker.ts",
  },
  fixedExtension: false,
  dts: false,
  // Workspace packages are TypeScript sources, so they go into the bundle; the rest is installed beside it.
  deps: { alwaysBundle: [/^@repo\//], neverBundle: ["pino-pretty"] },
});
