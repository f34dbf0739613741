export { buildAttachment, buildChatRoom, buildInvite, buildMessage } from "./factories.ts";
export { type ChatMock, mockChat } from "./mock-chat.ts";
