import { expect, test } from "vitest";
import { lintStatement } from "./lint-statement.testing.ts";

test.each([
  ["apps/api/src/features/todos/service.ts", "../users/repository.ts", "service.ts or tables.ts"],
  ["apps/api/src/features/todos/lists/service.ts", "../../users/index.ts", "service.ts or tables.ts"],
  ["apps/api/src/features/todos/service.ts", "../../features/users/index.ts", "service.ts or tables.ts"],
  ["apps/web/src/features/todos/page.tsx", "../notes/notes-page.tsx", "stores or its index.ts"],
  ["apps/web/src/features/todos/page.tsx", "@/features/notes/notes-page", "stores or its index.ts"],
  ["apps/web/src/ui/button.tsx", "@/features/notes/notes-store", "knows no feature"],
  ["apps/api/src/http/app.ts", "../features/users/service.ts", "knows no feature"],
  ["apps/api/src/realtime/handshake.ts", "../features/index.ts", "knows no feature"],
  ["apps/api/src/db/database.ts", "../features/users/tables.ts", "knows no feature"],
  ["apps/api/src/platform/storage/disk.ts", "../../features/users/service.ts", "knows no feature"],
  ["apps/web/src/ui/button.tsx", "../features/notes/notes-store.ts", "knows no feature"],
  ["apps/api/src/collections/scopes.ts", "../features/users/service.ts", "knows no feature"],
  ["apps/api/src/jobs/jobs.ts", "../features/users/service.ts", "knows no feature"],
  ["apps/api/src/platform.ts", "./features/teams/tables.ts", "knows no feature"],
  ["apps/api/src/serve.ts", "./features/index.ts", "knows no feature"],
  ["apps/web/src/shell/navigation.tsx", "../features/teams/index.ts", "knows no feature"],
  ["apps/web/src/collections/row-status.tsx", "../features/auth/me-store.ts", "knows no feature"],
  ["apps/api/src/core/logger.ts", "../db/errors.ts", "points up"],
  ["apps/api/src/db/migrate.ts", "../jobs/boss.ts", "points up"],
  ["apps/api/src/db/paging.ts", "../platform/app-error.ts", "points up"],
  ["apps/api/src/platform/access/teams.ts", "../../platform.ts", "points up"],
  ["apps/api/src/platform/storage/files.ts", "../../http/send-file.ts", "points up"],
  ["apps/api/src/platform.ts", "./collections/stored.ts", "points up"],
  ["apps/api/src/collections/read.ts", "#kit", "points up"],
  ["apps/web/src/state/me.ts", "#ui/button.tsx", "points up"],
  ["apps/web/src/ui/button.tsx", "../shell/theme.ts", "points up"],
  ["apps/web/src/shell/navigation.tsx", "../layouts/app-shell.tsx", "points up"],
  ["apps/web/src/app/page.tsx", "@repo/api/testing", "through @repo/client"],
  ["apps/web/src/app/page.tsx", "drizzle-orm", "through @repo/client"],
  ["apps/web/src/app/page.tsx", "../../../api/src/env.ts", "by its name"],
  ["packages/models/src/users.ts", "node:crypto", "zod and Lingui alone"],
  ["packages/testing/src/index.ts", "@repo/api/testing", "never the other way"],
  ["packages/client/src/index.ts", "react", "without React"],
])("%s may not import %s", (file, source, advice) => {
  expect(lintStatement(file, `import "${source}";`)).toEqual({
    passes: false,
    output: expect.stringContaining(advice),
  });
});

test.each([
  ["apps/api/src/features/todos/service.ts", "../users/service.ts"],
  ["apps/api/src/features/todos/lists/repository.ts", "../../users/tables.ts"],
  ["apps/api/src/features/todos/lists/service.ts", "../items/repository.ts"],
  ["apps/api/src/features/todos/service.ts", "../../db/database.ts"],
  ["apps/api/src/features/todos/service.ts", "#kit"],
  ["apps/api/src/jobs/jobs.ts", "../db/database.ts"],
  ["apps/web/src/layouts/app-shell.tsx", "../features/index.ts"],
  ["apps/api/src/features/index.ts", "./users/index.ts"],
  ["apps/web/src/features/todos/page.tsx", "../notes/notes-store.ts"],
  ["apps/web/src/features/todos/page.tsx", "../people/index.ts"],
  ["apps/web/src/features/todos/page.tsx", "@/features/people/index.ts"],
  ["packages/models/src/users.ts", "zod"],
])("%s may import %s", (file, source) => {
  expect(lintStatement(file, `import "${source}";`)).toMatchObject({ passes: true });
});

test.each(['export type { Database } from "@repo/api";', 'await import("@repo/api");'])(
  "sees %s too",
  (line) => {
    expect(lintStatement("apps/web/src/env.ts", line).output).toContain("through @repo/client");
  },
);
