import { expect, test } from "vitest";
import { lintStatement } from "../lint-statement.testing.ts";

test.each([
  ["apps/api/src/features/users/service.ts", "../chat/tables.ts"],
  ["apps/web/src/shell/app-shell.tsx", "@repo/client/chat"],
  ["packages/models/src/users.ts", "./chat/limits.ts"],
])("%s may not import %s", (file, source) => {
  expect(lintStatement(file, `import "${source}";`)).toEqual({
    passes: false,
    output: expect.stringContaining("registration files"),
  });
});

test.each([
  ["apps/api/src/features/index.ts", "./chat/index.ts"],
  ["apps/web/src/app/(app)/(chat)/rooms/page.tsx", "../../../../features/chat/rooms-page.tsx"],
  ["apps/web/src/features/chat/chat-store.ts", "@repo/client/chat"],
])("%s may import %s", (file, source) => {
  expect(lintStatement(file, `import "${source}";`)).toMatchObject({ passes: true });
});
