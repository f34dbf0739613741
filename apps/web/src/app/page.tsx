import { redirect } from "next/navigation";
import { homePath } from "../shell/home-path.ts";

export default function RootPage(): never {
  redirect(homePath);
}
