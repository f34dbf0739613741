import { ApiError } from "@repo/client";
import { contract } from "@repo/models";
import { type ComponentProps, type ReactNode, useState } from "react";
import type { z } from "zod";
import { useT } from "#kit";
import { ActionButton } from "#ui/action-button.tsx";
import { Button } from "#ui/button.tsx";
import { Dialog } from "#ui/dialog.tsx";
import { Field } from "#ui/field.tsx";
import { Form, SubmitButton } from "#ui/form.tsx";
import { SessionStore } from "../session-store.ts";
import type { Proof } from "./security-store.ts";

/** The schema of a dialog that has no fields of its own. */
export const onlyProof = contract.routes.disableTwoFactor.body;

/** What the API wants before a change. An account with no password shows who it is by signing in again. */
type Need = "password" | "new-session";

function needOf(error: unknown): Need | undefined {
  const fields = error instanceof ApiError ? error.fields : undefined;
  if (fields?.password) return "password";
  return fields?.session ? "new-session" : undefined;
}

type DialogProps<Schema extends z.ZodType<Proof>> = {
  title: string;
  description: string;
  schema: Schema;
  confirmLabel: string;
  isDanger?: boolean;
  /** What is asked for from the start. Without it, nothing is until the API wants it. */
  knownNeed?: Need;
  onConfirm(values: z.output<Schema>): Promise<unknown>;
  onClose(): void;
  children?: ReactNode;
};

/** A dialog for a change that needs proof of who I am. It is for `onConfirm` to close it. */
export function IdentityDialog<Schema extends z.ZodType<Proof>>(props: DialogProps<Schema>): ReactNode {
  const t = useT();
  const { title, description, schema, onConfirm, onClose, children } = props;
  const { signInAgain } = SessionStore.useRead();
  const [need, setNeed] = useState(props.knownNeed);

  function noteNeed(error: unknown): void {
    const found = needOf(error);
    if (!found || found === need) throw error;
    setNeed(found);
  }

  const cancel = (
    <Button variant="secondary" data-autofocus onClick={onClose}>
      {t("Cancel")}
    </Button>
  );

  if (need === "new-session") {
    return (
      <Dialog
        key={need}
        title={t("Confirm that it is you")}
        description={t(
          "You signed in a while ago. Sign in again, and you will come back here to make this change.",
        )}
        onClose={onClose}
      >
        <div className="flex justify-end gap-2">
          {cancel}
          <ActionButton action={signInAgain}>{t("Sign in again")}</ActionButton>
        </div>
      </Dialog>
    );
  }

  return (
    <Dialog title={title} description={description} onClose={onClose}>
      <Form schema={schema} onSubmit={(values) => onConfirm(values).catch(noteNeed)}>
        {children}
        {need === "password" && (
          <Field
            name="password"
            label={t("Your password")}
            type="password"
            autoComplete="current-password"
            hint={t("To confirm that it is you")}
            autoFocus={!children}
          />
        )}
        <div className="flex justify-end gap-2">
          {cancel}
          <SubmitButton variant={props.isDanger ? "danger" : "primary"}>{props.confirmLabel}</SubmitButton>
        </div>
      </Form>
    </Dialog>
  );
}

type GraveProps = Omit<DialogProps<typeof onlyProof>, "schema" | "isDanger" | "knownNeed">;

/** A `ConfirmDialog` for what cannot be undone, where the API wants the password unless the session is new. */
export function GraveStepDialog({ onConfirm, ...props }: GraveProps): ReactNode {
  return (
    <IdentityDialog
      {...props}
      schema={onlyProof}
      isDanger
      onConfirm={(proof) => onConfirm(proof).then(props.onClose)}
    />
  );
}

type ButtonProps = Omit<ComponentProps<typeof ActionButton>, "action"> & {
  dialog: { title: string; description: string };
  action(proof: Proof): Promise<unknown>;
};

/** Acts at once, and opens an `IdentityDialog` only if the API wants proof. */
export function IdentityButton({ dialog, action, ...button }: ButtonProps): ReactNode {
  const t = useT();
  const [need, setNeed] = useState<Need>();
  const close = (): void => setNeed(undefined);

  function noteNeed(error: unknown): void {
    if (!needOf(error)) throw error;
    setNeed(needOf(error));
  }

  return (
    <>
      <ActionButton {...button} action={() => action({}).catch(noteNeed)} />
      {need && (
        <IdentityDialog
          {...dialog}
          schema={onlyProof}
          knownNeed={need}
          confirmLabel={t("Continue")}
          onConfirm={(proof) => action(proof).then(close)}
          onClose={close}
        />
      )}
    </>
  );
}
