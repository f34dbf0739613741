export const collectionLimits = {
  /** In one scope, unless the declaration has `maxRows` or `onDevice`. */
  rows: 10_000,
  /** Of a collection with a query, unless it has `maxOnDevice`. A device whose share is larger holds none of it. */
  rowsOnDevice: 10_000,
  /** A query's `total` stops here, since counting takes time. */
  countedRows: 10_000,
  /** In one filter of a query. */
  filterValues: 50,
  /** Texts that start with this many equal characters sort by their rows' ids. */
  sortedLength: 100,
  /** How long the server remembers a mutation's id and a deleted row's, and keeps a file that no row names. */
  keptDays: 30,
  /** A change that has waited longer is handed back, well before the server could forget a first try of it. */
  queuedDays: 28,
  /** How long an entry of a row's history is kept. */
  historyDays: 90,
  /** For so long a deletion can be undone. Less than `keptDays`, so that the row's files are still there. */
  restoreDays: 28,
  /** In one page of rows or of changes. It ends at whichever comes first, but has at least one row. */
  pageRows: 5000,
  pageBytes: 1_000_000,
  /** In one batch of changes, and in one request of several mutations. */
  batchChanges: 5000,
  batchBytes: 5 * 1024 * 1024,
  /** In one `members()` or `files()` field, unless it has a `max`. */
  listedMembers: 500,
  listedFiles: 20,
  /** In one list of `expected`, which is not held to its field's own limit. */
  expectedItems: 10_000,
  /** In one request for changes. */
  pendingIds: 100,
  /** In one request for heads. */
  scopeIds: 200,
} as const;
