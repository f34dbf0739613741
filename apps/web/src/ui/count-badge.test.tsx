import { render } from "@testing-library/react";
import { expect, test } from "vitest";
import { CountBadge } from "./count-badge.tsx";

test.each([
  [0, ""],
  [3, "3 new"],
  [100, "99+ new"],
])("a count of %i reads %j", (count, text) => {
  expect(render(<CountBadge count={count} label="new" />).container.textContent).toBe(text);
});
