import { render } from "@testing-library/react";
import { expect, test } from "vitest";
import { LinkedText } from "./linked-text.tsx";

function linksIn(text) {
  const { container } = render(<LinkedText text={text} />);
  expect(container.textContent).toBe(text);
  return [...container.querySelectorAll("a")].map((link) => link.getAttribute("href"));
}

test.each([
  "https://example.com/find?f=(a:!())",
  "https://example.com/#/?_a=(filters:!((meta:(params:(query:'a',tags:!(b))))))",
  'https://example.com/?a[]=1&b={c}|d&q="e"',
  "https://example.com/??a.js,b.js",
  "https://example.com/wiki/Tea_(meal)",
  "https://example.com/wiki/L’été_1914–1918",
  "https://example.com/wiki/代々木・C言語",
  "https://example.com/wiki/می\u200cخواهم",
  "https://example.com/wiki/«Мир»_—_станция",
  "https://example.com/a'/b§c",
  "https://example.com/watch?v=a-b_",
  "https://例え.テスト/パス",
  "https://www.abc中文.com",
  "https://пример.рф:8443/путь",
  "https://my_app.example.com",
  "https://ada:secret@example.com/",
  "http://localhost:3000",
  "http://[::1]:3000/a",
])("%s is one link, whatever stands round it", (link) => {
  for (const text of [
    link,
    `See ${link}.`,
    `(or ${link}!)`,
    `**${link}**`,
    `\`${link}\``,
    `見て${link}。どう？`,
  ]) {
    expect(linksIn(text)).toEqual([link]);
  }
});

test.each([
  ["(http://example.com), HTTPS://example.org!", ["http://example.com", "HTTPS://example.org"]],
  ["www.example.com, or WWW.example.org/a?", ["https://www.example.com", "https://WWW.example.org/a"]],
  ["[a](https://example.com/a) 'https://example.com/b'", ["https://example.com/a", "https://example.com/b"]],
  ['{"a":"https://example.com/a","b":"c"}', ["https://example.com/a"]],
  ["https://example.comを見て http://localhost:3000에서", ["https://example.com", "http://localhost:3000"]],
  ["请看www.example.com或者www.example.org谢谢", ["https://www.example.com", "https://www.example.org"]],
  [
    "请看https://example.com/a然后（https://example.com/b）",
    ["https://example.com/a", "https://example.com/b"],
  ],
  ["https://example.com/?q=iPhone手机，好", ["https://example.com/?q=iPhone手机"]],
  ["https://example.com/भारत। https://example.com😀", ["https://example.com/भारत", "https://example.com"]],
  ["https://example.com/\u202efdp.exe", ["https://example.com/"]],
  ["https://example.com/(\u202efdp.exe)", ["https://example.com/"]],
  ['javascript:alert(1) data:text/html,hi <a href="x">https://</a> http://[', []],
  ["javascript://www.example.com/%0aalert(1) file:///etc/hosts", []],
  ["main.py README.md www.js bin/www.test.js ada@www.example.com awww.so.cute", []],
])("%j links to %j", (text, links) => {
  expect(linksIn(text)).toEqual(links);
});
