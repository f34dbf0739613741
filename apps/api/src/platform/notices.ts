/** A mail or a text message. Plain text only, so nothing that a user typed can become markup. */
export type Notice = { to: string; subject?: string; text: string };

export type SendNotice = (notice: Notice) => Promise<void>;

export const printToTerminal: SendNotice = async ({ to, subject, text }) => {
  console.log(`\nTo ${to}${subject ? `: ${subject}` : ""}\n${text}\n`);
};
