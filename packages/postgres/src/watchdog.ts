// A process of its own, which releases a lease for an owner that ended without doing so.
import { json } from "node:stream/consumers";
import { type Lease, releaseLease } from "./lease.ts";

// The owner writes the lease and keeps the pipe open. The system closes it however the owner ends.
await releaseLease((await json(process.stdin)) as Lease);
