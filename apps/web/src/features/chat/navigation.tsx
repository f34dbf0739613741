import Link from "next/link";
import { usePathname, useRouter } from "next/navigation";
import { type ComponentProps, type ReactNode, useCallback } from "react";

export const chatPath = "/chat";

export function roomPath(roomId: string, messageSeq?: number): string {
  return `${chatPath}/${roomId}${messageSeq ? `?message=${messageSeq}` : ""}`;
}

export function useOpenRoomId(): string | undefined {
  return usePathname().split("/")[2];
}

const sameLinks = new EventTarget();

/** For when a link to the current address is followed, of which the router says nothing. */
export function onSameLink(listener: () => void): () => void {
  sameLinks.addEventListener("follow", listener);
  return () => sameLinks.removeEventListener("follow", listener);
}

// All rooms are one Next page. Within it only the address changes, which is instant and works offline.
function moveWithinChat(path: string): boolean {
  const isInChat = location.pathname.startsWith(chatPath);
  if (path === location.pathname + location.search) sameLinks.dispatchEvent(new Event("follow"));
  else if (isInChat) history.pushState(null, "", path);
  return isInChat;
}

export function useOpenRoom(): (room: { id: string }) => void {
  const router = useRouter();
  return useCallback(
    ({ id }) => {
      if (!moveWithinChat(roomPath(id))) router.push(roomPath(id));
    },
    [router],
  );
}

export function ChatLink(props: ComponentProps<typeof Link> & { href: string }): ReactNode {
  return (
    <Link
      prefetch={false}
      onNavigate={(event) => moveWithinChat(props.href) && event.preventDefault()}
      {...props}
    />
  );
}
