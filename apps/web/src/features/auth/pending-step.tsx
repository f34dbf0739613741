import { usePathname, useRouter } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { useT } from "#kit";
import { textLinkClass } from "#ui/button.tsx";
import { AuthStore } from "./auth-store.ts";
import { CheckMailStep } from "./email/check-mail-step.tsx";
import { signInPathFor } from "./return-path.ts";
import { SecondFactorStep } from "./second-factor/second-factor-step.tsx";

/** Shows what the API still wants, in place of whichever page the sign-in began on. */
export function PendingStep({ children }: { children: ReactNode }): ReactNode {
  const t = useT();
  const { step, destination, dropStep } = AuthStore.useWatch();
  const page = usePathname();
  const router = useRouter();

  // A step ends with the page that it began on.
  useEffect(dropStep, [page]);

  function leave(): void {
    if (page === "/sign-in") dropStep();
    else router.replace(signInPathFor(destination));
  }

  if (!step) return children;
  const footer = (
    <button type="button" className={textLinkClass} onClick={leave}>
      {t("Back to sign in")}
    </button>
  );
  if (step.name === "check-mail") return <CheckMailStep email={step.email} footer={footer} />;
  return <SecondFactorStep challenge={step.challenge} footer={footer} onExpired={leave} />;
}
