import { randomInt, randomUUID } from "node:crypto";
import type { authContract } from "@repo/models";
import { type AccessRules, signedInOnly } from "#kit/testing";

const password = "correct horse battery";
const phoneNumber = "+15550100123";
const credential = {
  id: "AA",
  response: { clientDataJSON: "AA", attestationObject: "AA", authenticatorData: "AA", signature: "AA" },
};
const returned = { secret: "wrong", answer: "" };

// Where a call shows a wrong secret, or names what is not there, the refusal means that the caller was let in to try it.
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
  previewPasswordReset: [
    ["VALIDATION_FAILED", "VALIDATION_FAILED"],
    ({ api }) => api.previewPasswordReset({ token: "wrong" }),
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
  getAuthMethods: [signedInOnly, ({ api }) => api.getAuthMethods()],

  listAuthSessions: [signedInOnly, ({ api }) => api.listAuthSessions()],
  endAuthSession: [["UNAUTHORIZED", "NOT_FOUND"], ({ api }) => api.endAuthSession({ id: randomUUID() })],
  endOtherAuthSessions: [signedInOnly, ({ api }) => api.endOtherAuthSessions()],

  sendVerificationEmail: [
    ["ok", "ok"],
    ({ api }) => api.sendVerificationEmail({ email: "nobody@example.com" }),
  ],
  requestEmailChange: [signedInOnly, ({ api }) => api.requestEmailChange({ email: "new@example.com" })],
  cancelEmailChange: [signedInOnly, ({ api }) => api.cancelEmailChange()],
  verifyEmail: [["VALIDATION_FAILED", "VALIDATION_FAILED"], ({ api }) => api.verifyEmail({ token: "wrong" })],

  enableTwoFactor: [signedInOnly, ({ api }) => api.enableTwoFactor({})],
  confirmTwoFactor: [["UNAUTHORIZED", "CONFLICT"], ({ api }) => api.confirmTwoFactor({ code: "000000" })],
  verifyTwoFactor: [
    ["UNAUTHORIZED", "UNAUTHORIZED"],
    ({ api }) => api.verifyTwoFactor({ challenge: "wrong", code: "000000" }),
  ],
  renewBackupCodes: [["UNAUTHORIZED", "CONFLICT"], ({ api }) => api.renewBackupCodes({})],
  disableTwoFactor: [signedInOnly, ({ api }) => api.disableTwoFactor({})],

  startPasskeySignIn: [["ok", "ok"], ({ api }) => api.startPasskeySignIn()],
  signInWithPasskey: [["UNAUTHORIZED", "UNAUTHORIZED"], ({ api }) => api.signInWithPasskey({ credential })],
  startAddingPasskey: [signedInOnly, ({ api }) => api.startAddingPasskey({})],
  addPasskey: [["UNAUTHORIZED", "VALIDATION_FAILED"], ({ api }) => api.addPasskey({ credential })],
  removePasskey: [["UNAUTHORIZED", "NOT_FOUND"], ({ api }) => api.removePasskey({ id: randomUUID() })],

  startProviderSignIn: [
    ["NOT_FOUND", "NOT_FOUND"],
    ({ api }) => api.startProviderSignIn({ provider: "none" }),
  ],
  signInWithProvider: [["BAD_REQUEST", "BAD_REQUEST"], ({ api }) => api.signInWithProvider(returned)],
  startLinkingProvider: [
    ["UNAUTHORIZED", "NOT_FOUND"],
    ({ api }) => api.startLinkingProvider({ provider: "none" }),
  ],
  linkProvider: [["UNAUTHORIZED", "BAD_REQUEST"], ({ api }) => api.linkProvider(returned)],
  unlinkProvider: [["UNAUTHORIZED", "NOT_FOUND"], ({ api }) => api.unlinkProvider({ provider: "none" })],
};
