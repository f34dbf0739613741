export { LobbyPage as default } from "../../../../features/chat/lobby/lobby-page.tsx";
