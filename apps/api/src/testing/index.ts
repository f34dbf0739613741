export { createTestServer, type TestServer, type TestUser } from "./test-server.ts";
