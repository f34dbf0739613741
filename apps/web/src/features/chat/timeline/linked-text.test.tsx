import { render } from "@testing-library/react";
import { expect, test } from "vitest";
import { LinkedText } from "./linked-text.tsx";

test.each([
  ["See https://example.com/a?b=c#d.", ["https://example.com/a?b=c#d"]],
  ["(http://example.com), HTTPS://example.org!", ["http://example.com", "HTTPS://example.org"]],
  ["https://example.com/wiki/Tea_(meal)", ["https://example.com/wiki/Tea_(meal)"]],
  ["見てhttps://example.com。どう？", ["https://example.com"]],
  ["https://example.com/\u202efdp.exe", ["https://example.com/"]],
  ['javascript:alert(1) data:text/html,hi <a href="x">https://</a> http://[', []],
])("%j links to %j and stays as typed", (text, links) => {
  const { container } = render(<LinkedText text={text} />);

  expect([...container.querySelectorAll("a")].map((link) => link.getAttribute("href"))).toEqual(links);
  expect(container.textContent).toBe(text);
});
