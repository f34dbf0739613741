import { expect } from "@playwright/test";
import type { Driver } from "./drivers/driver.ts";

type Box = { x: number; y: number; width: number; height: number };

/** A page, used by real keys and a real pointer. Selectors are CSS, and each step waits for its element. */
export type Tab = {
  goto(path: string): Promise<void>;
  /** The text of everything that matches, right now: for `expect.poll`. */
  texts(selector: string): Promise<string[]>;
  box(selector: string): Promise<Box>;
  /** Moves the pointer to its middle. */
  pointAt(selector: string): Promise<void>;
  mouseDown(): Promise<void>;
  mouseUp(): Promise<void>;
  click(selector: string): Promise<void>;
  type(text: string): Promise<void>;
  /** Holds these down together. */
  press(...keys: (keyof typeof keyCodes)[]): Promise<void>;
};

const keyCodes = { Enter: "\uE006", Shift: "\uE008" };

export function createTab(driver: Driver, webUrl: string): Tab {
  async function readAll<Value>(selector: string, read: (element: Element) => Value): Promise<Value[]> {
    const elements = `[...document.querySelectorAll(${JSON.stringify(selector)})]`;
    return JSON.parse(await driver.evaluate(`JSON.stringify(${elements}.map(${read}))`));
  }
  const pointer = async (...actions: object[]): Promise<void> =>
    void (await driver.perform({ id: "mouse", type: "pointer", actions }));
  const keyboard = async (actions: object[]): Promise<void> =>
    void (await driver.perform({ id: "keyboard", type: "key", actions }));
  const chord = (values: string[]): object[] => [
    ...values.map((value) => ({ type: "keyDown", value })),
    ...values.toReversed().map((value) => ({ type: "keyUp", value })),
  ];

  async function box(selector: string): Promise<Box> {
    let shown: Box | undefined;
    await expect
      .poll(async () => {
        const boxes = await readAll(selector, (element) => element.getBoundingClientRect());
        shown = boxes.find(({ height }) => height > 0);
        return shown;
      }, `${selector} is shown`)
      .toBeDefined();
    return shown as Box;
  }

  const tab: Tab = {
    goto: async (path) => void (await driver.goto(webUrl + path)),
    texts: (selector) => readAll(selector, (element) => element.textContent),
    box,
    async pointAt(selector) {
      const { x, y, width, height } = await box(selector);
      await pointer({ type: "pointerMove", x: Math.round(x + width / 2), y: Math.round(y + height / 2) });
    },
    mouseDown: () => pointer({ type: "pointerDown", button: 0 }),
    mouseUp: () => pointer({ type: "pointerUp", button: 0 }),
    async click(selector) {
      await tab.pointAt(selector);
      await tab.mouseDown();
      await tab.mouseUp();
    },
    type: (text) => keyboard([...text].flatMap((character) => chord([character]))),
    press: (...keys) => keyboard(chord(keys.map((key) => keyCodes[key]))),
  };
  return tab;
}
