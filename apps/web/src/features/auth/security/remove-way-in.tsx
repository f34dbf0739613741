import { type ReactNode, useState } from "react";
import { msg } from "#kit";
import { Button } from "#ui/button.tsx";
import { Me } from "../me-store.ts";
import { GraveStepDialog } from "./confirm-identity.tsx";
import { type Proof, SecurityStore } from "./security-store.ts";

export const lastWayInNote = msg("This is your only way to sign in. Add another before you remove it.");

/** The API refuses to remove the last. What the server no longer offers is no way in. */
export function useIsLastWayIn(): (way: { id: string }) => boolean {
  const hasPhone = Me.useSelect((me) => me.phone !== null);
  const { options, methods } = SecurityStore.useWatch();
  if (!options || !methods || methods.hasPassword || (hasPhone && options.canUsePhone)) return () => false;

  const ways = [...(options.canUsePasskeys ? methods.passkeys : []), ...methods.providers];
  return (way) => ways.every(({ id }) => id === way.id);
}

type Props = {
  label: string;
  /** For a screen reader, which needs to hear what is removed. */
  fullLabel: string;
  question: string;
  description: string;
  isLast: boolean;
  onConfirm(proof: Proof): Promise<unknown>;
};

export function RemoveWayIn({
  label,
  fullLabel,
  question,
  description,
  isLast,
  onConfirm,
}: Props): ReactNode {
  const [isAsking, setIsAsking] = useState(false);

  return (
    <>
      <Button
        variant="secondary"
        size="small"
        aria-label={fullLabel}
        disabled={isLast}
        onClick={() => setIsAsking(true)}
      >
        {label}
      </Button>
      {isAsking && (
        <GraveStepDialog
          title={question}
          description={description}
          confirmLabel={label}
          onConfirm={onConfirm}
          onClose={() => setIsAsking(false)}
        />
      )}
    </>
  );
}
