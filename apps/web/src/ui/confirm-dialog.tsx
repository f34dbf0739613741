import { Empty } from "@repo/models";
import type { ReactNode } from "react";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";
import { Form, SubmitButton } from "./form.tsx";

type Props = {
  title: string;
  /** What will happen, and what cannot be undone. */
  description: string;
  confirmLabel: string;
  onConfirm(): Promise<unknown>;
  onClose(): void;
};

export function ConfirmDialog({ title, description, confirmLabel, onConfirm, onClose }: Props): ReactNode {
  return (
    <Dialog title={title} description={description} onClose={onClose}>
      <Form schema={Empty} onSubmit={() => onConfirm().then(onClose)}>
        <div className="flex justify-end gap-2">
          <Button variant="secondary" data-autofocus onClick={onClose}>
            Cancel
          </Button>
          <SubmitButton variant="danger">{confirmLabel}</SubmitButton>
        </div>
      </Form>
    </Dialog>
  );
}
