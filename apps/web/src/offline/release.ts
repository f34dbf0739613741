/** What the build tells the service worker. */
export type Release = {
  id: string;
  /** Every script, style and font. Each one's name changes with its content. */
  files: string[];
  /** The pages to keep, those without parameters first. */
  pages: string[];
  /** Stands in `pages` for a parameter, and is followed by the number of its segment. */
  placeholder: string;
  homePath: string;
};
