/** Lengths count Unicode code points. A feature's own limits stand beside its schemas. */
export const limits = {
  /** One JSON body or one socket frame. */
  payloadBytes: 256 * 1024,
  /** In a JSON body of a route that takes more bytes than that. */
  payloadValues: 150_000,
  /** The default; the API's `MAX_UPLOAD_MB` changes it. */
  uploadBytes: 100 * 1024 * 1024,
  avatarBytes: 10 * 1024 * 1024,
  /** Decoding a larger picture would take too much memory. */
  imagePixels: 120_000_000,
  fileName: 255,
  defaultPageSize: 50,
  maxPageSize: 200,
  cursor: 4096,
  searchQuery: 200,
  name: 60,
  minUsername: 3,
  username: 30,
  status: 140,
  email: 254,
  minPassword: 8,
  password: 128,
  phoneCodeDigits: 6,
  phoneCodeTries: 3,
  phoneCodeSeconds: 5 * 60,
  emailLinkSeconds: 24 * 3600,
  /** For each step of a sign-in that has several: a second factor, a passkey, a visit to a provider. */
  signInStepSeconds: 10 * 60,
  secondFactorTries: 5,
  /** How long a second factor that may be a stranger's outlasts a reset, unless somebody signs in with it. */
  disputedFactorDays: 7,
  backupCodes: 10,
  passkeys: 20,
  /** For so long, having signed in is proof enough to add or remove a way in. */
  newSessionSeconds: 10 * 60,
  browserErrorText: 4000,
  watchedUsers: 200,
  socketsPerUser: 50,
  /** A socket that lets more than this wait for it is closed. */
  unreadSocketBytes: 1024 * 1024,
} as const;

/** `burst` actions may come at once; after that, `count` every `seconds`. */
export type Rate = { readonly count: number; readonly seconds: number; readonly burst: number };

export const rates = {
  requestsPerUser: { count: 50, seconds: 1, burst: 300 },
  requestsPerApiKey: { count: 25, seconds: 1, burst: 200 },
  /** Of each public route, besides any limit of its own. An office shares one address, and a page may show 500 avatars. */
  publicRequestsPerAddress: { count: 50, seconds: 1, burst: 600 },
  /** Those that are sent in batches. In the long run that allows no more than sending each by itself. */
  changesPerUser: { count: 50, seconds: 1, burst: 10_000 },
  eventsPerUser: { count: 50, seconds: 1, burst: 200 },
  uploadsPerUser: { count: 30, seconds: 60, burst: 30 },
  /** Each is told to everyone. */
  profileChangesPerUser: { count: 10, seconds: 60, burst: 20 },
  signUpsPerAddress: { count: 10, seconds: 60, burst: 20 },
  passwordTriesPerAddress: { count: 10, seconds: 60, burst: 20 },
  codeTriesPerAddress: { count: 10, seconds: 60, burst: 20 },
  signInStartsPerAddress: { count: 30, seconds: 60, burst: 60 },
  /** Wrong passwords or codes for one account: from a place where it has been signed in to, and from any other. */
  wrongTriesPerKnownPlace: { count: 20, seconds: 3600, burst: 20 },
  wrongTriesPerNewPlace: { count: 6, seconds: 3600, burst: 20 },
  /** Above the last, so that one stranger cannot use it up. */
  wrongTriesOfAllNewPlaces: { count: 15, seconds: 3600, burst: 25 },
  /** Each is a line in the log. */
  browserErrorsPerAddress: { count: 10, seconds: 60, burst: 20 },
  browserErrors: { count: 60, seconds: 60, burst: 200 },
  /** Mails and text messages cost money, and can be used to pester their recipient. */
  noticesPerAddress: { count: 20, seconds: 3600, burst: 10 },
  noticesPerRecipient: { count: 6, seconds: 3600, burst: 3 },
} as const satisfies Record<string, Rate>;
