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
  ["apps/api/src/realtime/io.ts", "../features/index.ts", "knows no feature"],
  ["apps/api/src/db/database.ts", "../features/users/tables.ts", "knows no feature"],
  ["apps/api/src/platform/storage/disk.ts", "../../features/users/service.ts", "knows no feature"],
  ["apps/web/src/ui/button.tsx", "../features/notes/notes-store.ts", "knows no feature"],
  ["apps/web/src/app/page.tsx", "@repo/api/testing", "through @repo/client"],
  ["apps/web/src/app/page.tsx", "drizzle-orm", "through @repo/client"],
  ["apps/web/src/app/page.tsx", "../../../api/src/env.ts", "by its name"],
  ["packages/models/src/users.ts", "node:crypto", "zod alone"],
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
