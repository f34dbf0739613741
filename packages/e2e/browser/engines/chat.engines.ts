import { expect, test, visit } from "./test.ts";

const composer = "textarea[aria-label=Message]";

test("the composer grows with its lines, sends them, and shrinks", async ({ person: { api, tab } }) => {
  const { id } = await api.createChatRoom({ name: "Engines" });
  const height = async (): Promise<number> => (await tab.box(composer)).height;
  await visit(tab, `/chat/${id}`);
  await tab.click(composer);
  await tab.type("one");
  const oneLine = await height();

  for (const line of ["two", "three"]) {
    const before = await height();
    await tab.press("Shift", "Enter");
    await tab.type(line);
    await expect.poll(height, `the composer's height, with line ${line}`).toBeGreaterThan(before + 10);
  }
  await tab.press("Enter");

  await expect
    .poll(() => tab.texts("article:has([aria-label=Sent])"))
    .toEqual([expect.stringMatching(/one\s*two\s*three/)]);
  expect((await api.listMessages({ id })).items).toMatchObject([{ content: "one\ntwo\nthree" }]);
  await expect.poll(height).toBe(oneLine);
});
