import "dart:convert";

import "package:duplex_client/duplex_client.dart";

import "checks.dart";

/// One pixel.
final picture = base64Decode("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==");

Future<void> main() async {
  final guest = ApiClient("${env("API_URL")}/");
  final stranger = await refusalOf(guest.api.getMe());
  check([stranger.code, stranger.status, stranger.fields], ["UNAUTHORIZED", 401, {}]);
  check((await refusalOf(guest.socket.connect())).code, "UNAUTHORIZED");

  final session = await guest.api.signUp(email: "zoe@example.com", password: "a long password", name: "Zoë 👋", username: "zoe");
  guest.close();
  final client = ApiClient(env("API_URL"), token: session.token);
  final ApiClient(:api, :socket) = client;
  check((await api.getMe()).name, "Zoë 👋");
  check((await refusalOf(api.updateMe(username: "!"))).fields.keys.toList(), ["username"]);
  check((await refusalOf(api.getUser(id: ".."))).code, "VALIDATION_FAILED");

  // Absent leaves a field alone, and null clears it.
  await api.updateMe(status: "Away");
  check((await api.updateMe(name: "Zoe")).status, "Away");
  check((await api.updateMe(statusIsNull: true)).status, null);

  check((await api.setAvatar(file: ApiFile('a "pixel".png', picture, type: "image/png"))).avatarUrl != null, true);
  check((await refusalOf(api.setAvatar(file: ApiFile("me.png", utf8.encode("no picture"))))).status, 422);

  check((await refusalOf(socket.presenceWatch(userIds: []))).code, "NETWORK");
  await socket.connect();
  final changed = socket.onUserChanged.first;
  await api.updateMe(name: "Zed");
  check((await changed).user.name, "Zed");
  await socket.presenceWatch(userIds: [session.user.id]);
  check((await refusalOf(socket.presenceWatch(userIds: ["nobody"]))).fields.keys.toList(), ["userIds.0"]);

  // What a newer or an older server may send.
  final json = {...(await api.createTeam(name: "Crew")).toJson(), "role": "auditor", "colour": "red"};
  final team = Team.fromJson(json);
  check([team.role.isKnown, team.toJson()["role"]], [false, "auditor"]);
  check(CurrentUser.fromJson(session.user.toJson()..remove("locale")).id, session.user.id);
  check(ApiError.fromJson({"code": "NEW_CODE", "message": "", "requestId": ""}).code, "NEW_CODE");
  check(ApiError.fromJson(null, status: 502).code, "UNAVAILABLE");

  client.close();
  check((await refusalOf(api.getMe())).code, "NETWORK");
  print("OK");
}
