import { setupI18n } from "@lingui/core";
import { compileMessageOrThrow } from "@lingui/message-utils/compileMessage";
import { expect, onTestFinished, test, vi } from "vitest";
import { parseMessage } from "./parse-message.ts";

function write(parse, message) {
  const i18n = setupI18n({ locale: "en", messages: { en: { id: parse(message) } } });
  return [0, 1, 2, 3, 1234].map((n) =>
    i18n._("id", { n, name: "Ada", año: "2030", kind: n % 2 ? "room" : "team", when: new Date(2030, 0, 31) }),
  );
}

test.for([
  "Hello {name}, and { name } again\nin {año}",
  "{n, number} or {n,number,percent}",
  "{when, date, long } at {when, time}",
  "{n, plural, =0 {None} one {# task} other {# tasks of {name}}}",
  "{n,plural,offset:1 =1{{name}}one{{name} and # other}other{{name} and # others} }",
  "{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}",
  "{kind, select, room {Room #{n}} other {}}",
  "{kind, select, room {{n, plural, one {# room} other {# rooms}}} other {'#' teams}}",
  "{n, plural, other {{kind, select, room {# rooms} other {# teams}}}}",
  "It's {name}'s, l''ami, '{name}' and '{it''s}'",
  "{n, plural, other {No. '#1' of #}}, '#1' and #2",
  "A stray } after {name}, and {}",
])("%j reads as with Lingui's own parser", (message) => {
  expect(write(parseMessage, message)).toEqual(write(compileMessageOrThrow, message));
});

test.for(["Hello {name", "{n, plural, one {# task} other {# tasks}", "{n, plural, one # task}"])(
  "%j is broken, and is shown as it is written",
  (message) => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());

    expect(write(parseMessage, message)[0]).toBe(message);
    expect(log.mock.calls[0][0]).toContain(message);
  },
);
