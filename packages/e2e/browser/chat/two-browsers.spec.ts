import { drawPicture } from "../fixtures/picture.ts";
import { button, expectImageLoaded, item, signUp } from "../fixtures/steps.ts";
import { expect, newAccount, test } from "../fixtures/test.ts";
import { mark, message, messages, roomList, send, startDirectChat, timeline } from "./steps.ts";

test("two browsers sign up and chat @smoke", async ({ newVisitor }) => {
  const [ada, ben] = await Promise.all([newVisitor(), newVisitor()]);
  const [adaAccount, benAccount] = [newAccount("Ada"), newAccount("Ben")];
  await Promise.all([signUp(ada, adaAccount), signUp(ben, benAccount)]);

  await startDirectChat(ada, benAccount.name);
  await send(ada, "Hello, Ben");
  await expect(mark(ada, "Hello, Ben", "Sent")).toBeVisible();

  await expect(item(roomList(ben), adaAccount.name)).toContainText("Hello, Ben");
  await item(roomList(ben), adaAccount.name).click();
  await expect(mark(ada, "Hello, Ben", "Seen")).toBeVisible();
  await send(ben, "Hello, Ada");
  await expect(message(ada, "Hello, Ada")).toBeVisible();

  await ben.locator("input[type=file]").setInputFiles(await drawPicture(ben));
  await button(ben, "Send").click();
  await expectImageLoaded(timeline(ada).getByAltText("hills.png"));

  await ada.reload();
  await expect(messages(ada)).toContainText(["Hello, Ben", "Hello, Ada", ""]);
});
