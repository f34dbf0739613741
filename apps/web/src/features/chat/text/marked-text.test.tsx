import { render } from "@testing-library/react";
import { expect, test } from "vitest";
import { MarkedText } from "./marked-text.tsx";

function shown(text, isPlain = false) {
  const { container } = render(<MarkedText text={text} isPlain={isPlain} />);
  return container.innerHTML.replace(/<(\w+) [^>]*>/g, "<$1>");
}

test.each([
  ["**a** __b__ *c* _d_", "<strong>a</strong> <strong>b</strong> <em>c</em> <em>d</em>"],
  ["***a*** **b _c_ `d`**", "<em><strong>a</strong></em> <strong>b <em>c</em> <code>d</code></strong>"],
  ["`**a** https://example.com`", "<code>**a** https://example.com</code>"],
  ["- **a**\n# _b_\n> `c`", "- <strong>a</strong>\n# <em>b</em>\n&gt; <code>c</code>"],
  ["これは**大事**です", "これは<strong>大事</strong>です"],
  ["**https://example.com/_a_/b**", "<strong><a>https://example.com/_a_/b</a></strong>"],
  ["See:\n```\n  a *b*\n\n\tc\n```\nOk", "See:<div><pre><code>  a *b*\n\n\tc</code></pre></div>Ok"],
  ["```let a\nlet b\n```", "<div><p>let a</p><pre><code>let b</code></pre></div>"],
  [
    "**Done**. Well..._so_ (*yes*), **.env**",
    "<strong>Done</strong>. Well...<em>so</em> (<em>yes</em>), <strong>.env</strong>",
  ],
  ["<b>**a**</b> &amp;", "&lt;b&gt;<strong>a</strong>&lt;/b&gt; &amp;amp;"],
  ["https://example.com/__init__.py", "<a>https://example.com/__init__.py</a>"],
])("%j is formatted", (text, html) => {
  expect(shown(text)).toBe(html);
});

test.each([
  "snake_case_name and 2*3*4, or 2 * 3 * 4",
  "¯\\_(ツ)_/¯ in C:\\*.txt",
  "    def __init__(*a, **b):\n    \tpass  \n\n\n",
  "```never closed\n*a",
  "[a](javascript:alert(1)) ![b](c) *",
  "__init__.py",
  "rm *.log*",
  "call __init__ or obj.__dict__, in __tests__/a",
  "src/**/*.ts and lib/**/*.js",
  "**/node_modules/**",
  "cp *.ts dist/*",
  "ls *test*.js _build_/out",
  "select count(*), max(*)",
  "a\n***\n___\n===",
])("%j stays as typed", (text) => {
  expect(shown(text)).toBe(text);
});

test("a preview has neither marks nor links", () => {
  expect(shown("**See** _https://example.com/ now_\n```sh\nls\n```", true)).toBe(
    "See https://example.com/ now ls ",
  );
});

test.each(["*", "_a ", "`` `", "**a *b "])("the longest message of %j loses no letter", (part) => {
  const text = `${part.repeat(1990 / part.length)}z${[...part]
    .reverse()
    .join("")
    .repeat(1990 / part.length)}`;
  const letters = (from) => from.replace(/<[^>]*>|[^a-z]/g, "");

  expect(letters(shown(text))).toBe(letters(text));
});
