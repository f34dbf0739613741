import { expect, test } from "vitest";
import { copyWorkspace } from "./workspace-copy.ts";

test("renaming a field of the contract stops both apps from compiling", { timeout: 300_000 }, async () => {
  await using copy = await copyWorkspace();
  expect(await copy.typecheck("apps/api")).toEqual({ isOk: true, output: "" });
  expect(await copy.typecheck("apps/web")).toEqual({ isOk: true, output: "" });

  await copy.replace("packages/models/src/users.ts", "avatarUrl:", "pictureUrl:");

  for (const app of ["apps/api", "apps/web"]) {
    const { isOk, output } = await copy.typecheck(app);
    expect(isOk).toBe(false);
    expect(output).toMatch(new RegExp(`^${app}/src/.* error .*'(avatarUrl|pictureUrl)'`, "m"));
  }
});
