/** A query without the `@` or `#` that is shown before a name, and is no part of it. */
export function withoutSigns(query: string): string {
  return query.replace(/(^|\s)[@＠#＃](?=\S)/g, "$1");
}
