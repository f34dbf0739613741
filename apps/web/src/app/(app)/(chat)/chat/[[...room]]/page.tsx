export { ChatPage as default } from "../../../../../features/chat/chat-page.tsx";
