import type { browserErrorsContract } from "@repo/models";
import type { AccessRules } from "#kit/testing";

export const accessRules: AccessRules<typeof browserErrorsContract> = {
  reportBrowserError: [
    ["ok", "ok"],
    ({ api }) => api.reportBrowserError({ message: "Error: Broken", page: "/", build: "1" }),
  ],
};
