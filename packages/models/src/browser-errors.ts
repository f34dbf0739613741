import { z } from "zod";
import { defineContract } from "./define-contract.ts";
import { limits } from "./limits.ts";

const text = z.string().max(limits.browserErrorText);

export const browserErrorsContract = defineContract({
  routes: {
    reportBrowserError: {
      method: "post",
      path: "/browser-errors",
      summary: "Write an error of the web app to the API's log",
      isPublic: true,
      body: z.object({ message: text, stack: text.optional(), page: text, build: z.string().max(100) }),
    },
  },
});
