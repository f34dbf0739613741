import { Client, DatabaseError, escapeIdentifier } from "pg";

// The second is what the loser gets when two sessions create the same database at once.
const ALREADY_EXISTS = ["42P04", "23505"];

/** Creates the database unless it exists, and returns its URL. A template is copied, rows and all. */
export async function createDatabase(
  url: string,
  name: string,
  { template = "template1" }: { template?: string } = {},
): Promise<string> {
  try {
    // Copying files takes a fraction of the work of the default, which writes each page to the log as well.
    await execute(
      url,
      `CREATE DATABASE ${escapeIdentifier(name)} TEMPLATE ${escapeIdentifier(template)} STRATEGY FILE_COPY`,
    );
  } catch (error) {
    if (!(error instanceof DatabaseError && ALREADY_EXISTS.includes(error.code ?? ""))) throw error;
  }
  return new URL(`/${encodeURIComponent(name)}${new URL(url).search}`, url).href;
}

/** Drops the database if it exists, closing its connections. */
export async function dropDatabase(url: string, name: string): Promise<void> {
  await execute(url, `DROP DATABASE IF EXISTS ${escapeIdentifier(name)} WITH (FORCE)`);
}

async function execute(url: string, statement: string): Promise<void> {
  const client = new Client(url);
  await client.connect();
  try {
    await client.query(statement);
  } finally {
    await client.end();
  }
}
