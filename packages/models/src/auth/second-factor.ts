import { z } from "zod";
import { defineContract } from "../define-contract.ts";
import { Empty } from "../fields.ts";
import { basePath, SecondFactorCode, SignedIn, Token, withPassword } from "./fields.ts";

const backupCodes = z.array(z.string()).describe("Each works once. They are not shown again.");

export const authSecondFactorContract = defineContract({
  routes: {
    enableTwoFactor: {
      method: "post",
      basePath,
      path: "/two-factor/enable",
      summary: "Get a key for an authenticator app; nothing changes until a code confirms it",
      body: z.object(withPassword),
      response: z.object({ totpUri: z.string().describe("To show as a QR code"), backupCodes }),
      errors: ["CONFLICT", "FORBIDDEN"],
    },
    confirmTwoFactor: {
      method: "post",
      basePath,
      path: "/two-factor/confirm",
      summary: "Turn the second factor on, with a code from the app",
      body: z.object({ code: SecondFactorCode }),
      response: Empty,
      errors: ["CONFLICT"],
    },
    verifyTwoFactor: {
      method: "post",
      basePath,
      path: "/two-factor/verify",
      summary: "Finish a sign-in that was answered TWO_FACTOR_REQUIRED, with a timed code or a backup code",
      isPublic: true,
      body: z.object({ challenge: Token, code: SecondFactorCode }),
      response: SignedIn,
      errors: ["UNAUTHORIZED"],
    },
    renewBackupCodes: {
      method: "post",
      basePath,
      path: "/two-factor/backup-codes",
      summary: "Replace my backup codes",
      body: z.object(withPassword),
      response: z.object({ backupCodes }),
      errors: ["CONFLICT", "FORBIDDEN"],
    },
    disableTwoFactor: {
      method: "post",
      basePath,
      path: "/two-factor/disable",
      summary: "Turn the second factor off",
      body: z.object(withPassword),
      response: Empty,
      errors: ["FORBIDDEN"],
    },
  },
});
