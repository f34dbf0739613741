import { directionOf } from "@repo/models/language";
import type { Notice } from "./notices.ts";

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

// Styles are inline because some mail programs drop a style sheet. Those show the light colours.
const darkStyles = `@media (prefers-color-scheme: dark) {
  .page { background: #111113 !important; }
  .card { background: #1c1c1f !important; border-color: #333338 !important; color: #ececef !important; }
  .small { color: #a1a1aa !important; }
}`;

const font = "font-family:-apple-system,'Segoe UI',Roboto,Helvetica,Arial,sans-serif";
const small = "font-size:13px;line-height:1.5;color:#62626b";

const paragraph = (text: string, dir: string): string =>
  `<p dir="${dir}" style="margin:0 0 16px">${escapeHtml(text).replace(/\r?\n/g, "<br>")}</p>`;

const button = ({ url, label }: NonNullable<Notice["link"]>): string => `
<p style="margin:24px 0 12px"><a href="${escapeHtml(url)}" style="display:inline-block;padding:12px 22px;border-radius:8px;background:#4f46e5;color:#ffffff;font-weight:600;text-decoration:none">${escapeHtml(label)}</a></p>
<p class="small" dir="ltr" style="margin:0 0 24px;${small};word-break:break-all">${escapeHtml(url)}</p>`;

/** The HTML part of a mail. All of it is escaped, and only `link` becomes a link. */
export function renderMail({ locale, subject = "", text, link }: Notice, site: string): string {
  const dir = locale ? directionOf(locale) : "auto";
  // Also on the card, since webmail drops the outer elements.
  const language = locale ? ` lang="${escapeHtml(locale)}" dir="${dir}"` : "";
  const paragraphs = text.split(/\r?\n\s*\n/).filter((part) => part.trim());
  const body = paragraphs.map((part) => (part.trim() === link?.url ? button(link) : paragraph(part, dir)));
  const heading = `<h1 dir="${dir}" style="margin:0 0 16px;font-size:21px;line-height:1.3">${escapeHtml(subject)}</h1>`;

  return `<!doctype html>
<html${language}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeHtml(subject)}</title>
<style>${darkStyles}</style>
</head>
<body class="page" style="margin:0;padding:24px 12px;background:#f4f4f5;${font}">
<div class="card"${language} style="max-width:480px;margin:0 auto;padding:28px 24px 12px;border:1px solid #e4e4e7;border-radius:12px;background:#ffffff;color:#18181b;font-size:16px;line-height:1.55;overflow-wrap:break-word">
${subject && heading}
${body.join("\n")}
</div>
<p class="small" style="margin:16px 0 0;text-align:center;${small}">${escapeHtml(site)}</p>
</body>
</html>`;
}
