import { serveDeclared } from "@repo/api/testing/serve-declared";
import { twins } from "./collections.ts";

// The API from its sources, with the twins. It is type-checked apart, since those do not compile with the DOM's types.

const { DATABASE_URL = "", PORT = "", AUTH_SECRET = "" } = process.env;
await serveDeclared(twins, { env: { DATABASE_URL, PORT, AUTH_SECRET } });
