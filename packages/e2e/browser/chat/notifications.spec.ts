import { button, item, visit } from "../fixtures/steps.ts";
import { expect, test } from "../fixtures/test.ts";
import { createRoom, message, openRoom, post, roomList, send, setHidden } from "./steps.ts";

declare const report: (event: string) => Promise<void>;
declare const latestNotification: EventTarget;

test("one notification for all tabs, only while all are hidden, once asked for, until switched off", async ({
  ada,
  ben,
}) => {
  const { page } = ada;
  const [room, other] = [await createRoom([ada, ben]), await createRoom([ada, ben])];
  // The desktop, and the browser's own question, are out of a test's reach.
  const events: string[] = [];
  await page.context().exposeFunction("report", (event: string) => events.push(event));
  await page.context().addInitScript(() => {
    class StandIn extends EventTarget {
      static get permission() {
        return localStorage.getItem("permission") ?? "default";
      }
      static async requestPermission() {
        await report("asked");
        localStorage.setItem("permission", "granted");
        return "granted";
      }
      constructor(title: string, { body }: NotificationOptions) {
        super();
        Object.assign(globalThis, { latestNotification: this });
        report(`${title}: ${body}`);
      }
      close() {
        report("closed");
      }
    }
    Object.assign(globalThis, { Notification: StandIn });
  });
  const tab = await page.context().newPage();
  await Promise.all([openRoom(room, ada), visit(tab, "/chat")]);
  const toggle = tab.getByRole("switch", { name: "Desktop notifications" });
  const news = async (text: string): Promise<void> => {
    await post(ben, other, text);
    for (const one of [page, tab])
      await expect(item(roomList(one), other.name)).toContainText(text.replaceAll("*", ""));
  };

  await expect(button(page, "Turn on")).toBeHidden();
  await send(page, "Anyone there?");
  await button(page, "Turn on").click();
  await expect(toggle).toBeChecked();

  await setHidden(page, true);
  await news("Seen in the other tab");
  // The hidden tab claims the message and then asks who is in view. A later question is answered after that one.
  const heldLocks = () => page.evaluate(async () => (await navigator.locks.query()).held?.length);
  await expect.poll(heldLocks).toBe(2);
  await heldLocks();
  await setHidden(tab, true);
  await toggle.click();
  await expect(page.getByRole("switch")).not.toBeChecked();
  await news("Switched off");
  await toggle.click();
  await expect(page.getByRole("switch")).toBeChecked();
  await post(ada, room, "From my phone");
  await news("Here **I** am");
  await expect.poll(() => events).toEqual(["asked", "asked", `${ben.name} in ${other.name}: Here I am`]);

  const shower = (await page.evaluate(() => "latestNotification" in globalThis)) ? page : tab;
  await shower.evaluate(() => latestNotification.dispatchEvent(new Event("click")));
  await expect(message(shower, "Here I am")).toBeVisible();
  await expect.poll(() => events.slice(3)).toEqual(["closed"]);
});
