import { expect, test, vi } from "vitest";
import { inBursts, servedAtOnce } from "./in-bursts.ts";

test("the first few requests go at once, the rest together, and then it starts afresh", async () => {
  const hold = inBursts();
  const serve = vi.fn();

  for (const round of [1, 2]) {
    serve.mockClear();
    const requests = Array.from({ length: servedAtOnce + 3 }, () => hold({}, serve));
    expect(serve, `round ${round}`).toHaveBeenCalledTimes(servedAtOnce);

    await requests[servedAtOnce];
    expect(serve).toHaveBeenCalledTimes(servedAtOnce + 3);
  }
});
