import { Fragment, type ReactNode } from "react";
import { findLinks } from "./find-links.ts";

/** Text exactly as typed, with its web addresses clickable. */
export function LinkedText({ text }: { text: string }): ReactNode {
  const links = findLinks(text);

  return (
    <>
      {links.map(({ start, end, href }, index) => (
        <Fragment key={start}>
          {text.slice(links[index - 1]?.end, start)}
          <a
            href={href}
            dir="ltr"
            target="_blank"
            rel="noopener noreferrer nofollow"
            className="underline underline-offset-2 outline-current"
          >
            {text.slice(start, end)}
          </a>
        </Fragment>
      ))}
      {text.slice(links.at(-1)?.end)}
    </>
  );
}
