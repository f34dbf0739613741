import { EventEmitter, once } from "node:events";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type Driver, windowSize } from "./driver.ts";
import { startProgram } from "./program.ts";

type Send = <Result>(method: string, params: object) => Promise<Result>;
type Evaluated = { result: { value: string }; exceptionDetails?: { text: string } };

// With no DNS and no proxy it reaches only localhost, whatever it would like to update or report.
const preferences = `
user_pref("network.dns.disabled", true);
user_pref("network.trr.mode", 5);
user_pref("network.proxy.type", 0);
user_pref("network.connectivity-service.enabled", false);
`;

const listening = /WebDriver BiDi listening on (\S+)\s/;

/** Firefox speaks WebDriver BiDi by itself: https://w3c.github.io/webdriver-bidi/ */
export async function startFirefox(home: string): Promise<Driver> {
  await using setUp = new AsyncDisposableStack();
  await writeFile(join(home, "user.js"), preferences);
  const { output } = setUp.use(
    await startProgram({
      names: ["firefox-esr", "firefox"],
      debianPackage: "firefox-esr",
      args: ["--headless", "--no-remote", "--profile", home, "--remote-debugging-port=0"],
      env: { HOME: home },
      isReady: (output) => listening.test(output),
    }),
  );

  const socket = new WebSocket(`${output.match(listening)?.[1]}/session`);
  await once(socket, "open");
  const send = createSend(socket);
  await send("session.new", { capabilities: {} });
  // Unlike a signal, this waits for the processes that write to its profile.
  setUp.defer(async () => void (await Promise.all([once(socket, "close"), send("browser.close", {})])));
  const { context } = await send<{ context: string }>("browsingContext.create", { type: "tab" });
  await send("browsingContext.setViewport", { context, viewport: windowSize });
  const cleanup = setUp.move();

  return {
    goto: (url) => send("browsingContext.navigate", { context, url, wait: "complete" }),
    async evaluate(expression) {
      const params = { expression, target: { context }, awaitPromise: false };
      const { result, exceptionDetails } = await send<Evaluated>("script.evaluate", params);
      if (exceptionDetails) throw new Error(exceptionDetails.text);
      return result.value;
    },
    perform: (input) => send("input.performActions", { context, actions: [input] }),
    screenshot: async () =>
      (await send<{ data: string }>("browsingContext.captureScreenshot", { context })).data,
    [Symbol.asyncDispose]: () => cleanup.disposeAsync(),
  };
}

function createSend(socket: WebSocket): Send {
  const replies = new EventEmitter();
  socket.addEventListener("message", ({ data }) => {
    const reply = JSON.parse(data);
    replies.emit(String(reply.id), reply);
  });
  let lastId = 0;

  return async (method, params) => {
    const id = ++lastId;
    socket.send(JSON.stringify({ id, method, params }));
    const [reply] = await once(replies, String(id));
    if (reply.type === "error") throw new Error(`Firefox refused ${method}: ${reply.message}`);
    return reply.result;
  };
}
