/** A mail or a text message. Plain text only, so nothing that a user typed can become markup. */
export type Notice = {
  to: string;
  /** The language that it is written in, such as `t.locale`. It translates nothing. */
  locale?: string;
  subject?: string;
  /** Paragraphs, with a blank line between them. */
  text: string;
  /** In a mail's HTML part, the paragraph that is exactly this `url` becomes a button. */
  link?: { url: string; label: string };
};

export type SendNotice = (notice: Notice) => Promise<void>;

export const printToTerminal: SendNotice = async ({ to, subject, text }) => {
  console.log(`\nTo ${to}${subject ? `: ${subject}` : ""}\n${text}\n`);
};
