export { createSampleServer, type SampleServer, sampleCards, sampleNotes } from "./sample-collections.ts";
export {
  sampleItems,
  sampleOrders,
  sampleOrdersContract,
  sampleParts,
  sampleSites,
} from "./sample-orders.ts";
export { sampleProjects, sampleSteps, sampleTickets, sampleViewsContract } from "./sample-views.ts";
export { createTestServer, type TestServer, type TestUser } from "./test-server.ts";
