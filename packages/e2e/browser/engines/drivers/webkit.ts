import { findFreePort, isListening } from "@repo/postgres";
import { type Driver, windowSize } from "./driver.ts";
import { startProgram } from "./program.ts";

const displayNumber = /^(\d+)\n/m;

/** WebKitGTK speaks classic WebDriver, and needs a display: https://w3c.github.io/webdriver/ */
export async function startWebKit(home: string): Promise<Driver> {
  await using setUp = new AsyncDisposableStack();
  const { output } = setUp.use(
    await startProgram({
      names: ["Xvfb"],
      debianPackage: "xvfb",
      // It takes a free display, and prints its number.
      args: ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1600x1200x24"],
      env: {},
      isReady: (output) => displayNumber.test(output),
    }),
  );
  const port = await findFreePort();
  setUp.use(
    await startProgram({
      names: ["WebKitWebDriver"],
      debianPackage: "webkit2gtk-driver",
      args: [`--port=${port}`, "--host=127.0.0.1"],
      env: { HOME: home, DISPLAY: `:${output.match(displayNumber)?.[1]}`, LANG: "C.UTF-8" },
      isReady: () => isListening(port),
    }),
  );

  async function send<Result>(method: string, path: string, body?: object): Promise<Result> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${method} ${path}: ${value.error} ${value.message}`);
    return value;
  }

  const { sessionId } = await send<{ sessionId: string }>("POST", "/session", { capabilities: {} });
  const session = `/session/${sessionId}`;
  setUp.defer(() => send("DELETE", session));
  await send("POST", `${session}/window/rect`, windowSize);
  const cleanup = setUp.move();

  return {
    goto: (url) => send("POST", `${session}/url`, { url }),
    evaluate: (expression) =>
      send("POST", `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    perform: (input) => send("POST", `${session}/actions`, { actions: [input] }),
    screenshot: () => send("GET", `${session}/screenshot`),
    [Symbol.asyncDispose]: () => cleanup.disposeAsync(),
  };
}
