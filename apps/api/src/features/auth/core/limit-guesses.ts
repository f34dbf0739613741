import { rates } from "@repo/models";
import { AppError, type HttpContext, msg, type Phrase, type Platform } from "#kit";
import { networkOf } from "../../../http/client-address.ts";
import type { UndoableLimit } from "../../../platform/access/rate-limits.ts";

type Guesser = {
  /** Whose secret is guessed at, such as a user's id. An address or number with no account is limited alike. */
  account: string;
  /** What the account knows the guesser by, if anything. */
  knownAs: string | undefined;
  http: HttpContext;
};

/** Runs `check` unless there have been too many wrong guesses. If it throws, that is one more. */
export type LimitGuesses = <Result>(guesser: Guesser, check: () => Promise<Result>) => Promise<Result>;

function tooManyWrong(secrets: string): Phrase {
  if (secrets === "passwords") return msg("Too many wrong passwords were tried for this account.");
  if (secrets === "texted codes") return msg("Too many wrong texted codes were tried for this account.");
  if (secrets === "codes") return msg("Too many wrong codes were tried for this account.");
  return msg("Too many wrong {secrets} were tried for this account.", { secrets: (t) => t(secrets) });
}

/**
 * Strangers share one allowance for each account, however many addresses they have. Those whom the account knows
 * have their own, so no stranger can use up its owner's. `wayOut` is a sentence for the refusal.
 */
export function createLimitGuesses(
  { createLimit }: Platform,
  secrets: string,
  wayOut?: Phrase,
): LimitGuesses {
  const known = createLimit(`wrong ${secrets} from known places`, rates.wrongTriesPerKnownPlace);
  const oneStranger = createLimit(`wrong ${secrets} from a new place`, rates.wrongTriesPerNewPlace);
  const allStrangers = createLimit(`wrong ${secrets} from new places`, rates.wrongTriesOfAllNewPlaces);

  function limitsOf({ account, knownAs, http }: Guesser): [UndoableLimit, who: string][] {
    if (knownAs) return [[known, `${account} ${knownAs}`]];
    return [
      [oneStranger, `${account} ${networkOf(http.var.clientAddress())}`],
      [allStrangers, account],
    ];
  }

  function explain(error: unknown): never {
    if (!(error instanceof AppError)) throw error;
    const minutes = Math.ceil((error.details.retryAfter ?? 0) / 60);
    const sentences = [
      tooManyWrong(secrets),
      msg("Wait {minutes, number} min, or try on a network where you have used it before.", { minutes }),
      ...(wayOut ? [wayOut] : []),
    ];
    throw new AppError(error.code, (t) => sentences.map((one) => t(one)).join(" "), error.details);
  }

  const guess: LimitGuesses = async (guesser, check) => {
    const counted: [UndoableLimit, string][] = [];
    let isWrong = false;
    try {
      for (const [limit, who] of limitsOf(guesser)) {
        await limit(who).catch(explain);
        counted.push([limit, who]);
      }
      return await check().catch((error: unknown) => {
        // Anything else is this server's failure, which tells the guesser nothing.
        isWrong = error instanceof AppError;
        throw error;
      });
    } finally {
      if (!isWrong) await Promise.all(counted.map(([limit, who]) => limit.undo(who)));
    }
  };

  // In turn, or right ones that are sent together would fill the allowance while they are being checked.
  const lastInLine = new Map<string, Promise<unknown>>();
  return (guesser, check) => {
    const line = `${guesser.account} ${guesser.knownAs}`;
    const result = Promise.allSettled([lastInLine.get(line)]).then(() => guess(guesser, check));
    lastInLine.set(line, result);
    return result.finally(() => lastInLine.get(line) === result && lastInLine.delete(line));
  };
}
