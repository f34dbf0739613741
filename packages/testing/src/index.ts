export { buildAuthMethods, buildAuthOptions, buildAuthSession } from "./auth-factories.ts";
export { buildCounter } from "./counter.ts";
export { buildCurrentUser, buildPage, buildUser } from "./factories.ts";
export { type CollectionMock, mockCollection } from "./mocks/collection.ts";
export type { HttpMock } from "./mocks/http.ts";
export { Refusal } from "./mocks/refusal.ts";
export { type Mocks, setupMocks } from "./mocks/setup.ts";
export type { SocketMock } from "./mocks/socket.ts";
export { buildTeam, buildTeamMember } from "./team-factories.ts";
