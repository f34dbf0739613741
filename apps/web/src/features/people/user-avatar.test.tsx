import { buildUser, setupMocks } from "@repo/testing";
import { act, screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { renderSignedIn } from "#kit/testing";
import { UserAvatar } from "./index.ts";

const mocks = setupMocks();

test("presence is watched for those on screen, follows events, and is not claimed without a connection", async () => {
  const [ada, ben] = [buildUser(), buildUser()];
  renderSignedIn(
    mocks,
    [ada, ben].map((user) => <UserAvatar key={user.id} user={user} />),
  );
  const watch = mocks.socket.event("presence.watch").reply({ onlineUserIds: [ada.id] });

  await screen.findByLabelText("Online");
  expect(watch.calls.at(-1)).toEqual({ userIds: [ada.id, ben.id] });

  act(() => mocks.socket.push("presence.changed", { userId: ben.id, online: true }));
  expect(screen.getAllByLabelText("Online")).toHaveLength(2);

  act(() => mocks.socket.drop());
  expect(screen.queryByLabelText("Online")).toBeNull();
});
