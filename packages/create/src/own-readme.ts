const introduction = `Duplex is a web app with accounts and teams. Its users know only of those with whom they share a team.
Replace this paragraph with what it does for them.

Its routes and events are declared in \`packages/models\`, served by \`apps/api\` and shown by \`apps/web\`. Each feature has
a file or folder of its name in all three.`;

/** Opens a README that has lost the template's pitch with words about the project. `rename` gives it its name. */
export function introduceProject(readme: string): string {
  return readme.replace(/^# .*\n/, (title) => `${title}\n${introduction}\n`);
}
