import { clsx } from "clsx";
import { type ReactNode, useId } from "react";
import { cardClass } from "../../ui/page-frame.tsx";

export function Section(props: { title: string; description?: string; children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id} className={clsx(cardClass, "flex flex-col gap-4 md:p-6")}>
      <div>
        <h2 id={id} className="font-semibold text-[15px]">
          {props.title}
        </h2>
        {props.description && <p className="mt-1 text-[13px] text-muted">{props.description}</p>}
      </div>
      {props.children}
    </section>
  );
}
