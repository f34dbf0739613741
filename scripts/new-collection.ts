import { ROOT, runCommand } from "./local/command.ts";
import { planCollection } from "./new-collection/plan.ts";
import { readRequest } from "./new-collection/request.ts";
import { writeFeature } from "./new-feature/write.ts";

await runCommand(async () => {
  const request = readRequest(process.argv.slice(2));
  console.log(writeFeature(ROOT, planCollection(ROOT, request)));
  console.log(`\nRun pnpm dev and open /${request.name}. docs/collections.md says what to do next.`);
});
