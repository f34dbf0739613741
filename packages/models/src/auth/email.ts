import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { Empty } from "../fields.ts";
import { basePath, Email, Token, withPassword } from "./fields.ts";

export const authEmailContract = defineContract({
  routes: {
    sendVerificationEmail: {
      method: "post",
      basePath,
      path: "/send-verification-email",
      summary: "Mail a link to the web app's /verify-email?token=, if the address has an unverified account",
      isPublic: true,
      body: z.object({ email: Email }),
      response: Empty,
      errors: ["NOT_FOUND"],
    },
    requestEmailChange: {
      method: "post",
      basePath,
      path: "/request-email-change",
      summary: "Mail the same kind of link to a new address, which becomes mine once it is verified",
      body: z.object({ email: Email, ...withPassword }),
      response: Empty,
      errors: ["NOT_FOUND", "CONFLICT", "FORBIDDEN"],
    },
    cancelEmailChange: {
      method: "post",
      basePath,
      path: "/cancel-email-change",
      summary: "Make the link to my new address stop working, if there is one",
      response: Empty,
    },
    verifyEmail: {
      method: "post",
      basePath,
      path: "/verify-email",
      summary: "Verify an address with a mailed token; this signs nobody in",
      isPublic: true,
      body: z.object({ token: Token }),
      response: z.object({ email: z.string() }),
      errors: ["CONFLICT"],
    },
  },
});
