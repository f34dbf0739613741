import { type SpellingSteps, spellingRule } from "@repo/models";
import pg from "pg";

const { escapeLiteral } = pg;

const replace = (source: string, steps: SpellingSteps): string =>
  steps.reduce(
    (result, [pattern, by]) =>
      `regexp_replace(${result}, ${escapeLiteral(pattern)}, ${escapeLiteral(by.replace("$", "\\"))}, 'g')`,
    source,
  );

const { beforeDecomposing, whileDecomposed, inLowerCase, swapped } = spellingRule;
const [from, to] = [0, 1].map((side) => escapeLiteral(swapped.map((pair) => pair[side]).join("")));

/**
 * `foldSpelling` for Postgres, from its own functions: a hosted one may lack `unaccent`. drizzle-kit writes no
 * functions, so the migrator runs this before each migration that calls it.
 *
 * ASCII takes a short cut, since all the steps cost more than storing a row. It does so under "C", because in a
 * Turkish locale I would lose its dot.
 */
export const createFoldSpelling = `
  create or replace function public.fold_spelling(t text) returns text
  language plpgsql immutable strict parallel safe as $body$
  begin
    if octet_length(t) = length(t) then
      t := lower(t collate "C");
    else
      t := normalize(${replace("t", beforeDecomposing)}, nfkd);
      t := lower(upper(normalize(${replace("t", whileDecomposed)}) collate "default"));
      t := translate(${replace("t", inLowerCase)}, ${from}, ${to});
    end if;
    return ${replace("t", [["[\\t-\\r ]{2,}|[\\t-\\r]", " "]])};
  end $body$;
  grant execute on function public.fold_spelling to public`;
