import { readFile } from "node:fs/promises";
import type { Locator } from "@playwright/test";
import jsQR from "jsqr";
import { Secret, TOTP } from "otpauth";
import { inspect } from "../fixtures/inspect.ts";
import { button, signIn, signOut, submit, visit } from "../fixtures/steps.ts";
import { expect, test } from "../fixtures/test.ts";
import { actAs, continueWithProvider, everyWayIn, section } from "./steps.ts";

test.use({ sharedStack: everyWayIn });

/** Reads a QR code from the screen, as a phone would. */
async function scan(code: Locator): Promise<string> {
  const png = [...(await code.screenshot())];
  const { pixels, width, height } = await code.page().evaluate(async (bytes) => {
    const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const { width, height } = picture;
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas?.drawImage(picture, 0, 0);
    // As one string, since a list of so many numbers is slow to pass.
    return { pixels: canvas?.getImageData(0, 0, width, height).data.join() ?? "", width, height };
  }, png);
  const data = Uint8ClampedArray.from(pixels.split(","), Number);
  return jsQR(data, width, height, { inversionAttempts: "dontInvert" })?.data ?? "";
}

test("the second factor is turned on, asked for by password and provider, and turned off", async ({
  ada,
  stack,
  allowErrors,
}) => {
  allowErrors(/status of 401/, /status of 403.*sign-in/, /status of 422.*two-factor/);
  const { page } = ada;
  const dialog = page.getByRole("dialog");
  const password = { "Your password": ada.password };
  const shownCodes = page.getByRole("list", { name: "Backup codes" }).getByRole("listitem");
  actAs(stack, ada);
  await visit(page, "/security");
  await button(page, "Link Acme").click();
  await expect(button(page, "Unlink Acme")).toBeVisible();

  await button(page, "Turn on").click();
  await submit(dialog, password, "Continue");
  const key = (await dialog.getByRole("code").innerText()).replaceAll(" ", "");
  await inspect(page, "second-factor-scan");
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await scan(page.getByRole("img", { name: "QR code" }))).toMatch(
    new RegExp(`^otpauth://totp/.*secret=${key}(&|$)`),
  );
  const app = new TOTP({ secret: Secret.fromBase32(key) });
  await submit(dialog, { Code: app.generate() }, "Turn on");

  await expect(shownCodes).toHaveCount(10);
  const codes = await shownCodes.allInnerTexts();
  await inspect(page, "second-factor-codes");
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Download").click()]);
  expect(await readFile(await file.path(), "utf8")).toContain(codes.join("\n"));
  await button(page, "Done").click();

  await signOut(page);
  await page.goto("/security");
  await submit(page, { Email: ada.email, Password: ada.password }, "Sign in");
  await submit(page, { Code: "not a code" }, "Continue");
  await expect(page.getByLabel("Code")).toHaveAttribute("aria-invalid", "true");
  await inspect(page, "second-factor-step");
  // The app's next code, since each works once.
  await submit(page, { Code: app.generate({ timestamp: Date.now() + 30_000 }) }, "Continue");
  await expect(section(page, "Second factor")).toContainText("10 left");

  await signOut(page);
  await page.goto("/security");
  await continueWithProvider(page);
  await submit(page, { Code: codes[0] ?? "" }, "Continue");
  await expect(section(page, "Second factor")).toContainText("9 left");

  await button(page, "Renew").click();
  await submit(dialog, password, "Renew");
  await expect(shownCodes).toHaveCount(10);
  expect(await shownCodes.allInnerTexts()).not.toContain(codes[1]);
  await button(page, "Done").click();

  await button(page, "Turn off").click();
  await submit(dialog, password, "Turn off");
  await expect(button(page, "Turn on")).toBeVisible();
  await signOut(page);
  await signIn(page, ada);
});
