export type Slots = Record<string, string | boolean | undefined>;

const TAG_ON_ITS_OWN_LINE = /^[ \t]*(<%(?:if \w+|else|end)%>)\r?\n/gm;
const INNERMOST_CONDITION = /<%if (\w+)%>((?:(?!<%if ).)*?)<%end%>/s;

/**
 * In a template, <%name%> stands for a slot. <%if name%>…<%else%>…<%end%> keeps its first part unless that slot is
 * empty or false, needs no second part, and can be nested.
 */
export function fillTemplate(template: string, slots: Slots): string {
  let text = template.replace(TAG_ON_ITS_OWN_LINE, "$1");
  while (INNERMOST_CONDITION.test(text)) {
    text = text.replace(
      INNERMOST_CONDITION,
      (_, name: string, parts: string) => parts.split("<%else%>")[slots[name] ? 0 : 1] ?? "",
    );
  }
  return text.replace(/<%(\w+)%>/g, (_, name: string) => String(slots[name] ?? ""));
}
