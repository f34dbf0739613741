import { ROOT, runCommand } from "./local/command.ts";
import { planCollection } from "./new-collection/plan.ts";
import { readRequest } from "./new-collection/request.ts";
import { writeFeature } from "./new-feature/write.ts";

await runCommand(async () => {
  const plan = planCollection(ROOT, readRequest(process.argv.slice(2)));
  console.log(writeFeature(ROOT, plan));
  console.log(`\n${plan.next}\ndocs/collections.md says what to do next.`);
});
