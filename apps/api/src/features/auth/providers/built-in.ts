import { type GithubProfile, github, google } from "better-auth/social-providers";
import { isRunByGoogle } from "./verified-email.ts";

// Better Auth's two providers, corrected where they would take an address too lightly.

export const carefulGoogle: typeof google = (credentials) =>
  google({
    ...credentials,
    mapProfileToUser: (profile) => ({
      emailVerified: profile.email_verified && isRunByGoogle({ ...profile }),
    }),
  });

type GithubEmail = { email: string; primary: boolean; verified: boolean };

/** Better Auth's own takes a list of addresses that failed to load for an empty one. */
export const carefulGithub: typeof github = (credentials) =>
  github({
    ...credentials,
    async getUserInfo({ accessToken }) {
      const headers = { authorization: `Bearer ${accessToken}`, "user-agent": "sign-in" };
      const [ofUser, ofEmails] = await Promise.all([
        fetch("https://api.github.com/user", { headers }),
        fetch("https://api.github.com/user/emails", { headers }),
      ]);
      const profile = await read<GithubProfile>(ofUser);
      const emails = mayNotList(ofEmails) ? [] : await read<GithubEmail[]>(ofEmails);
      const email = profile.email || (emails.find(({ primary }) => primary) ?? emails[0])?.email;
      const emailVerified = emails.some((listed) => listed.email === email && listed.verified);
      return { user: { name: profile.name || profile.login, email, emailVerified }, data: profile };
    },
  });

/** The app has no permission for addresses. GitHub's rate limits answer 403 too, with one of these headers. */
const mayNotList = ({ status, headers }: Response): boolean =>
  [403, 404].includes(status) && headers.get("x-ratelimit-remaining") !== "0" && !headers.has("retry-after");

async function read<Body>(response: Response): Promise<Body> {
  if (!response.ok) throw new Error("It could not be asked who this is.", { cause: response });
  // `toPerson` checks what is used of it.
  return (await response.json()) as Body;
}
