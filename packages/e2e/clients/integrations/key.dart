import "package:duplex_client/duplex_client.dart";

import "checks.dart";

Future<void> main() async {
  final client = ApiClient(env("API_URL"), token: env("TOKEN"));
  await client.socket.connect();
  final members = await client.api.listTeamMembers(teamId: env("TEAM_ID"));
  print("${members.items.length} ${(await refusalOf(client.api.getMe())).code}");
  client.close();
}
