// `#kit/testing`: what a feature's tests need. docs/kit.md has an example of each name.

export { type AccessRules, type Scene, signedInOnly, tryRule } from "../testing/access.ts";
export { startServer, test } from "../testing/fixtures.ts";
export { inBoth, offersBoth } from "../testing/languages.ts";
export { countLockWaits } from "../testing/lock-waits.ts";
export { drawPicture, readFixture } from "../testing/pictures.ts";
export { startSecondNode } from "../testing/platform-server.ts";
export { storages } from "../testing/storages.ts";
export { createTestServer, type TestServer, type TestUser } from "../testing/test-server.ts";
export { openSocket, request, whenClosed } from "../testing/wire.ts";
