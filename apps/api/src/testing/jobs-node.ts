import { z } from "zod";
import { createServer } from "../create-server.ts";
import { readConfig } from "../env.ts";

// An API in a process of its own, for tests that kill one. Its job "hold" says that it began, and never ends.
const server = await createServer(readConfig(), undefined, {
  createHandlers({ jobs, db, plainRoutes, sendMail }) {
    const hold = jobs.define("hold", {
      payload: z.void(),
      retries: 0,
      run: (_, { log }) => db.transaction(() => new Promise(() => log.info("Holding"))),
    });
    plainRoutes.get("/hold", (c) => hold.enqueue(db, undefined).then(() => c.text("Queued")));
    plainRoutes.get("/mail", async (c) => {
      await sendMail?.({ to: "ada@example.com", subject: "Hello", text: "After a crash" });
      return c.text("Queued");
    });
    return {};
  },
});
process.on("SIGTERM", () => server.close().then(() => process.exit(0)));
