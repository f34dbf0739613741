import { type browserErrorsContract, rates } from "@repo/models";
import { type Handlers, limitByAddress, msg, type Platform } from "#kit";
import { hideQuoted, hideSegments } from "../../core/hide-values.ts";
import { describeDevice } from "../auth/service.ts";

/** A stack may name the page's own address, whose query or fragment holds a link's token. */
const hideQueries = (text: string): string => text.replace(/(?<=\/[^\s?#/]{0,200})[?#][^\s)]+/g, "");

const clean = (text: string): string => hideQuoted(hideQueries(text));

export function browserErrorsHandlers({ createLimit }: Platform): Handlers<typeof browserErrorsContract> {
  const limitEach = createLimit(msg("requests"), rates.browserErrorsPerAddress);
  const limitAll = createLimit(msg("requests"), rates.browserErrors);

  return {
    reportBrowserError: {
      middleware: [limitByAddress(limitEach)],
      async handle({ message, stack = "", page, build }, { http }) {
        await limitAll("all");
        const session = await http.var.session().catch(() => undefined);
        const line = {
          build,
          userId: session?.userId,
          // Only the first segment is sure to be a page's name.
          page: hideSegments(hideQueries(page), (_, index) => index === 1),
          browser: await describeDevice(http.req.header("user-agent")),
          error: { message: clean(message), stack: clean(stack) },
        };
        // Not an error, which might page somebody: anyone can send one.
        http.var.log().warn(line, "An error in a browser");
      },
    },
  };
}
