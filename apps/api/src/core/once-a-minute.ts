/** For reporting a failure that repeats, as in an outage. A call within a minute of the last report does nothing. */
export function onceAMinute<Failure>(report: (failure: Failure) => void): (failure: Failure) => void {
  let quietUntil = 0;
  return (failure) => {
    if (Date.now() < quietUntil) return;
    quietUntil = Date.now() + 60_000;
    report(failure);
  };
}
