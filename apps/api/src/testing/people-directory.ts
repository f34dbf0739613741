import { afterAll, vi } from "vitest";
import * as directory from "../features/people-directory/index.ts";

/** Call it at the top of a test file. Its servers then lack the directory, so users know only of their teammates. */
export function leaveOutPeopleDirectory(): void {
  const spy = vi.spyOn(directory, "peopleDirectoryFeature").mockImplementation(() => {});
  afterAll(() => spy.mockRestore());
}
