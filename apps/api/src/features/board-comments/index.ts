import { aRole, boardCommentsCollection, hasRole, roleTo } from "@repo/models";
import { AppError, type Handlers, msg, type Platform, serveCollection } from "#kit";
import { addDemoComments } from "./demo.ts";
import { boardCommentsTable } from "./tables.ts";

export function boardCommentsFeature(platform: Platform): Handlers<typeof boardCommentsCollection.contract> {
  const served = serveCollection(platform, boardCommentsCollection, boardCommentsTable, {
    beforeWrite({ type, before, userId, members }) {
      if (type === "create") return { authorId: userId };
      // Without a user, it is the server's own code that writes.
      if (!userId || userId === before.authorId) return;
      if (type === "update") throw new AppError("FORBIDDEN", "Only its author can edit a comment.");
      if (!hasRole(members.get(userId), roleTo.manage))
        throw new AppError(
          "FORBIDDEN",
          msg("Only its author or {aRole} can delete a comment.", { aRole: (t) => t(aRole(roleTo.manage)) }),
        );
    },
  });
  addDemoComments(platform, served);
  return served.handlers;
}
