export { CounterPage as default } from "../../../features/counter/counter-page.tsx";
