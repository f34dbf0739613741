export type Pascal<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${Pascal<Rest>}`
  : Capitalize<Name>;

export type Singular<Name extends string> = Name extends `${infer Stem}s` ? Stem : Name;

const pascal = (name: string): string =>
  name.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase());

/** What a collection's parts are called in the contract. */
export type CollectionNames = Record<
  | ("row" | "list" | "changes" | "query" | "get" | "create" | "update" | "delete" | "event")
  | ("history" | "deleted" | "restore"),
  string
>;

export function namesOf(name: string, singular: string): CollectionNames {
  const row = pascal(singular);
  return {
    row,
    list: `list${pascal(name)}`,
    changes: `list${row}Changes`,
    query: `query${pascal(name)}`,
    get: `get${row}`,
    create: `create${row}`,
    update: `update${row}`,
    delete: `delete${row}`,
    history: `list${row}History`,
    deleted: `listDeleted${pascal(name)}`,
    restore: `restore${row}`,
    event: `${name}.changed`,
  };
}

/** The path of a collection's rows, of one row, or of a named change to one: `/teams/:teamId/tasks/:id/vote`. */
export function collectionPath(
  scope: "team" | "user",
  name: string,
  { isOfRow = false, namedChange = "" } = {},
): `/${string}` {
  const rows = scope === "team" ? `teams/:teamId/${name}` : name;
  const change = namedChange.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return `/${[rows, isOfRow && ":id", change].filter(Boolean).join("/")}`;
}
