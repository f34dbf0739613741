// Follows the shared counter, and adds one to it. docs/clients.md says how to run it.
import "dart:io";

import "package:duplex_client/duplex_client.dart";

Future<void> main() async {
  final url = Platform.environment["API_URL"] ?? "http://localhost:4000";
  final guest = ApiClient(url);
  final session = await guest.api.signIn(email: "ada@example.com", password: "demo-password");
  guest.close();

  final client = ApiClient(url, token: session.token);
  var revision = -1;
  void show(Counter counter) {
    // An answer and an event can overtake each other.
    if (counter.revision <= revision) return;
    revision = counter.revision;
    print("The counter is at ${counter.value}");
  }

  client.socket.onCounterChanged.listen(show);
  // What happens while the socket is down is not sent again.
  client.socket.onConnect.listen((_) => client.api.getCounter().then(show, onError: print));
  await client.socket.connect();
  show(await client.socket.counterIncrement());
}
