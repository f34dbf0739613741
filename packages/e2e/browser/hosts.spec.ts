import { hostPairs } from "./fixtures/hosts.ts";
import { drawPicture } from "./fixtures/picture.ts";
import { button, expectImageLoaded, navigate, signOut, signUp, visit } from "./fixtures/steps.ts";
import { expect, newAccount, test } from "./fixtures/test.ts";

for (const [where, hosts] of Object.entries(hostPairs)) {
  test.describe(`web and API on different hosts ${where}`, () => {
    test.use({ ownStack: { hosts } });

    test("the cookie, the socket and pictures work", async ({ newVisitor, allowErrors }) => {
      allowErrors(/status of 401/);
      const page = await newVisitor();
      await signUp(page, newAccount("Ada"));
      expect(await page.context().cookies()).toMatchObject([
        { domain: hosts.api, httpOnly: true, sameSite: where === "on one site" ? "Lax" : "None" },
      ]);

      await visit(page, "/profile");
      await page.locator("input[type=file]").setInputFiles(await drawPicture(page));
      await expectImageLoaded(button(page, "Account").locator("img"));

      await navigate(page, "Counter");
      await button(page, "Increment").click();
      await expect(page.getByLabel("Counter value")).toHaveText("1");

      await signOut(page);
      expect(await page.context().cookies()).toEqual([]);
    });
  });
}
