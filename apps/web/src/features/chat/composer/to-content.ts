/** Nothing is trimmed, since in pasted code the spaces matter. Spaces alone, beside a file, are no text. */
export const toContent = (typed: string): string => (typed.trim() === "" ? "" : typed);
