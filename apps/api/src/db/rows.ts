/** For a statement that always returns one row, such as an insert. */
export function onlyRow<Row>([row]: Row[]): Row {
  if (!row) throw new Error("The statement returned no row.");
  return row;
}
