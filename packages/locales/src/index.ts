export { findCatalogsDir, readCatalog } from "./read-catalog.ts";
