export { buildAttachment, buildChatRoom, buildInvite, buildLobbyRoom, buildMessage } from "./factories.ts";
export { type ChatMock, mockChat } from "./mock-chat.ts";
