import { join } from "node:path";
import { fileURLToPath } from "node:url";

// This file is one folder below the package both as a source (src/) and when built (dist/).
// drizzle-kit loads it too, and has no `import.meta.dirname`.
const packageDir = fileURLToPath(new URL("..", import.meta.url));

export const migrationsDir = join(packageDir, "migrations");
export const publicDir = join(packageDir, "public");
export const workspaceDir = join(packageDir, "..", "..");
