import { type ReactNode, useState } from "react";
import { Button } from "#ui/button.tsx";
import { Me } from "../me-store.ts";
import { GraveStepDialog } from "./confirm-identity.tsx";
import { type Proof, SecurityStore } from "./security-store.ts";

export const lastWayInNote = "This is your only way to sign in. Add another before you remove it.";

/** The API refuses to remove the last. What the server no longer offers is no way in. */
export function useIsLastWayIn(): (way: { id: string }) => boolean {
  const hasPhone = Me.useSelect((me) => me.phone !== null);
  const { options, methods } = SecurityStore.useWatch();
  if (!options || !methods || methods.hasPassword || (hasPhone && options.canUsePhone)) return () => false;

  const ways = [...(options.canUsePasskeys ? methods.passkeys : []), ...methods.providers];
  return (way) => ways.every(({ id }) => id === way.id);
}

type Props = {
  verb: string;
  name: string;
  description: string;
  isLast: boolean;
  onConfirm(proof: Proof): Promise<unknown>;
};

export function RemoveWayIn({ verb, name, description, isLast, onConfirm }: Props): ReactNode {
  const [isAsking, setIsAsking] = useState(false);

  return (
    <>
      <Button
        variant="secondary"
        size="small"
        aria-label={`${verb} ${name}`}
        disabled={isLast}
        onClick={() => setIsAsking(true)}
      >
        {verb}
      </Button>
      {isAsking && (
        <GraveStepDialog
          title={`${verb} ${name}?`}
          description={description}
          confirmLabel={verb}
          onConfirm={onConfirm}
          onClose={() => setIsAsking(false)}
        />
      )}
    </>
  );
}
