export { toPseudo } from "./pseudo.ts";
export { findCatalogsDir, readCatalog } from "./read-catalog.ts";
