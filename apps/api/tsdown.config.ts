import { defineConfig } from "tsdown";

/**
 * Node keeps a record of each module that it loads, and these libraries have thousands. Bundled, they take far less
 * memory. Any other dependency is installed beside the bundle, so one with native code or files of its own works.
 */
const bundled = ["better-auth", "drizzle-orm", "pg-boss", "zod"];

export default defineConfig({
  entry: {
    main: "src/main.ts",
    operator: "src/operator.ts",
    "first-account": "src/first-account.ts",
    "heic-worker": "src/platform/media/heic-worker.ts",
    "metadata-worker": "src/platform/media/metadata-worker.ts",
  },
  fixedExtension: false,
  dts: false,
  deps: {
    // Workspace packages are TypeScript sources, which Node does not run from node_modules.
    alwaysBundle: [/^@repo\//, new RegExp(`^(${bundled.join("|")})(/|$)`)],
    neverBundle: ["pino-pretty"],
    onlyBundle: false,
  },
});
