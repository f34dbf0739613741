import { clsx } from "clsx";
import { X } from "lucide-react";
import { type PointerEvent, type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { useT } from "../language/use-t.tsx";
import { IconButton } from "./button.tsx";
import { Toasts } from "./toasts.tsx";
import { useBackCloses } from "./use-back-closes.ts";

type Props = {
  title: string;
  description?: string;
  isWide?: boolean;
  /** Fills the height of the window at its side, and the whole of a phone's. */
  isPanel?: boolean;
  /** Above its title, from edge to edge. */
  banner?: ReactNode;
  /** For what is shown only once, and must not go with a stray click. */
  ignoresBackdrop?: boolean;
  onClose(): void;
  children: ReactNode;
};

/**
 * Open for as long as it is rendered. The browser's own modal traps the focus, closes on Escape and gives
 * the focus back. Focus starts on the element marked `data-autofocus`, or else on the first input. A click
 * beside it closes it too, until something is entered in its form.
 */
export function Dialog(props: Props): ReactNode {
  const t = useT();
  const { title, description, isWide, isPanel, banner, ignoresBackdrop, onClose, children } = props;
  const id = useId();
  const ref = useRef<HTMLDialogElement>(null);
  const isEdited = useRef(false);
  useBackCloses(onClose);

  function closeIfBeside({ target, currentTarget, clientX: x, clientY: y }: PointerEvent): void {
    // Its own scrollbar has the same target as its backdrop.
    const { left, right, top, bottom } = currentTarget.getBoundingClientRect();
    const isInside = target !== currentTarget || (x > left && x < right && y > top && y < bottom);
    if (!isInside && !ignoresBackdrop && !isEdited.current) onClose();
  }

  function noteEdit({ target }: { target: EventTarget }): void {
    // A search is in no form, and another dialog may be open inside this one.
    const form = target instanceof Element ? target.closest("form") : null;
    if (form?.closest("dialog") === ref.current) isEdited.current = true;
  }

  // A layout effect, because the focus only goes back if the dialog closes while still in the page.
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>("[data-autofocus], input")?.focus();
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={ref}
      aria-labelledby={id}
      aria-describedby={description && `${id}-description`}
      onClose={(event) => event.target === ref.current && !ref.current.open && onClose()}
      onPointerDown={closeIfBeside}
      onChange={noteEdit}
      onInput={noteEdit}
      className={clsx(
        "scroll-py-24 bg-raised text-start text-ink shadow-2xl",
        isPanel
          ? "my-0 me-0 ms-auto h-dvh max-h-none w-xl max-w-full backdrop:bg-black/35 sm:border-s sm:[dialog_&]:w-lg"
          : "m-auto max-w-[calc(100vw-2rem)] animate-appear rounded-2xl border backdrop:bg-black/55",
        !isPanel && (isWide ? "w-fit min-w-72" : "w-md"),
      )}
    >
      {banner && <div className="sticky top-0 z-10">{banner}</div>}
      <div className="flex flex-col gap-5 p-5">
        <header className="flex items-start justify-between gap-4">
          <div className="min-w-0">
            <h2 id={id} className="wrap-anywhere font-semibold text-lg tracking-tight">
              {title}
            </h2>
            {description && (
              <p id={`${id}-description`} className="mt-1 text-muted">
                {description}
              </p>
            )}
          </div>
          <IconButton label={t("Close")} icon={X} size="small" onClick={onClose} />
        </header>
        {children}
      </div>
      {/* The page's own would be behind the backdrop, and out of a screen reader's reach. */}
      <Toasts />
    </dialog>
  );
}
