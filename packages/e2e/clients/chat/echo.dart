import "package:duplex_client/duplex_client.dart";

import "checks.dart";

/// Answers each of someone else's messages once, those too that came while it was away.
Future<void> main() async {
  final client = ApiClient(env("API_URL"), token: env("TOKEN"));
  final ApiClient(:api, :socket) = client;
  final me = await api.getMe();

  Future<void> answer(List<Message> messages) async {
    for (final message in messages.where((message) => message.senderUserId != me.id)) {
      // The same `clientId` stores no second message.
      await socket.messageCreate(chatRoomId: message.chatRoomId, clientId: message.id, content: "echo ${message.content}");
    }
  }

  socket.onMessageCreated.listen((batch) => answer(batch.messages).onError<ApiError>((_, __) {}));
  socket.onConnect.listen((_) async {
    await answer((await api.listMessages(id: env("ROOM_ID"))).items);
    print("connected");
  });
  await socket.connect();
}
