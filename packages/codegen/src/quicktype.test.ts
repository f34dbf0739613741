import { featureContracts } from "@repo/models";
import { expect, test } from "vitest";
import { describeContract } from "./description/describe-contract.ts";
import { buildModels } from "./quicktype.ts";

const description = describeContract(featureContracts);

test.each([
  ["kotlin", /data class User\b/, /class ErrorBody \([^}]*?val code: String,/],
  ["go", /type User struct/, /type ErrorBody struct \{[^}]*?Code +string/],
  ["java", /public class User\b/, /class ErrorBody \{[^}]*?private String code;/],
])("%s gets models, in which an enum with a fallback is a string", async (language, user, error) => {
  const models = Object.values(await buildModels(description, language)).join();

  expect(models).toMatch(user);
  expect(models).toMatch(error);
});
