export { ArchivePage as default } from "../../../../features/board-tasks/archive-page.tsx";
