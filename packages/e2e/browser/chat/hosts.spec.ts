import { readFile } from "node:fs/promises";
import { hostPairs } from "../fixtures/hosts.ts";
import { drawPicture } from "../fixtures/picture.ts";
import { button, expectImageLoaded, signUp, submit } from "../fixtures/steps.ts";
import { expect, newAccount, test } from "../fixtures/test.ts";
import { timeline } from "./steps.ts";

for (const [where, hosts] of Object.entries(hostPairs)) {
  test.describe(`web and API on different hosts ${where}`, () => {
    test.use({ ownStack: { hosts } });

    test("files, which need the cookie, show and download", async ({ newVisitor }) => {
      const page = await newVisitor();
      await signUp(page, newAccount("Ada"));
      await button(page, "New room").click();
      await submit(page, { Name: "Photos" }, "Create room");
      const picture = await drawPicture(page);
      const notes = { name: "notes.txt", mimeType: "text/plain", buffer: Buffer.from("Bring a tripod") };

      await page.locator("input[type=file]").setInputFiles([picture, notes]);
      await button(page, "Send").click();

      await expectImageLoaded(timeline(page).getByAltText(picture.name));
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        button(page, "Download notes.txt").click(),
      ]);
      expect(await readFile(await download.path(), "utf8")).toBe("Bring a tripod");
    });
  });
}
