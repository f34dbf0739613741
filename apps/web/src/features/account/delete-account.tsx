import { type ReactNode, useState } from "react";
import { Features, useT } from "#kit";
import { Button } from "#ui/button.tsx";
import { GraveStepDialog } from "../auth/index.ts";
import { SessionStore } from "../auth/session-store.ts";

export function DeleteAccount(): ReactNode {
  const t = useT();
  const { deleteAccount } = SessionStore.useRead();
  const notes = Features.useRead().flatMap((feature) => feature.accountDeletionNote ?? []);
  const [isAsking, setIsAsking] = useState(false);

  return (
    <>
      <Button variant="danger" className="self-end" onClick={() => setIsAsking(true)}>
        {t("Delete my account")}
      </Button>
      {isAsking && (
        <GraveStepDialog
          title={t("Delete your account?")}
          description={[
            t("Your profile and sign-in details are erased for good."),
            ...notes.map((note) => t(note)),
          ].join(" ")}
          confirmLabel={t("Delete account")}
          onConfirm={deleteAccount}
          onClose={() => setIsAsking(false)}
        />
      )}
    </>
  );
}
