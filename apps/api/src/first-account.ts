import { readConfig } from "./env.ts";
import { firstAccountToken } from "./features/auth/core/first-account.ts";

try {
  const config = readConfig();
  console.log(
    "With SIGN_UP=invite, this link makes the first account. It stops working once one can sign in.",
  );
  console.log(`${config.WEB_URL}/sign-up#${firstAccountToken(config)}`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
