/** A string, not a file, so that it travels inside the API's bundle. */
export const referenceStyle = `
:root {
  color-scheme: light dark;
  --page: light-dark(#fafafa, #0c0c0f);
  --card: light-dark(#ffffff, #16161a);
  --line: light-dark(#e4e4e7, #2a2a31);
  --text: light-dark(#18181b, #ececf1);
  --muted: light-dark(#5b5b66, #a1a1ad);
  --accent: light-dark(#4338ca, #a5b4fc);
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.55 system-ui, sans-serif; }
code { font: 0.9em ui-monospace, "SF Mono", Menlo, Consolas, monospace; overflow-wrap: anywhere; }
a { color: var(--accent); }
[id] { scroll-margin-top: 1.5rem; }

nav {
  position: fixed; inset: 0 auto 0 0; width: 18rem; padding: 0.75rem 1rem 2rem; overflow-y: auto;
  background: var(--card); border-right: 1px solid var(--line);
}
nav a { display: block; padding: 0.2rem 0.5rem; border-radius: 6px; color: inherit; font-size: 0.875rem; text-decoration: none; }
nav a:hover { background: var(--line); }
nav .heading { margin-top: 0.75rem; font-weight: 650; text-transform: capitalize; }
nav .badge { min-width: 3.4rem; padding: 0; background: none; text-align: left; }

main { max-width: 58rem; margin-left: 18rem; padding: 2rem 2.5rem 6rem; }
h1 { margin: 0; font-size: 2rem; letter-spacing: -0.02em; }
h2 { margin: 3rem 0 1rem; font-size: 1.4rem; text-transform: capitalize; }
h3 { display: flex; gap: 0.6rem; align-items: center; margin: 0; font-size: 1.1rem; }
h3 a { color: inherit; text-decoration: none; }
h4 { display: flex; flex-wrap: wrap; gap: 0 0.75rem; align-items: baseline; margin: 1.1rem 0 0; font-size: 0.875rem; }
h4 > * { font-weight: 400; }
article { margin-bottom: 1rem; padding: 1.1rem 1.25rem; background: var(--card); border: 1px solid var(--line); border-radius: 12px; }
article:target { border-color: var(--accent); }
article p { margin: 0.4rem 0 0; }
.tags { display: flex; flex-wrap: wrap; gap: 0 1rem; align-items: baseline; color: var(--muted); font-size: 0.875rem; }

.fields { margin: 0.4rem 0 0; }
.fields > div { display: grid; grid-template-columns: 11rem 1fr; gap: 0 1rem; padding: 0.35rem 0; border-top: 1px solid var(--line); }
.fields dd { min-width: 0; margin: 0; }
.fields p { margin: 0; font-size: 0.875rem; }
.overview > div { grid-template-columns: 5rem 1fr; padding: 0.5rem 0; }
.overview dt { font-weight: 600; }
.type, small { color: var(--muted); }
small { margin-left: 0.5rem; }

details { margin-top: 1rem; }
summary { width: fit-content; color: var(--accent); font-size: 0.875rem; font-weight: 600; cursor: pointer; }
form { display: grid; gap: 0.5rem; margin-top: 0.75rem; }
form label { display: grid; grid-template-columns: 11rem 1fr; gap: 0.2rem 1rem; align-items: baseline; }
input, textarea, output {
  width: 100%; min-width: 0; padding: 0.4rem 0.6rem; background: var(--page); color: inherit;
  border: 1px solid var(--line); border-radius: 6px; font: 0.85rem/1.5 ui-monospace, Menlo, Consolas, monospace;
}
output { white-space: pre-wrap; overflow-wrap: anywhere; }
output:empty { padding: 0; border: 0; }
button { justify-self: end; padding: 0.4rem 1rem; border: 0; border-radius: 6px; background: var(--accent); color: var(--card); font: inherit; font-weight: 600; cursor: pointer; }

.badge {
  display: inline-block; flex: none; padding: 0.15rem 0.5rem; border-radius: 6px;
  background: color-mix(in srgb, currentColor 10%, transparent);
  font-size: 0.7rem; font-weight: 700; letter-spacing: 0.03em; text-transform: uppercase;
}
.get { color: light-dark(#166534, #86efac); }
.post { color: light-dark(#1d4ed8, #93c5fd); }
.put, .patch { color: light-dark(#92400e, #fcd34d); }
.delete { color: light-dark(#b91c1c, #fca5a5); }
.emit { color: light-dark(#7e22ce, #d8b4fe); }
.on { color: light-dark(#155e75, #67e8f9); }

@media (width < 52rem) {
  nav { position: sticky; top: 0; display: flex; width: auto; padding: 0.5rem; border-right: 0; border-bottom: 1px solid var(--line); }
  nav a:not(.heading) { display: none; }
  nav .heading { margin: 0; }
  [id] { scroll-margin-top: 4rem; }
  main { margin: 0; padding: 1.5rem 1rem 4rem; }
  .fields:not(.overview) > div, form label { grid-template-columns: 1fr; }
}
`;
