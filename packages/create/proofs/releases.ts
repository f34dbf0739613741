/** The commit of each release, the first one first. */
export const releaseCommits = ["92a3b29", "59d808f"];
