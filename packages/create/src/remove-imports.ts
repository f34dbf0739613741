const relativeImport = /^(?:import|export) (?:([\w\s{},*]+) from )?"(\.[^"]+)";.*\n/gm;

/**
 * Deletes each import and re-export of a file that is gone, and each entry that starts with a name from it:
 * `name,`, `key: name.contract,`, `...name(platform),` or `name(platform);`. Any other use is left to the compiler.
 */
export function removeImports(code: string, isGone: (source: string) => boolean): string {
  const names: string[] = [];
  const rest = code.replace(relativeImport, (statement, clause: string | undefined, source: string) => {
    if (!isGone(source)) return statement;
    if (statement.startsWith("import")) names.push(...(clause?.match(/\w+(?=\s*([,}]|$))/g) ?? []));
    return "";
  });
  if (names.length === 0) return rest;

  const entry = new RegExp(`^ *(\\.\\.\\.|("[^"]+"|\\w+): )?(${names.join("|")})[,.(]`);
  return removeStatements(rest, (line) => entry.test(line));
}

/** Deletes each chosen line, and the lines after it until its brackets have closed. */
export function removeStatements(code: string, isChosen: (line: string) => boolean): string {
  let depth = 0;
  return code.replace(/.*\n?/g, (line) => {
    if (depth <= 0 && !isChosen(line)) return line;
    const bare = line.replace(/"[^"]*"|\/\/.*/g, "");
    depth = Math.max(depth, 0) + bare.split(/[([{]/).length - bare.split(/[)\]}]/).length;
    return "";
  });
}
