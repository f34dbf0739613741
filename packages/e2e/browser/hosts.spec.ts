import { hostPairs } from "./fixtures/hosts.ts";
import { drawPicture } from "./fixtures/picture.ts";
import { button, expectImageLoaded, signOut, signUp, visit } from "./fixtures/steps.ts";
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

      // Only the socket tells this tab of the new picture.
      const tab = await page.context().newPage();
      await Promise.all([visit(page, "/profile"), visit(tab, "/profile")]);
      await page.locator("input[type=file]").setInputFiles(await drawPicture(page));
      await expectImageLoaded(button(page, "Account").locator("img"));
      await expectImageLoaded(button(tab, "Account").locator("img"));
      await tab.close();

      await signOut(page);
      expect(await page.context().cookies()).toEqual([]);
    });
  });
}

test("on two sites, these tests' browser keeps only partitioned cookies", async ({ page }) => {
  const { web, api } = hostPairs["on two sites"];
  const serve = (host: string, body: string) =>
    page.route(`http://${host}/`, (route) => route.fulfill({ body, contentType: "text/html" }));
  await serve(web, `<iframe src="http://${api}"></iframe>`);
  await serve(api, "<p>Another site</p>");
  await page.goto(`http://${web}`);

  const kept = await page
    .frameLocator("iframe")
    .getByText("Another site")
    .evaluate(async () => {
      await cookieStore.set({ name: "plain", value: "1", sameSite: "none" }).catch(() => {});
      await cookieStore.set({ name: "partitioned", value: "1", sameSite: "none", partitioned: true });
      return document.cookie;
    });

  expect(kept).toBe("partitioned=1");
});
