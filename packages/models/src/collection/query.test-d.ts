import { z } from "zod";
import { requiredLine } from "../fields.ts";
import { defineCollection, members, type QueryOf } from "./index.ts";

// The type check runs this file: it fails if a line that is marked as an error compiles.

const fields = { title: requiredLine(20), status: z.enum(["open", "done"]), crewIds: members() };
const orders = defineCollection("orders", {
  scope: "team",
  fields,
  onDevice: { status: ["open"] },
  query: { filter: ["crewIds"], sort: ["title"] },
});
const ask = (input: QueryOf<typeof orders>): unknown => input;

ask({ status: ["open", "done"], crewIds: crypto.randomUUID(), sort: "-title" });
// @ts-expect-error There is no such status.
ask({ status: "lost" });
// @ts-expect-error It is no filter.
ask({ title: "Roof" });
// @ts-expect-error It is no sort.
ask({ sort: "status" });
// @ts-expect-error Nothing is searched.
ask({ q: "roof" });

// @ts-expect-error There is no such status.
defineCollection("crates", { scope: "team", fields, onDevice: { status: ["lost"] } });
// @ts-expect-error There is no such field.
defineCollection("crates", { scope: "team", fields, query: { sort: ["name"] } });

void orders.contract.routes.getOrder;
// @ts-expect-error It has no query.
void defineCollection("crates", { scope: "team", fields }).contract.routes.getCrate;
