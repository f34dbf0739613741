// What other features may use of this one.
export { deleteTicketsOf } from "./core/tickets.ts";
export { findAccountNumber } from "./phone/phone-numbers.ts";
export { deleteSecondFactor, hasSecondFactor } from "./second-factor/repository.ts";
export { describeDevice } from "./sessions/describe-device.ts";
export { endSessions } from "./sessions/end-sessions.ts";
export { listSessions } from "./sessions/repository.ts";
