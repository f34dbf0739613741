export const words = (
  "the a to and we it is for on this that with you can should will after before today tomorrow meeting review " +
  "release design branch deploy question answer thanks please lunch coffee ticket customer screen button search " +
  "message change test build ready later maybe great sounds good looks fine broken fixed again soon"
).split(" ");

let written = 0;

/** Ten words, about 55 characters. Varied, since the cost of the search index depends on the text. */
export function writeSentence(): string {
  return Array.from({ length: 10 }, () => words[(++written * 7919 + (written >> 3)) % words.length]).join(
    " ",
  );
}
