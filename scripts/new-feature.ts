import { ROOT, runCommand } from "./local/command.ts";
import { plainFeature, planFeature } from "./new-feature/plan.ts";
import { readRequest } from "./new-feature/request.ts";
import { writeFeature } from "./new-feature/write.ts";

await runCommand(async () => {
  const { name, scope } = readRequest(process.argv.slice(2));
  console.log(writeFeature(ROOT, planFeature(ROOT, name, plainFeature(scope))));
  console.log(`\nRun pnpm dev and open /${name}. docs/add-a-feature.md says what to do next.`);
});
