const rights =
  "Allow its user +@read +@write +@pubsub +@transaction +@scripting +@connection +info +time ~presence:* ~rate:* allchannels.";

/** What waiting will not mend, each with its way out. Any other failure may pass, as an outage does. */
const waysOut: [RegExp, string][] = [
  [
    /WRONGPASS|NOAUTH|invalid password|DENIED/,
    "Put the right user and password in it, percent-encoded: redis://user:password@host.",
  ],
  [/^select: (NOPERM|ERR (?!max ))/, "Allow its user +select, or end it in a number that the host has: /0."],
  [/NOPERM|ACL|executing the script/, rights],
  [
    /unknown command|ERR .*(not (allowed|available|supported)|disabled)/,
    "Use Redis 6.2 or later, with that command turned on.",
  ],
  [/READONLY|MOVED|CROSSSLOT/, "Point it at a primary that is not in cluster mode."],
  [
    /certificate/i,
    "Use the host name in its certificate. If the host has its own CA, name that file in NODE_EXTRA_CA_CERTS.",
  ],
  [/wrong version number|packet length too long/, "That port has no TLS: use redis://, or the TLS port."],
  [/SSL alert number/, "Use the host name that your provider gives, on a port that asks for no client key."],
];

export type RedisError = Error & { command?: { name: string } };

/** Redis's answer, after the command's name. An unknown command's arguments, which may be secret, are left out. */
export function describeAnswer({ command, message }: RedisError): string {
  const answer = message.replace(/, with args beginning with.*/s, "").trim();
  return command ? `${command.name}: ${answer}` : answer;
}

/** Says why, if `error` is a refusal. */
export function explainRefusal(error: RedisError): string | undefined {
  const answer = describeAnswer(error);
  const wayOut = waysOut.find(([pattern]) => pattern.test(answer))?.[1];
  return wayOut && `The Redis at REDIS_URL cannot be used (${answer}). ${wayOut}`;
}
