import { ROOT, runCommand, UserError } from "./local/command.ts";
import { planFeature } from "./new-feature/plan.ts";
import { writeFeature } from "./new-feature/write.ts";

await runCommand(async () => {
  const [name, ...rest] = process.argv.slice(2);
  if (!name || name.startsWith("-") || rest.length > 0) {
    throw new UserError("Usage: pnpm new:feature <name>, as in pnpm new:feature todo-items");
  }
  console.log(writeFeature(ROOT, planFeature(ROOT, name)));
  console.log(`\nRun pnpm dev and open /${name}. docs/add-a-feature.md says what to do next.`);
});
