export { PeoplePage as default } from "../../../features/people-directory/people-page.tsx";
