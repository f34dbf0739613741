import "package:duplex_client/duplex_client.dart";

import "checks.dart";

Future<void> main() async {
  final client = ApiClient(env("API_URL"), token: env("TOKEN"));
  client.socket.onConnect.listen((_) => print("connected"));
  await client.socket.connect();
  print((await client.socket.onRefused.first).code);
  client.close();
}
