import "dart:convert";

import "package:duplex_client/duplex_client.dart";

import "checks.dart";

/// The real server's pings are many seconds apart. This promises one each second, and sends one at once and no more.
class Impatient extends IoTransport {
  final sent = <String>[];

  @override
  Future<ApiLink> open(Uri url) async {
    final link = await super.open(url);
    List<String> alter(String message) => [
      if (message.startsWith("0")) "0${jsonEncode({"pingInterval": 1000, "pingTimeout": 1000})}" else message,
      if (message.startsWith("40")) "2",
    ];
    void send(String message) => message == "3" ? sent.add("pong") : link.send(message);
    return (messages: link.messages.expand(alter), send: send, close: link.close);
  }
}

Future<void> main() async {
  final transport = Impatient();
  final client = ApiClient(env("API_URL"), token: env("TOKEN"), transport: transport);
  final twice = client.socket.onConnect.take(2).toList();
  await client.socket.connect();
  await twice;
  check(transport.sent.first, "pong");
  client.close();
  print("OK");
}
