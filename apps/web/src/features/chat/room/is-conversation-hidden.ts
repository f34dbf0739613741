export const conversationId = "conversation";

/** Whether the open room is out of sight: in a hidden tab, behind a dialog, or behind its details on a narrow screen. */
export function isConversationHidden(): boolean {
  if (document.hidden || document.querySelector("dialog[open]")) return true;
  const conversation = document.getElementById(conversationId);
  return conversation !== null && getComputedStyle(conversation).visibility === "hidden";
}
