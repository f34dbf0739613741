import { clsx } from "clsx";
import { type ReactNode, useId } from "react";
import { cardClass } from "./page-frame.tsx";

/** A card with its heading beside its content. */
export function SettingsSection(props: {
  title: string;
  description?: string;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className={clsx(cardClass, "grid gap-5 md:grid-cols-[13rem_1fr] md:p-6")}>
      <div>
        <h2 id={id} className="font-semibold text-[15px]">
          {props.title}
        </h2>
        {props.description && <p className="mt-1 text-[13px] text-muted">{props.description}</p>}
      </div>
      <div className="flex min-w-0 flex-col justify-center gap-5">{props.children}</div>
    </section>
  );
}
