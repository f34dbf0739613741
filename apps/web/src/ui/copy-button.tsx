import { Copy } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { useT } from "../language/use-t.tsx";
import { Button } from "./button.tsx";
import { ToastStore } from "./toast-store.ts";

/** For text that is also on show. */
export function CopyButton({ text, ...props }: ComponentProps<typeof Button> & { text: string }): ReactNode {
  const t = useT();
  const { show } = ToastStore.useRead();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      show({ text: t("Copied") });
    } catch {
      // There is no clipboard on plain http.
      show({ text: t("This browser would not copy it. Select the text and copy it from there.") });
    }
  }

  return <Button variant="secondary" icon={Copy} onClick={copy} {...props} />;
}
