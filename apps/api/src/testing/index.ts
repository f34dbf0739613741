export { createSampleServer, type SampleServer, sampleCards, sampleNotes } from "./sample-collections.ts";
export { createTestServer, type TestServer, type TestUser } from "./test-server.ts";
