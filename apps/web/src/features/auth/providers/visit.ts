import { AuthProvider } from "@repo/models";
import { z } from "zod";
import { browserStorage } from "#kit";
import { ExplainedError } from "#ui/describe-error.ts";

const Visit = z.object({
  purpose: z.enum(["sign-in", "link"]),
  provider: AuthProvider,
  destination: z.string(),
  /** Proves that the tab which brings the provider's answer is the one that asked for it. */
  secret: z.string(),
});
export type Visit = z.infer<typeof Visit>;

const key = "provider-visit";

/** Goes to the provider, who sends the browser back to /from-provider. */
export function leaveForProvider(
  { url, secret }: { url: string; secret: string },
  visit: Omit<Visit, "secret">,
): void {
  const storage = browserStorage("sessionStorage");
  if (!storage) throw new ExplainedError("Allow this site to store data in your browser, and try again.");
  storage.setItem(key, JSON.stringify({ ...visit, secret }));
  // This returns at once, so no button is left spinning on the page that Back restores.
  location.assign(url);
}

/** The visit that this tab left for, which is then forgotten. */
export function takeVisit(): Visit | undefined {
  const storage = browserStorage("sessionStorage");
  const stored = storage?.getItem(key);
  storage?.removeItem(key);
  try {
    return Visit.parse(JSON.parse(stored ?? ""));
  } catch {
    return undefined;
  }
}
