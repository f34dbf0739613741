export const integrationLimits = {
  /** In one team. */
  apiKeys: 20,
  webhooks: 20,
  /** For one try, from looking up the name to the answer's status. */
  deliverySeconds: 10,
  /** The wait after each failed try. Together they are a little longer than `failingDays`. */
  retrySeconds: [3, 30, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400],
  /** An endpoint that has taken nothing for this long is switched off. */
  failingDays: 3,
  /** How long a message and its tries are kept. */
  keptDays: 30,
} as const;
