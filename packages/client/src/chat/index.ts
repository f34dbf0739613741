export { type Chat, type ChatNotice, type ChatOptions, createChat } from "./chat.ts";
export type { Loadable } from "./loadable.ts";
export type { Draft, Outbox } from "./outbox.ts";
export type { OutboxEntry, OutboxStorage } from "./outbox-store.ts";
export type { Timeline } from "./timeline.ts";
export type { TimelineState } from "./timeline-state.ts";
export type { Typing } from "./typing.ts";
