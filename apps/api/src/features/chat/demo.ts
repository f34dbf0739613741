import { NewChatRoom } from "@repo/models";
import type { UsersService } from "../users/service.ts";
import type { MessagesService } from "./messages/service.ts";
import type { ParticipantsService } from "./participants/service.ts";
import type { ReactionsService } from "./reactions/service.ts";
import type { RoomsService } from "./rooms/service.ts";

type Services = {
  users: UsersService;
  rooms: RoomsService;
  participants: ParticipantsService;
  messages: MessagesService;
  reactions: ReactionsService;
};

/** `isReply` is to the line before. */
type Extras = { isReply?: boolean; reactedBy?: [userId: string, emoji: string][] };

type Line = [userId: string, content: string, extras?: Extras];

/** Gives the demo accounts something to read, unless a group room exists already. */
export async function addDemoRooms(services: Services): Promise<void> {
  const { users, rooms, participants, messages, reactions } = services;
  const emails = ["ada", "ben", "chie", "dev"].map((name) => `${name}@example.com`);
  const [ada, ben, chie, dev] = await Promise.all(emails.map((email) => users.findId("email", email)));
  if (!ada || !ben || !chie || !dev || (await rooms.listLobby(ada, { limit: 1 })).items.length > 0) return;

  async function say(chatRoomId: string, lines: Line[]): Promise<void> {
    let previousId: string | undefined;
    for (const [index, [userId, content, { isReply, reactedBy = [] } = {}]] of lines.entries()) {
      const replyToId = isReply ? previousId : null;
      const { id, seq } = await messages.send(userId, {
        chatRoomId,
        clientId: `demo-${index}`,
        content,
        replyToId,
      });
      // Sending does not mark a room as read, so this does what each one's browser would have done.
      await rooms.markRead(userId, chatRoomId, seq);
      for (const [readerId, emoji] of reactedBy) {
        await rooms.markRead(readerId, chatRoomId, seq);
        await reactions.add(readerId, id, emoji);
      }
      previousId = id;
    }
  }

  async function addRoom(creatorId: string, settings: Partial<NewChatRoom>, lines: Line[]): Promise<void> {
    const { id } = await rooms.create(creatorId, NewChatRoom.parse(settings));
    for (const [userId] of lines) await participants.join(userId, id);
    await say(id, lines);
  }

  await addRoom(ben, { name: "Launch plans", description: "Dates and drafts", isPrivate: true }, [
    [ben, "Only those whom we invite can read this."],
  ]);
  await addRoom(dev, { name: "Lunch", description: "Where, and when" }, [
    [dev, "Noodles at half past twelve?"],
  ]);
  await addRoom(ada, { name: "Design", description: "Sketches, screens and second opinions" }, [
    [ada, "I cut the sign-up form down to four fields."],
    [chie, "Much better. It fits on a phone without scrolling now."],
  ]);
  await say((await rooms.openDirect(ada, ben)).id, [
    [ada, "Do you have ten minutes for the search page later?"],
    [ben, "Of course. After lunch?"],
  ]);
  await addRoom(ada, { name: "General", description: "Everyone, about everything" }, [
    [ada, "Welcome! Sign in as someone else in a private window, and watch this room from both sides."],
    [ben, "Try going offline before you send. The message waits, even through a reload, and arrives once."],
    [
      chie,
      "Pictures and files work too: paste or drop them here.",
      {
        reactedBy: [
          [ada, "👍"],
          [dev, "👍"],
          [ben, "🎉"],
        ],
      },
    ],
    [chie, "検索はどの言語でも使えます 🔎"],
    [dev, "And where do I add a route of my own?"],
    [
      ada,
      "In `packages/models`. Save it, and the compiler shows what **both apps** still need.",
      { isReply: true },
    ],
  ]);
}
