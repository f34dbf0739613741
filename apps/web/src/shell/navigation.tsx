import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { TeamSwitcher } from "../features/teams/team-switcher.tsx";
import { Logo } from "../ui/brand.tsx";
import { AccountMenu } from "./account-menu.tsx";
import { ConnectionDot } from "./connection-status.tsx";
import { Features, type NavigationItem } from "./feature.ts";

/** A rail on a wide screen. On a phone, a tab bar, which a page hides by marking itself `data-fills-phone`. */
export function Navigation(): ReactNode {
  const items = Features.useRead().flatMap((feature) => feature.navigation);

  return (
    <nav
      aria-label="Main"
      className="flex shrink-0 items-center overflow-auto border-t bg-canvas px-1 py-1.5 max-md:group-has-data-fills-phone/shell:hidden md:w-19 md:flex-col md:gap-2 md:border-t-0 md:border-r md:py-3.5"
    >
      <div className="mb-3 max-md:hidden">
        <Logo size={36} />
      </div>
      <TeamSwitcher />
      {items.map((item) => (
        <NavigationLink key={item.href} {...item} />
      ))}
      {/* It stays in view when the links scroll. */}
      <div className="flex items-center justify-center bg-canvas max-md:sticky max-md:-right-1 max-md:-mr-1 max-md:self-stretch max-md:pr-1 md:mt-auto">
        <div className="relative flex">
          <AccountMenu />
          <ConnectionDot />
        </div>
      </div>
    </nav>
  );
}

function NavigationLink({ href, label, icon: Icon, Badge }: NavigationItem): ReactNode {
  const isCurrent = `${usePathname()}/`.startsWith(`${href}/`);

  return (
    <Link
      href={href}
      aria-current={isCurrent ? "page" : undefined}
      className="group relative flex flex-col items-center gap-1 rounded-lg py-1 text-center font-medium text-[11px] text-muted -outline-offset-2 hover:text-ink aria-[current]:text-accent-ink max-md:min-w-fit max-md:flex-1 max-md:px-1 md:w-full"
    >
      <span className="flex h-8 w-9 items-center justify-center rounded-full group-hover:bg-line group-aria-[current]:bg-accent/20 sm:w-12">
        <Icon className="size-5" />
      </span>
      {label}
      <span className="absolute top-0 right-[max(0px,50%-1.625rem)] flex">{Badge && <Badge />}</span>
    </Link>
  );
}
