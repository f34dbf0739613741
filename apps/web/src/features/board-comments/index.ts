export { TaskComments } from "./task-comments.tsx";
