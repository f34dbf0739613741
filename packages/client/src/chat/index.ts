export type { Loadable } from "../sync/loadable.ts";
export type { OutboxStorage } from "../sync/outbox-store.ts";
export { type Chat, type ChatNotice, type ChatOptions, createChat } from "./chat.ts";
export type { Draft, Outbox, OutboxEntry } from "./outbox.ts";
export type { Timeline } from "./timeline.ts";
export type { TimelineState } from "./timeline-state.ts";
export type { Typing } from "./typing.ts";
export type { ChatUpload, ChatUploads, NamedUpload } from "./uploads.ts";
