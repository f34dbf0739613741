/** SQL for a session's token as the API stores it. */
export const storedToken = (token: string): string =>
  `'sha256:' || encode(sha256(convert_to(${token}, 'UTF8')), 'hex')`;
