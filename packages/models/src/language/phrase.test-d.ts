import { constantMsg, msg, english as t } from "./index.ts";

// `pnpm typecheck` runs these.

t("{count, plural, one {One} other {# in {team}}} by {day, date, long}", {
  count: 2,
  team: "A",
  day: new Date(),
});
t("{kind, select, room {Room} other {Other}}", { kind: "room", $context: "heading" });
t(msg("Hello, {name}", { name: msg("{count, number}", { count: 1 }) }));

// @ts-expect-error: misspelt
t("Hello, {name}", { nmae: "Ada" });
// @ts-expect-error: misspelt inside a case
t("{count, plural, other {# in {taem}}}", { count: 1, team: "A" });
// @ts-expect-error: one too many
t("Hello, {name}", { name: "Ada", team: "A" });
// @ts-expect-error: no values
t("Hello, {name}");
// @ts-expect-error: no values
msg("Hello, {name}");
// @ts-expect-error: misspelt
constantMsg("At most {max, number}", { min: 1 });
// @ts-expect-error: it needs {count, number}, or it would not be written as the language does
t("{count} left", { count: 1000 });
// @ts-expect-error: a plural needs a number
t("{count, plural, other {#}}", { count: "1" });
