import { join } from "node:path";

// This file is one folder below the package both as a source (src/) and when built (dist/).
const packageDir = join(import.meta.dirname, "..");

export const migrationsDir = join(packageDir, "migrations");
export const publicDir = join(packageDir, "public");
export const workspaceDir = join(packageDir, "..", "..");
