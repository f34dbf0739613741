/** As in `2*3*4`, `src/*a*` and `self._a_`, but not after an ellipsis. */
const joinedBefore = /([a-z\d/\\=@$]|(?<!\.)\.)$/i;

/** As in `_a_/b`, `_a_()` and `*a*.txt`, but not before the end of a sentence. */
const joinedAfter = /^([a-z\d/\\(=]|\.[a-z\d*_])/i;

const names = [
  /^__[a-z][a-z\d_]+__$/, // Python's __init__
  /^\*(\.(?!\.)|[-_]\w+\.|[),])/, // Patterns such as *.log* and *_test.go*, and count(*), max(*)
  /^\*+[/\\]|[/\\(]\*+$/, // Paths such as **/a/**
];

/** Whether what Markdown reads as bold or italics is a name, a path or a pattern, which must keep its marks. */
export function isPartOfName(text: string, { from, to }: { from: number; to: number }): boolean {
  return (
    joinedBefore.test(text.slice(Math.max(0, from - 2), from)) ||
    joinedAfter.test(text.slice(to, to + 2)) ||
    names.some((name) => name.test(text.slice(from, to)))
  );
}
