import type { ReactNode } from "react";
import { useT } from "../language/use-t.tsx";
import { Logo } from "../ui/brand.tsx";
import { ConnectionDot } from "./connection-status.tsx";
import { PageLinks } from "./page-links.tsx";

type Props = { teamSwitcher: ReactNode; accountMenu: ReactNode };

/** A rail on a wide screen. On a phone, a tab bar, which a page hides by marking itself `data-fills-phone`. */
export function Navigation({ teamSwitcher, accountMenu }: Props): ReactNode {
  const t = useT();
  return (
    <nav
      aria-label={t("Main", { $context: "navigation" })}
      className="flex shrink-0 items-center border-t bg-canvas px-1 py-1.5 max-md:group-has-data-fills-phone/shell:hidden md:w-19 md:flex-col md:gap-2 md:overflow-y-auto md:border-t-0 md:border-e md:py-3.5"
    >
      <div className="mb-3 max-md:hidden [@media(max-height:30rem)]:hidden">
        <Logo size={36} />
      </div>
      {teamSwitcher}
      <PageLinks />
      <div className="relative flex shrink-0 max-md:me-1">
        {accountMenu}
        <ConnectionDot />
      </div>
    </nav>
  );
}
