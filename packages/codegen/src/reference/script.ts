/** Sends the forms of try-view.ts. A string, like the style, so that it travels inside the API's bundle. */
export const referenceScript = `
const filled = (form, place) => [...form.querySelectorAll(\`[data-place=\${place}]\`)].filter(({ value }) => value);

function send(form) {
  const params = Object.fromEntries(filled(form, "params").map(({ name, value }) => [name, value]));
  const url = new URL(form.dataset.path.replace(/:(\\w+)/g, (_, name) => encodeURIComponent(params[name])), location);
  for (const { name, value } of filled(form, "query")) url.searchParams.append(name, value);

  const token = document.getElementById("token").value.trim();
  const headers = token ? { authorization: \`Bearer \${token}\` } : {};
  let body = filled(form, "body")[0]?.value;
  if (body) headers["content-type"] = "application/json";
  for (const { files } of filled(form, "file")) {
    body = new FormData();
    body.set("file", files[0]);
  }
  // Without the cookie, so that nobody acts as themselves by mistake.
  return fetch(url, { method: form.dataset.method, headers, body, credentials: "omit" });
}

async function describe(response) {
  const blob = await response.blob();
  if (blob.type.startsWith("application/json")) return JSON.stringify(JSON.parse(await blob.text()), null, 2);
  return blob.size > 0 ? \`A file of \${blob.size} bytes (\${blob.type})\` : "";
}

document.addEventListener("submit", async (event) => {
  event.preventDefault();
  const output = event.target.querySelector("output");
  output.textContent = "Sending…";
  try {
    const response = await send(event.target);
    output.textContent = \`\${response.status}\\n\${await describe(response)}\`.trim();
  } catch (error) {
    output.textContent = \`The request failed: \${error.message}\`;
  }
});

// A team's id is typed once.
document.addEventListener("change", ({ target }) => {
  if (target.name !== "teamId") return;
  for (const input of document.getElementsByName("teamId")) input.value = target.value;
});
`;
