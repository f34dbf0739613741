// `#kit/testing`: what a page's tests need. docs/kit.md has an example of each name.

export { showLanguage } from "../language/current-language.ts";
export { fillIn } from "../testing/fill-in.ts";
export { recordRenders } from "../testing/record-renders.ts";
export { renderPage, renderSignedIn } from "../testing/render-page.tsx";
