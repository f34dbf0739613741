import { Id } from "@repo/models";
import { chatPath } from "./navigation.tsx";

/** The room whose latest messages the address asks for. A link to one message wants another page of them. */
export function linkedRoomId(): string | undefined {
  if (!location.pathname.startsWith(`${chatPath}/`) || location.search.includes("message=")) return undefined;
  return Id.safeParse(location.pathname.split("/")[2]).data;
}
