export { BoardTasksPage as default } from "../../../features/board-tasks/board-tasks-page.tsx";
