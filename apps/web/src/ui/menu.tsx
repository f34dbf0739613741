import * as Dropdown from "@radix-ui/react-dropdown-menu";
import { directionOf } from "@repo/models/language";
import { clsx } from "clsx";
import { Check, type LucideIcon } from "lucide-react";
import { Fragment, type ReactElement, type ReactNode, useRef } from "react";
import { useT } from "../language/use-t.tsx";

export type MenuItem = {
  label: string;
  /** Needed where two items may have one label. */
  id?: string;
  icon: LucideIcon;
  onSelect(): void;
  isDanger?: boolean;
  /** Makes the item one of a set of choices. */
  isChecked?: boolean;
};

type Props = {
  trigger: ReactElement;
  header?: ReactNode;
  /** Set apart by lines. */
  groups: MenuItem[][];
  /** For `LazyMenu`: it starts open, as if its trigger had just been pressed so. */
  openedBy?: "key" | "pointer";
};

export function Menu({ trigger, header, groups, openedBy }: Props): ReactNode {
  const t = useT();
  const triggerRef = useRef<HTMLButtonElement>(null);
  const selected = useRef<MenuItem>(undefined);
  const hasMissedKey = useRef(openedBy === "key");

  // Radix does this for the keys that it hears.
  function focusFirstItem({ currentTarget }: { currentTarget: HTMLElement }): void {
    if (!hasMissedKey.current) return;
    hasMissedKey.current = false;
    currentTarget.querySelector<HTMLElement>("[role^=menuitem]")?.focus();
  }

  // Acts only once the focus is back on the trigger, so that a dialog that opens can return it there.
  function act(event: Event): void {
    if (!selected.current) return;
    event.preventDefault();
    triggerRef.current?.focus();
    selected.current.onSelect();
    selected.current = undefined;
  }

  const renderItem = (item: MenuItem): ReactNode => (
    <Dropdown.Item
      key={item.id ?? item.label}
      {...(item.isChecked !== undefined && { role: "menuitemradio", "aria-checked": item.isChecked })}
      onSelect={() => {
        selected.current = item;
      }}
      className={clsx(
        "flex cursor-pointer items-center gap-2.5 rounded-lg px-2.5 py-2 outline-none data-highlighted:bg-subtle",
        item.isDanger && "text-danger-ink",
      )}
    >
      <item.icon className="size-4 shrink-0 opacity-70" />
      <span className="truncate">{item.label}</span>
      {item.isChecked && <Check className="ms-auto size-4 shrink-0 text-accent-ink" />}
    </Dropdown.Item>
  );

  return (
    <Dropdown.Root defaultOpen={Boolean(openedBy)} modal={false} dir={directionOf(t.locale)}>
      <Dropdown.Trigger asChild ref={triggerRef}>
        {trigger}
      </Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content
          align="end"
          sideOffset={6}
          collisionPadding={8}
          onFocus={focusFirstItem}
          onCloseAutoFocus={act}
          className="z-40 max-h-(--radix-dropdown-menu-content-available-height) min-w-48 max-w-72 animate-appear overflow-y-auto rounded-xl border bg-raised p-1 shadow-xl"
        >
          {header && <Dropdown.Label className="px-2.5 py-2">{header}</Dropdown.Label>}
          {groups
            .filter((items) => items.length > 0)
            .map((items) => (
              <Fragment key={items[0]?.id ?? items[0]?.label}>
                <Dropdown.Separator className="-mx-1 my-1 border-t first:hidden" />
                {items.map(renderItem)}
              </Fragment>
            ))}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}
