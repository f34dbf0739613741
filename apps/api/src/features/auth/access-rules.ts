import { randomInt } from "node:crypto";
import type { authContract } from "@repo/models";
import { type AccessRules, signedInOnly } from "../../testing/access.ts";

const password = "correct horse battery";
const phoneNumber = "+15550100123";

// Where a call shows a wrong secret, VALIDATION_FAILED means that the caller was let in to try it.
export const accessRules: AccessRules<typeof authContract> = {
  getAuthOptions: [["ok", "ok"], ({ api }) => api.getAuthOptions()],
  signUp: [
    ["ok", "ok"],
    ({ api }) => {
      const username = `new_${randomInt(1e12)}`;
      return api.signUp({ username, name: username, email: `${username}@example.com`, password });
    },
  ],
  signIn: [["ok", "ok"], async ({ api, server }) => api.signIn(await server.signUp())],
  signOut: [signedInOnly, ({ api }) => api.signOut()],
  getJwt: [signedInOnly, ({ api }) => api.getJwt()],
  getJwks: [["ok", "ok"], ({ api }) => api.getJwks()],
  changePassword: [
    ["UNAUTHORIZED", "VALIDATION_FAILED"],
    ({ api }) => api.changePassword({ currentPassword: "wrong", newPassword: password }),
  ],
  requestPasswordReset: [
    ["ok", "ok"],
    ({ api }) => api.requestPasswordReset({ email: "nobody@example.com" }),
  ],
  resetPassword: [
    ["VALIDATION_FAILED", "VALIDATION_FAILED"],
    ({ api }) => api.resetPassword({ token: "wrong", newPassword: password }),
  ],
  sendPhoneCode: [["ok", "ok"], ({ api }) => api.sendPhoneCode({ phoneNumber })],
  signInWithPhone: [
    ["VALIDATION_FAILED", "VALIDATION_FAILED"],
    ({ api }) => api.signInWithPhone({ phoneNumber: "+15550100999", code: "000000" }),
  ],
};
