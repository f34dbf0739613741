import { type CollectionFile, idsIn, NewCollectionFile } from "@repo/models";
import { msg } from "@repo/models/language";
import { and, eq } from "drizzle-orm";
import { invalidField } from "../../core/app-error.ts";
import { isAnyOf } from "../../db/conditions.ts";
import type { Platform } from "../../platform.ts";
import type { WriteContext } from "../rules.ts";
import { collectionFiles as files } from "../tables.ts";
import { type FileScope, isInScope, scopeColumnOf, toCollectionFile } from "./repository.ts";

type Claim = {
  /** The field that they are added to. */
  key: string;
  /** Each an id, or what is known of a file before its upload. */
  given: unknown[];
  /** Whose they must be. The server's own code may name any file of the scope. */
  ownerId: string | undefined;
};

/** Resolves to the files that a write adds to a row. An id that is new becomes its author's. */
export async function claimFiles(
  { config }: Platform,
  { tx, scopeId, userId }: WriteContext,
  scope: FileScope["scope"],
  { key, given, ownerId }: Claim,
): Promise<CollectionFile[]> {
  const ids = [...new Set(idsIn(given))];
  if (ids.length === 0) return [];
  const described = given.flatMap((file) => NewCollectionFile.safeParse(file).data ?? []);
  if (userId && described.length > 0) {
    const owned = { ownerId: userId, ...scopeColumnOf({ scope, scopeId }) };
    await tx
      .insert(files)
      .values(described.map((file) => ({ ...file, ...owned })))
      .onConflictDoNothing();
  }

  const found = await tx
    .update(files)
    .set({ unnamedSince: null })
    .where(
      and(
        isAnyOf(files.id, ids),
        isInScope({ scope, scopeId }),
        ownerId ? eq(files.ownerId, ownerId) : undefined,
      ),
    )
    .returning();
  if (found.length < ids.length)
    throw invalidField(key, "There is no such file among yours. Choose it again");
  const tooLarge = found.find(({ isReady, size }) => !isReady && size > config.MAX_UPLOAD_MB * 2 ** 20);
  if (tooLarge)
    throw invalidField(
      key,
      msg("{fileName} is too large. A file may be at most {megabytes, number} MB", {
        fileName: tooLarge.name,
        megabytes: config.MAX_UPLOAD_MB,
      }),
    );
  return found.map(toCollectionFile);
}
