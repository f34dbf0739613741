import { redirect } from "next/navigation";
import { homePath } from "./home-path.ts";

export function ToHome(): never {
  redirect(homePath);
}
