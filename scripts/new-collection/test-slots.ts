import { hasRole, lowestRole, roleTo } from "@repo/models/team-roles";
import type { Slots } from "../new-feature/fill-template.ts";
import { describedFile, type FieldCode } from "./field-code.ts";
import { type Field, isList, isPlain, labelFor, type Request } from "./request.ts";
import { sampleOf } from "./sample.ts";
import type { Existing, Targets } from "./targets.ts";

type Coded = Field & FieldCode;

/** How one test spells someone of the team, and a file. */
type Spelling = { member: string; file: string };

const property = (key: string, value: string): string => (key === value ? `${key},` : `${key}: ${value},`);

const samplesOf = (fields: Coded[], index: 0 | 1): string =>
  fields.map(({ name, samples }) => property(name, samples[index].stored)).join("\n");

/** The least that a row of an existing collection needs, with its title, its parent, its readers and what keeps it on the device. */
function valuesOf({ collection }: Existing, needed: Existing[], spelling: Spelling): string {
  const keys = Object.entries(collection.New.shape).flatMap(([key, field]) =>
    key === collection.titleField ||
    key === collection.parent?.key ||
    collection.visibleTo?.some(({ namedIn }) => namedIn === key) ||
    collection.onDevice?.[key] ||
    !field.safeParse(undefined).success
      ? key
      : [],
  );
  const spell = (key: string): string => {
    const relation = collection.relations[key];
    if (!relation) return JSON.stringify(collection.onDevice?.[key]?.[0] ?? sampleOf(collection, key));
    if (relation.type !== "row")
      return relation.isList ? `[${spelling[relation.type]}]` : spelling[relation.type];
    return needed.find((other) => other.collection.name === relation.target)?.id ?? "null";
  };
  return keys.map((key) => property(key, spell(key))).join(" ");
}

/** Checks the list of a viewer whom no row names. Nothing where the rules of another collection have a say. */
function viewerSees({ visibleTo, restricted }: Request, namesViews: boolean): string | undefined {
  if (visibleTo.length > 0) return "expect(items).toEqual([])";
  const [hidden] = Object.entries(restricted).find(([, role]) => !hasRole(roleTo.read, role)) ?? [];
  return hidden && !namesViews ? `expect(items[0]).not.toHaveProperty("${hidden}")` : undefined;
}

/** The API's test creates what its row refers to. */
export function apiTestSlots(request: Request, fields: Coded[], { byName, needed }: Targets): Slots {
  const isTeam = request.scope === "team";
  const namesViews = needed.some(({ collection }) => collection.viewTagFor(lowestRole) !== "");
  const hasView = namesViews || request.visibleTo.length + Object.keys(request.restricted).length > 0;
  const [author, place] = isTeam ? [hasView ? "owner" : "member", "teamId,"] : ["ada", ""];
  const spelling = { member: `${author}.id`, file: "await upload()" };
  const plain = fields.filter(isPlain);
  const named = fields.filter((field) => !isPlain(field));

  const creatorOf = ({ collection }: Existing): string =>
    !isTeam || hasRole(roleTo.write, collection.roles.create) ? author : "owner";
  const setup = needed.map(
    (one) =>
      `const { id: ${one.id} } = await ${creatorOf(one)}.api.${one.collection.names.create}({ ${place} ${valuesOf(one, needed, spelling)} });`,
  );
  const related = named.map((field) => {
    const value = field.target
      ? (byName.get(field.target)?.id ?? "null")
      : spelling[field.type.startsWith("file") ? "file" : "member"];
    return property(field.name, isList(field) ? `[${value}]` : value);
  });
  if (related.length > 0) setup.push(`const related = { ${related.join(" ")} };`);
  if (setup.join().includes(spelling.file)) {
    const call = `${author}.api.upload${isTeam ? "" : "Own"}CollectionFile({ ${place} file })`;
    setup.unshift(
      'const file = new File(["Hello"], "notes.txt");',
      `const upload = async () => (await ${call}).id;`,
    );
  }

  return {
    // No client could create what the row has to name.
    apiTest: !needed.some(({ collection }) => collection.serverOnly.includes("create")),
    needsOwner: needed.some((one) => creatorOf(one) === "owner"),
    hasView,
    viewerSees: viewerSees(request, namesViews),
    apiSetup: setup.join("\n"),
    plain: plain.length > 0,
    related: named.length > 0,
    plainFirst: samplesOf(plain, 0),
    plainSecond: samplesOf(plain, 1),
    created: [plain.length > 0 && "...first", named.length > 0 && "...related"].filter(Boolean).join(),
    updated: plain.length > 0 ? "...second" : "...related",
    heard: plain.length > 0 ? "...second" : "",
  };
}

/** The page's test mocks the collections that its row refers to. */
export function pageTestSlots(fields: Coded[], { byName, needed }: Targets, hasPage: boolean): Slots {
  const spelling = { member: "me.id", file: describedFile };
  const mocks = needed.map(
    (one) =>
      `mockCollection(mocks, ${one.model.name}, [{ id: ${one.id}, ${valuesOf(one, needed, spelling)} }]);`,
  );
  // A section's form does not ask for the parent.
  const typed = fields.filter(({ type }) => hasPage || type !== "parent");

  return {
    me: fields.some(({ type }) => type.startsWith("member")) || mocks.join().includes(spelling.member),
    mocks: mocks.join("\n"),
    mockedModels: needed.map(({ model }) => `${model.name},`).join(" "),
    mockedIds: needed.map(({ id }) => `const ${id} = crypto.randomUUID();\n`).join(""),
    stores: [...byName.values()].map(({ store }) => store.name).join(),
    first: samplesOf(fields, 0),
    second: samplesOf(fields, 1),
    typed: typed.map((field) => `${JSON.stringify(labelFor(field))}: ${field.samples[1].typed},`).join("\n"),
  };
}
