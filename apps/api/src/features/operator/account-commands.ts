import { Email, Id } from "@repo/models";
import { msg, type Phrase, type Queries, type Transaction, translatorFor } from "#kit";
import {
  deleteSecondFactor,
  deleteTicketsOf,
  endSessions,
  findAccountNumber,
  hasSecondFactor,
} from "../auth/service.ts";
import { emailOf, findUserBy, lockAccount, updateUser } from "../users/service.ts";
import type { UserRow } from "../users/tables.ts";
import type { Command, CommandContext } from "./commands.ts";
import { describeAccount } from "./describe-account.ts";

async function lookUp(db: Queries, given: string): Promise<UserRow | undefined> {
  const email = Email.safeParse(given).data;
  if (email) return findUserBy(db, "email", email);
  if (Id.safeParse(given).success) return findUserBy(db, "id", given);
  if (given.startsWith("+"))
    return findUserBy(db, "phoneNumber", await findAccountNumber(db, given.replace(/[^+\d]/g, "")));
  return findUserBy(db, "username", given.toLowerCase().replace(/^@/, ""));
}

async function findAccount(db: Queries, given: string): Promise<UserRow> {
  const user = await lookUp(db, given.trim());
  if (!user) throw new Error(`No account has the address, username, phone number or id "${given}".`);
  return user;
}

/** Resolves to a line for the operator. `news` is a whole sentence without its full stop, since it is also a subject. */
async function tell(
  { config, sendMail, sendSms }: CommandContext,
  user: UserRow,
  news: Phrase,
): Promise<string> {
  const t = translatorFor(user.locale);
  const subject = t(news);
  const text = [
    t("{sentence}.", { sentence: subject }),
    t("Those who run {site} did this. If you did not expect it, ask them why.", {
      site: new URL(config.WEB_URL).host,
    }),
  ].join("\n\n");

  const email = emailOf(user);
  if (email && sendMail) {
    await sendMail({ to: email, locale: t.locale, subject, text, isUrgent: true });
    return `They are told by mail, at ${email}.`;
  }
  if (user.phoneNumber && sendSms) {
    await sendSms({ to: user.phoneNumber, text });
    return `They were told by text message, at ${user.phoneNumber}.`;
  }
  return "This server has no way to reach them, so tell them yourself.";
}

type Change = {
  summary: string;
  news: Phrase;
  /** Resolves to what it did. Throws if there is nothing to do. */
  apply(context: CommandContext, tx: Transaction, user: UserRow): Promise<string>;
};

function changeCommand({ summary, news, apply }: Change): Command {
  return {
    argument: "<account>",
    summary,
    async run(context, given) {
      const user = await findAccount(context.db, given);
      const done = await context.db.transaction(async (tx) => {
        const locked = await lockAccount(tx, user.id);
        await context.logAct(tx, { userId: user.id });
        return apply(context, tx, locked);
      });
      const told = await tell(context, user, news).catch(
        (error: Error) => `They could not be told, so tell them yourself. ${error.message}`,
      );
      return [done, told];
    },
  };
}

/** Mailed links and half-finished sign-ins end too, or an intruder could come back by one. */
async function signOut(context: CommandContext, tx: Transaction, user: UserRow): Promise<string> {
  await deleteTicketsOf(tx, user.id);
  return `Sessions ended: ${await endSessions(context, tx, user.id)}.`;
}

export const accountCommands: Record<string, Command> = {
  find: {
    argument: "<account>",
    summary: "Shows an account, with its teams and sessions",
    async run({ db, logAct }, given) {
      const user = await findAccount(db, given);
      await logAct(db, { userId: user.id });
      return describeAccount(db, user);
    },
  },

  "sign-out": changeCommand({
    summary: "Ends its sessions on every device",
    news: msg("Your account was signed out on every device"),
    apply: async (context, tx, user) =>
      `@${user.username} is signed out. ${await signOut(context, tx, user)}`,
  }),

  "remove-second-factor": changeCommand({
    summary: "For someone who has lost both the app and the backup codes",
    news: msg("Your second factor was turned off"),
    async apply(_, tx, user) {
      if (!(await hasSecondFactor(tx, user.id))) throw new Error(`@${user.username} has no second factor.`);
      await deleteSecondFactor(tx, user.id);
      return `@${user.username} can now sign in without a code.`;
    },
  }),

  block: changeCommand({
    summary: "Signs it out, and refuses every sign-in",
    news: msg("Your account was blocked"),
    async apply(context, tx, user) {
      if (user.blockedAt) throw new Error(`@${user.username} is blocked already.`);
      await updateUser(tx, user.id, { blockedAt: new Date() });
      return `@${user.username} is blocked. ${await signOut(context, tx, user)}`;
    },
  }),

  unblock: changeCommand({
    summary: "Lets it sign in again",
    news: msg("Your account was unblocked"),
    async apply(_, tx, user) {
      if (!user.blockedAt) throw new Error(`@${user.username} is not blocked.`);
      await updateUser(tx, user.id, { blockedAt: null });
      return `@${user.username} can sign in again.`;
    },
  }),
};
