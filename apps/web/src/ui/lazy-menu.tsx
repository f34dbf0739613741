import { type ComponentProps, cloneElement, type ReactElement, type ReactNode, useState } from "react";
import type { Menu } from "./menu.tsx";
import { ToastStore } from "./toast-store.ts";

type Props = Omit<ComponentProps<typeof Menu>, "openedBy"> & {
  trigger: ReactElement<ComponentProps<"button">>;
};

/** A `Menu` for what every page has. Radix weighs 30 KB, so it is fetched at the first press. */
export function LazyMenu(props: Props): ReactNode {
  const { showError } = ToastStore.useRead();
  const [loaded, setLoaded] = useState<{ Menu: typeof Menu; openedBy: "key" | "pointer" }>();
  if (loaded) return <loaded.Menu {...props} openedBy={loaded.openedBy} />;

  const open = (openedBy: "key" | "pointer"): Promise<void> =>
    import("./menu.tsx").then(({ Menu }) => setLoaded({ Menu, openedBy }), showError);

  return cloneElement<ComponentProps<"button">>(props.trigger, {
    "aria-haspopup": "menu",
    "aria-expanded": false,
    // Space and Enter make a click that counts no presses.
    onClick: ({ detail }) => open(detail === 0 ? "key" : "pointer"),
    onKeyDown: ({ key }) => key === "ArrowDown" && open("key"),
  });
}
