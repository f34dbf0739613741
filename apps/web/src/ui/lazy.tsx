import { type ComponentType, type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { useT } from "../language/use-t.tsx";
import { ToastStore } from "./toast-store.ts";

type Load<Props> = () => Promise<ComponentType<Props>>;

type LazyProps<Props> = { load: Load<Props>; props: Props; onFail?(): void };

/** Renders a component once it is imported. Unlike `React.lazy`, a failure keeps the page, and the next use tries again. */
export function Lazy<Props extends object>({ load, props, onFail }: LazyProps<Props>): ReactNode {
  const t = useT();
  const [Loaded, setLoaded] = useState<ComponentType<Props>>();
  const toasts = ToastStore.useRead();
  const fail = useEffectEvent(() => {
    toasts.show({ text: t("Part of this page did not load. Check your connection and open it again.") });
    onFail?.();
  });

  useEffect(() => {
    let isWanted = true;
    load().then(
      (component) => isWanted && setLoaded(() => component),
      () => isWanted && fail(),
    );
    return () => {
      isWanted = false;
    };
  }, [load]);

  return Loaded && <Loaded {...props} />;
}

/** A component that is imported when it is first rendered. If that fails, it closes. */
export function lazyComponent<Props extends object>(load: Load<Props>): ComponentType<Props> {
  return function LazyComponent(props: Props & { onClose?(): void }) {
    return <Lazy<Props> load={load} props={props} onFail={props.onClose} />;
  };
}
