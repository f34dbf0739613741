import { chatLimits } from "@repo/models";
import { clsx } from "clsx";
import type { LucideIcon } from "lucide-react";
import { type ComponentProps, type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { useT } from "#kit";
import { IconButton } from "#ui/button.tsx";
import { isTouchScreen } from "../is-touch-screen.ts";

type Props = Omit<ComponentProps<"textarea">, "value" | "onSubmit" | "autoFocus"> & {
  value: string;
  /** The field takes the focus at the start and whenever this changes, unless it is `false`. */
  focusKey: string | boolean;
  submit: { label: string; icon: LucideIcon; isReady: boolean; run(): void };
  above: ReactNode;
  before?: ReactNode;
};

const warningCharacters = 200;

const textClass =
  "wrap-anywhere col-start-1 row-start-1 max-h-[min(12rem,30dvh)] whitespace-pre-wrap p-1.5 text-base leading-6 md:text-[15px]";

/** A growing text field. Enter submits it, and Shift+Enter starts a line. A phone has no Shift, so there Enter does. */
export function MessageBox({
  value,
  submit,
  above,
  before,
  onKeyDown,
  focusKey,
  ...textarea
}: Props): ReactNode {
  const t = useT();
  const field = useRef<HTMLTextAreaElement>(null);
  // Code points, as the contract counts them. `maxLength` would count an emoji twice.
  const left = chatLimits.message - [...value].length;
  const canSubmit = submit.isReady && left >= 0;

  useEffect(() => {
    if (!focusKey || !field.current) return;
    field.current.focus();
    field.current.selectionStart = field.current.value.length;
  }, [focusKey]);

  function handleKey(event: KeyboardEvent<HTMLTextAreaElement>): void {
    // The key belongs to an input method. Safari says so only through this key code.
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;
    onKeyDown?.(event);
    if (event.key !== "Enter" || event.shiftKey) return;
    if (isTouchScreen() && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    if (canSubmit) submit.run();
  }

  return (
    <div className="flex min-h-0 flex-col rounded-2xl border border-line-strong bg-surface shadow-xs has-[textarea:focus]:border-accent has-[textarea:focus]:ring-3 has-[textarea:focus]:ring-accent/15">
      <div className="min-h-0 overflow-y-auto">{above}</div>
      <div className="flex items-end gap-1 p-1.5">
        {before}
        <div className="grid min-w-0 flex-1">
          {/* This unseen copy sets the height, since not every browser has `field-sizing`. */}
          <div
            aria-hidden
            data-text={`${value} `}
            className={clsx(textClass, "invisible overflow-hidden before:content-[attr(data-text)]")}
          />
          <textarea
            ref={field}
            rows={1}
            // An empty "auto" is left to right, which would misplace the placeholder.
            dir={value ? "auto" : undefined}
            value={value}
            onKeyDown={handleKey}
            className={clsx(textClass, "w-full resize-none outline-none")}
            {...textarea}
          />
        </div>
        <IconButton
          label={submit.label}
          icon={submit.icon}
          variant="primary"
          disabled={!canSubmit}
          onClick={() => {
            field.current?.focus();
            submit.run();
          }}
        />
      </div>
      {left <= warningCharacters && (
        <p
          role={left < 0 ? "alert" : undefined}
          className={clsx("px-4 pb-2 text-end text-xs", left < 0 ? "text-danger-ink" : "text-muted")}
        >
          {left < 0
            ? t("{over, number} over the limit of {limit, plural, one {# character} other {# characters}}", {
                over: -left,
                limit: chatLimits.message,
              })
            : t("{characters, plural, one {# left} other {# left}}", { characters: left })}
        </p>
      )}
    </div>
  );
}
