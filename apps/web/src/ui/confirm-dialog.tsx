import { type ReactNode, useState } from "react";
import { useT } from "../language/use-t.tsx";
import { Button } from "./button.tsx";
import { describeError } from "./describe-error.ts";
import { Dialog } from "./dialog.tsx";
import { ErrorNote } from "./error-note.tsx";

type Props = {
  title: string;
  /** What will happen, and what cannot be undone. */
  description: string;
  confirmLabel: string;
  onConfirm(): Promise<unknown>;
  onClose(): void;
};

/** Every page has one, for signing out, so it does without the weight of `Form`. */
export function ConfirmDialog({ title, description, confirmLabel, onConfirm, onClose }: Props): ReactNode {
  const t = useT();
  const [isPending, setIsPending] = useState(false);
  const [failure, setFailure] = useState<{ error: unknown }>();

  async function confirm(): Promise<void> {
    setFailure(undefined);
    setIsPending(true);
    try {
      await onConfirm();
      onClose();
    } catch (error) {
      setFailure({ error });
    }
    setIsPending(false);
  }

  return (
    <Dialog title={title} description={description} onClose={onClose}>
      {failure && <ErrorNote>{describeError(failure.error)}</ErrorNote>}
      <div className="flex flex-wrap justify-end gap-2">
        <Button variant="secondary" data-autofocus onClick={onClose}>
          {t("Cancel")}
        </Button>
        <Button variant="danger" isPending={isPending} onClick={confirm}>
          {confirmLabel}
        </Button>
      </div>
    </Dialog>
  );
}
