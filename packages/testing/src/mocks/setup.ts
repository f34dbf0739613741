import {
  type AppContract,
  contract as appContract,
  type Contract,
  collectionChangesContract,
  collectionFilesContract,
} from "@repo/models";
import { afterAll, beforeAll, beforeEach } from "vitest";
import { dropDatabase } from "./collections/database.ts";
import { createHttpMock, type HttpMock } from "./http.ts";
import { interceptNetwork } from "./network.ts";
import { createSocketMock, type SocketMock } from "./socket.ts";

export type Mocks<C extends Contract = AppContract> = { http: HttpMock<C>; socket: SocketMock<C> };

type Options<C extends Contract> = { contract?: C; url?: string };

type Lifecycle = { start(): void; stop(): void; finishTest(): Promise<void> };

/**
 * Stands in for the API during the tests of this file or `describe` block. Mocks last for one test, which
 * fails if it made a call that nothing mocks, or if a mock broke the contract, even if the error was caught.
 *
 * @example
 * const { http, socket } = setupMocks();
 *
 * test("reads my profile", async () => {
 *   http.route("getMe").reply(buildCurrentUser({ name: "Ada" }));
 *   const { api } = createClient({ url: http.url, transport: socket.transport });
 *   expect(await api.getMe()).toMatchObject({ name: "Ada" });
 * });
 */
export function setupMocks<C extends Contract = AppContract>(options: Options<C> = {}): Mocks<C> {
  const { http, socket, start, stop, finishTest } = createMocks(options);

  beforeAll(start);
  afterAll(stop);
  // Later than any `afterEach`, so that the mocks still answer while components unmount.
  beforeEach(({ onTestFinished }) => onTestFinished(finishTest));

  return { http, socket };
}

export function createMocks<C extends Contract = AppContract>({
  // Without the option, `C` is its default.
  contract = appContract as Contract as C,
  url = "http://api.test",
}: Options<C> = {}): Mocks<C> & Lifecycle {
  let problems: unknown[] = [];

  // Bound to the test in which a call began, so that a slow reply cannot fail a later one.
  function reporter(): (problem: unknown) => void {
    const ofThisTest = problems;
    return (problem) => ofThisTest.push(problem);
  }

  // The client calls these whether or not its contract lists them.
  const routes = {
    ...collectionChangesContract.routes,
    ...collectionFilesContract.routes,
    ...contract.routes,
  };
  const http = createHttpMock<C>({ ...contract, routes }, url, reporter);
  const socket = createSocketMock(contract, reporter);
  const network = interceptNetwork(http.handle);

  // With no outcomes, the client sends each change by its own route, which is where a test mocks or fails it.
  function addDefaults(): void {
    // The type of a reply is not known for any contract, but the reply is checked.
    for (const own of ["", "Own"])
      http.route(`apply${own}CollectionMutations`).reply({ outcomes: [] } as never);
  }
  addDefaults();

  async function finishTest(): Promise<void> {
    await network.settle();
    const found = problems;
    problems = [];
    http.reset();
    socket.reset();
    dropDatabase(http);
    addDefaults();
    if (found.length > 0) throw new Error([...new Set(found.map(String))].join("\n"), { cause: found[0] });
  }

  return { http, socket, start: () => network.start(), stop: () => network.stop(), finishTest };
}
