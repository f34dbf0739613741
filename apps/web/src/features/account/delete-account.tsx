import { type ReactNode, useState } from "react";
import { Features } from "#kit";
import { Button } from "#ui/button.tsx";
import { GraveStepDialog } from "../auth/index.ts";
import { SessionStore } from "../auth/session-store.ts";

export function DeleteAccount(): ReactNode {
  const { deleteAccount } = SessionStore.useRead();
  const notes = Features.useRead().flatMap((feature) => feature.accountDeletionNote ?? []);
  const [isAsking, setIsAsking] = useState(false);

  return (
    <>
      <Button variant="danger" className="self-end" onClick={() => setIsAsking(true)}>
        Delete my account
      </Button>
      {isAsking && (
        <GraveStepDialog
          title="Delete your account?"
          description={["Your profile and sign-in details are erased for good.", ...notes].join(" ")}
          confirmLabel="Delete account"
          onConfirm={deleteAccount}
          onClose={() => setIsAsking(false)}
        />
      )}
    </>
  );
}
