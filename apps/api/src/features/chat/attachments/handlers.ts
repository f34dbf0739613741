import { type attachmentsContract, ById } from "@repo/models";
import type { Handlers } from "../../../handlers.ts";
import type { HttpContext } from "../../../http/context.ts";
import { sendFile } from "../../../http/send-file.ts";
import { parseInput } from "../../../platform/app-error.ts";
import type { Platform } from "../../../platform.ts";
import type { AttachmentsService } from "./service.ts";
import { attachmentsPath } from "./to-attachment.ts";

export function attachmentsHandlers(
  { plainRoutes, storage }: Platform,
  attachments: AttachmentsService,
): Handlers<typeof attachmentsContract> {
  async function download(c: HttpContext, locate: AttachmentsService["locate"]): Promise<Response> {
    const { userId } = await c.var.session();
    const { id } = parseInput(ById, c.req.param());
    return sendFile(c, storage, await locate(userId, id));
  }

  plainRoutes.get(`${attachmentsPath}/:id`, (c) => download(c, attachments.locate));
  plainRoutes.get(`${attachmentsPath}/:id/thumbnail`, (c) => download(c, attachments.locateThumbnail));

  return { uploadAttachment: ({ file }, { userId }) => attachments.upload(userId, file) };
}
