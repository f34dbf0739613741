import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { Empty } from "../fields.ts";
import { basePath, inviteToken, Phone, PhoneCode, SignedInOrUp } from "./fields.ts";

export const authPhoneContract = defineContract({
  routes: {
    sendPhoneCode: {
      method: "post",
      basePath,
      path: "/phone-number/send-otp",
      summary: "Text a one-time code to a phone",
      isPublic: true,
      body: z.object({ phoneNumber: Phone }),
      response: Empty,
      errors: ["NOT_FOUND"],
    },
    signInWithPhone: {
      method: "post",
      basePath,
      path: "/phone-number/verify",
      summary: "Sign in with a texted code; a new number gets an account with a made-up name",
      isPublic: true,
      body: z.object({ phoneNumber: Phone, code: PhoneCode, inviteToken }),
      response: SignedInOrUp,
      errors: ["NOT_FOUND", "FORBIDDEN", "TWO_FACTOR_REQUIRED"],
    },
  },
});
