import { chatLimits } from "@repo/models";
import { and, eq, gt, isNotNull, isNull, not, or, sql, sum } from "drizzle-orm";
import { isAnyOf, type Queries } from "#kit";
import { type AttachedFile, type AttachmentRow, attachments } from "../tables.ts";

const isUnsent = sql`coalesce(${gt(attachments.keepUntil, sql`now()`)}, false)`;

const isInUse = or(isNotNull(attachments.chatRoomId), isUnsent);

export async function insertAttachment(
  db: Queries,
  file: AttachedFile,
  uploaderUserId: string,
): Promise<void> {
  const keepUntil = sql`now() + make_interval(hours => ${chatLimits.unsentAttachmentHours})`;
  await db.insert(attachments).values({ ...file, uploaderUserId, keepUntil });
}

export async function findAttachment(db: Queries, id: string): Promise<AttachmentRow | undefined> {
  const [row] = await db
    .select()
    .from(attachments)
    .where(and(eq(attachments.id, id), isInUse));
  return row;
}

export async function sumAttachmentBytes(db: Queries, uploaderUserId: string): Promise<number> {
  const [total] = await db
    .select({ bytes: sum(attachments.size) })
    .from(attachments)
    .where(and(eq(attachments.uploaderUserId, uploaderUserId), isInUse));
  return Number(total?.bytes ?? 0);
}

/** Skips one that another send is taking at this moment, since only one of them can have it. */
export function lockUnsentAttachments(tx: Queries, ids: string[]): Promise<AttachmentRow[]> {
  return tx
    .select()
    .from(attachments)
    .where(and(isAnyOf(attachments.id, ids), isUnsent))
    .for("update", { skipLocked: true });
}

/** Puts attachments in a room or, given `null`, gives them up to be removed. */
export async function moveAttachments(db: Queries, ids: string[], chatRoomId: string | null): Promise<void> {
  await db.update(attachments).set({ chatRoomId, keepUntil: null }).where(isAnyOf(attachments.id, ids));
}

export async function giveUpUnsentAttachments(db: Queries, uploaderUserId: string): Promise<void> {
  await db
    .update(attachments)
    .set({ keepUntil: null })
    .where(and(isNull(attachments.chatRoomId), eq(attachments.uploaderUserId, uploaderUserId)));
}

/** An update, not a select: it waits for a send that is attaching one of them in its last moment. */
export async function claimUnusedAttachments(db: Queries): Promise<string[]> {
  const rows = await db
    .update(attachments)
    .set({ keepUntil: null })
    .where(and(isNull(attachments.chatRoomId), not(isUnsent)))
    .returning({ id: attachments.id });
  return rows.map((row) => row.id);
}

export async function deleteAttachment(db: Queries, id: string): Promise<void> {
  await db.delete(attachments).where(eq(attachments.id, id));
}
