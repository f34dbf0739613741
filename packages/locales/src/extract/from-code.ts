import { type CallExpression, type NewExpression, type Node, parseSync, Visitor } from "oxc-parser";
import type { Message } from "./message.ts";

/** The functions whose text is translated, and which of their arguments it is. Its values follow it. */
const textArgument = new Map([
  ["t", 0],
  ["t.rich", 0],
  ["translate", 0],
  ["msg", 0],
  ["constantMsg", 0],
  ["ExplainedError", 0],
  ["AppError", 1],
  ["invalidField", 1],
]);

/** A variable has none: its text is marked where it is written. */
function literalsOf(node: Node | undefined): string[] {
  if (node?.type === "Literal" && typeof node.value === "string") return [node.value];
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0)
    return node.quasis.flatMap(({ value }) => value.cooked ?? []);
  if (node?.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(literalsOf);
  if (node?.type === "LogicalExpression") return [node.left, node.right].flatMap(literalsOf);
  return [];
}

function contextOf(values: Node | undefined): string | undefined {
  if (values?.type !== "ObjectExpression") return undefined;
  return values.properties.flatMap((property) =>
    property.type === "Property" && "name" in property.key && property.key.name === "$context"
      ? literalsOf(property.value)
      : [],
  )[0];
}

type Found = {
  messages: Message[];
  /** Places whose text is put together with `${…}`, and so has no entry in any catalog. */
  templates: string[];
};

export function findInCode(file: string, code: string): Found {
  const { program, errors } = parseSync(file, code, { preserveParens: false });
  if (errors[0]) throw new Error(`${file} cannot be read: ${errors[0].message}`);
  const found: Found = { messages: [], templates: [] };

  function visit({ callee, arguments: given }: CallExpression | NewExpression): void {
    const index = textArgument.get(code.slice(callee.start, callee.end));
    if (index === undefined) return;
    const argument = given[index];
    const context = contextOf(given[index + 1]);
    found.messages.push(
      ...literalsOf(argument)
        .filter(Boolean)
        .map((text) => ({ text, context, file })),
    );
    if (argument?.type === "TemplateLiteral" && argument.expressions.length > 0)
      found.templates.push(`${file}:${code.slice(0, argument.start).split("\n").length}`);
  }
  new Visitor({ CallExpression: visit, NewExpression: visit }).visit(program);
  return found;
}
