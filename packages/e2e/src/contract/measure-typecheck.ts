// Times the type checking of both apps as the contract grows, and fails if it grows faster than the contract.
import { addContract } from "./add-contract.ts";
import { copyWorkspace, type WorkspaceCopy } from "./workspace-copy.ts";

const sizes = [0, 100, 200, 400];
const rounds = 5;
/** How much more a route may cost at the largest size than at the smallest. Quadratic growth would give 4. */
const tolerance = 1.25;

type Cost = { seconds: number; instantiations: number };

await using copies = new AsyncDisposableStack();
const samples: { routes: number; copy: WorkspaceCopy; api: Cost[]; web: Cost[] }[] = [];

for (const routes of sizes) {
  const copy = copies.use(await copyWorkspace());
  for (let index = 0; index < routes / 5; index++) await addFeature(copy, `sample${index}`);
  samples.push({ routes, copy, api: [], web: [] });
}

// Each round visits every size, so that a busy moment does not fall on one of them alone.
for (let round = 1; round <= rounds; round++) {
  console.log(`Round ${round} of ${rounds}`);
  for (const sample of samples) {
    sample.api.push(await measure(sample.copy, "apps/api"));
    sample.web.push(await measure(sample.copy, "apps/web"));
  }
}

const rows = samples.map(({ routes, api, web }) => ({
  "more routes": routes,
  "API (s)": median(api).seconds,
  "web (s)": median(web).seconds,
  instantiations: median(api).instantiations + median(web).instantiations,
}));
console.table(rows);

// The compiler's count of instantiations is the same on every run, which its time is not.
const base = rows[0]?.instantiations ?? 0;
const perRoute = rows.slice(1).map((row) => Math.round((row.instantiations - base) / row["more routes"]));
const isLinear = perRoute.every((cost) => cost <= (perRoute[0] ?? 0) * tolerance);
console.log(
  `Instantiations for each added route: ${perRoute.join(", ")}. ${isLinear ? "Linear." : "Worse than linear."}`,
);
if (!isLinear) process.exitCode = 1;

async function measure(copy: WorkspaceCopy, app: string): Promise<Cost> {
  const { isOk, output } = await copy.typecheck(app, "--extendedDiagnostics", "--singleThreaded");
  if (!isOk) throw new Error(`${app} does not compile:\n${output}`);
  const read = (label: string): number => Number(output.match(new RegExp(`^${label}: +([\\d.]+)`, "m"))?.[1]);
  return { seconds: read("Total time"), instantiations: read("Instantiations") };
}

function median(costs: Cost[]): Cost {
  const middle = costs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(costs.length / 2)];
  if (!middle) throw new Error("Nothing was measured.");
  return middle;
}

/** Five routes over a schema of their own, each with a handler and a call from the web app. */
async function addFeature(copy: WorkspaceCopy, name: string): Promise<void> {
  await addContract(
    copy,
    name,
    `import { z } from "zod";
    import { defineContract } from "./define-contract.ts";
    import { ById, Id, requiredLine, Time } from "./fields.ts";
    import { pageOf, SearchQuery } from "./page.ts";

    const Draft = z.object({ ${name}: requiredLine(60), size: z.int().default(1), tags: z.array(z.string()) });
    const Item = Draft.extend({ id: Id, createdAt: Time });
    const one = { path: "/${name}/:id", summary: "", params: ById } as const;

    export const ${name}Contract = defineContract({
      routes: {
        ${name}List: { method: "get", path: "/${name}", summary: "", query: SearchQuery, response: pageOf(Item) },
        ${name}Create: { method: "post", path: "/${name}", summary: "", body: Draft, response: Item },
        ${name}Get: { ...one, method: "get", response: Item },
        ${name}Update: { ...one, method: "patch", body: Draft.partial(), response: Item },
        ${name}Delete: { ...one, method: "delete" },
      },
    });`,
  );
  await copy.replace("packages/models/src/index.ts", "export", `export * from "./${name}.ts";\nexport`);

  await copy.write(
    `apps/api/src/features/${name}.ts`,
    `import type { ${name}Contract } from "@repo/models";
    import type { Handlers } from "../handlers.ts";

    const item = { id: "", createdAt: "", ${name}: "", size: 1, tags: [] };

    export const ${name}Handlers: Handlers<typeof ${name}Contract> = {
      ${name}List: ({ limit }) => ({ items: [item].slice(0, limit), nextCursor: null }),
      ${name}Create: (draft, { userId }) => ({ ...item, ...draft, id: userId }),
      ${name}Get: ({ id }) => ({ ...item, id }),
      ${name}Update: (changes) => ({ ...item, ...changes }),
      ${name}Delete: () => {},
    };`,
  );
  const features = "apps/api/src/features/index.ts";
  await copy.replace(features, "import", `import { ${name}Handlers } from "./${name}.ts";\nimport`);
  await copy.replace(features, "handlers: {\n", `handlers: {\n...${name}Handlers,\n`);

  await copy.write(
    `apps/web/src/features/${name}.ts`,
    `import type { Api } from "@repo/client";

    export async function callEach(api: Api): Promise<string[]> {
      const { id } = await api.${name}Create({ ${name}: "", tags: [] });
      const { size } = await api.${name}Get({ id });
      await api.${name}Update({ id, size });
      await api.${name}Delete({ id });
      return (await api.${name}List({ q: "" })).items.map((item) => item.${name});
    }`,
  );
}
