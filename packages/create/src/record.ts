import type { Kind } from "./parts.ts";

/** The number of the template's next release. docs/upgrade-notes.md has a section for each one before it. */
export const release = 3;

/** What `template` in a project's package.json says of its origin. Release 1 wrote no `kind`, and release 2 no `release`. */
export type TemplateRecord = {
  commit: string;
  isBlank: boolean;
  kind?: Kind;
  release?: number;
  with?: string[];
  without?: string[];
};

export const kindOf = ({ kind, isBlank }: TemplateRecord): Kind => kind ?? (isBlank ? "blank" : "full");

export const releaseOf = ({ release, kind }: TemplateRecord): number => release ?? (kind ? 2 : 1);

/** That of each commit which holds the template as it was, under a project's name. An update starts from the last. */
export const takeSubject = "Take the template at";
