import { Ellipsis } from "lucide-react";
import Link from "next/link";
import { usePathname, useRouter } from "next/navigation";
import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { Surroundings } from "../collections/surroundings.ts";
import { useT } from "../language/use-t.tsx";
import { LazyMenu } from "../ui/lazy-menu.tsx";
import { Features, mayOpen, type NavigationItem } from "./feature.ts";

/** In rem: a tab's least width in the bar, and its height in the rail. */
const tabSize = { width: 3.5, height: 4.25 };

const tabClass =
  "group relative flex flex-col items-center gap-0.5 rounded-lg py-1 text-center font-medium text-[11px] text-muted leading-3.25 -outline-offset-2 hover:text-ink aria-[current]:text-accent-ink max-md:min-w-0 max-md:flex-1 max-md:aria-[current]:min-w-auto md:h-17 md:w-full md:shrink-0";

/** A tab for each page that I may open. Those that do not fit are under More, but never the current one. */
export function PageLinks(): ReactNode {
  const t = useT();
  const team = Surroundings.useRead().teams.useSelect((state) => state.current);
  const items = Features.useRead()
    .flatMap((feature) => feature.navigation)
    .filter((item) => mayOpen(item, team));
  const path = `${usePathname()}/`;
  const router = useRouter();
  const container = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(Infinity);

  useLayoutEffect(() => {
    const element = container.current;
    if (!element) return;
    const measure = (): void => setRoom((before) => countTabs(element) ?? before);
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);

  const isCurrent = ({ href }: NavigationItem): boolean => path.startsWith(`${href}/`);
  const byRank = items.toSorted((a, b) => Number(isCurrent(b)) - Number(isCurrent(a)));
  const hidden = items.length > room ? byRank.slice(room - 1) : [];

  return (
    <div ref={container} className="flex min-w-0 flex-1 items-start md:min-h-34 md:w-full md:flex-col">
      {items
        .filter((item) => !hidden.includes(item))
        .map((item) => (
          <Link
            key={item.href}
            href={item.href}
            aria-current={isCurrent(item) ? "page" : undefined}
            className={tabClass}
          >
            <TabFace label={t(item.label)} icon={item.icon} badges={[item]} />
          </Link>
        ))}
      {hidden.length > 0 && (
        <LazyMenu
          trigger={
            <button type="button" className={tabClass}>
              <TabFace label={t("More")} icon={Ellipsis} badges={hidden} />
            </button>
          }
          groups={[
            hidden.map(({ href, label, icon }) => ({
              id: href,
              label: t(label),
              icon,
              onSelect: () => router.push(href),
            })),
          ]}
        />
      )}
    </div>
  );
}

/** At least the current page and More. Nothing while the bar is hidden. */
function countTabs(element: HTMLElement): number | undefined {
  if (element.clientWidth === 0) return undefined;
  const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const isRail = getComputedStyle(element).flexDirection === "column";
  const count = isRail ? element.clientHeight / tabSize.height : element.clientWidth / tabSize.width;
  return Math.max(2, Math.floor(count / rem));
}

function TabFace({
  label,
  icon: Icon,
  badges,
}: Pick<NavigationItem, "label" | "icon"> & { badges: NavigationItem[] }): ReactNode {
  return (
    <>
      <span className="flex h-8 w-11 items-center justify-center rounded-full group-hover:bg-line group-aria-[current]:bg-accent/20 sm:w-12">
        <Icon className="size-5" />
      </span>
      {/* In the bar, the current tab widens for a long word. */}
      <span className="wrap-anywhere max-md:group-aria-[current]:wrap-break-word line-clamp-2 hyphens-auto max-md:group-aria-[current]:max-w-20">
        {label}
      </span>
      <span className="absolute top-0 inset-e-[max(0px,50%-1.625rem)] flex">
        {badges.map(({ href, Badge }) => Badge && <Badge key={href} />)}
      </span>
    </>
  );
}
