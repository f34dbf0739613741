import "dart:convert";

import "package:duplex_client/duplex_client.dart";

import "checks.dart";

Future<void> main() async {
  final guest = ApiClient(env("API_URL"));
  final session = await guest.api.signUp(email: "zoe@example.com", password: "a long password", name: "Zoe", username: "zoe");
  guest.close();
  final network = FaultyTransport();
  final client = ApiClient(env("API_URL"), token: session.token, transport: network);
  final api = client.api;
  final teamId = (await api.createTeam(name: "Crew")).id;
  final otherTeamId = (await api.createTeam(name: "Others")).id;

  await client.socket.connect();
  final shown = <List<StreamClass>>[];
  final following = client.collections.streams(teamId: teamId).forEach(shown.add);
  Future<void> untilShown(List<String> names) => until(() => "${shown.lastOrNull?.map((row) => row.class_).toList()}" == "$names");
  await untilShown([]);

  // Its answer is lost, so it is sent twice, and stored once.
  network.answersToLose = 1;
  final file = ApiFile("Größe 1.txt", utf8.encode("héllo"), type: "text/plain");
  final written = await api.createStream(
    teamId: teamId,
    class_: "first",
    default_: StreamClassDefault.THE_2_X,
    in_: DateTime(2030, 1, 31, 23, 30),
    is_: DateTime.utc(2030, 1, 31, 9, 30, 0, 5),
    double_: 2,
    json: r"$5",
  );
  final row = written.asStream!;
  check(network.requests.where((request) => request == "POST streams").length, 2);
  check([row.default_, row.in_?.toWireDay(), row.is_?.toWireTime(), row.double_, row.json], ["2x", "2030-01-31", "2030-01-31T09:30:00.005Z", 2.0, r"$5"]);
  check(StreamClassDefault.values, ["new", "2x", "größe", "日本"]);
  await untilShown(["first"]);

  // An event is enough, and another team's is not for this stream.
  network.requests.clear();
  await api.createStream(teamId: otherTeamId, class_: "elsewhere", default_: StreamClassDefault.NEW);
  final second = await api.createStream(teamId: teamId, class_: "second", default_: StreamClassDefault.OPTION_4);
  await untilShown(["first", "second"]);
  check(network.requests.where((request) => request.startsWith("GET")).toList(), []);

  // The event after a lost one shows the gap.
  network.eventsToLose = 1;
  await api.deleteStream(teamId: teamId, id: second.id);
  await api.updateStream(teamId: teamId, id: row.id, class_: "renamed", inIsNull: true);
  await untilShown(["renamed"]);
  check([network.requests.last, shown.last.single.in_, shown.last.single.json], ["GET changes", null, r"$5"]);

  final conflict = await refusalOf(api.updateStream(teamId: teamId, id: row.id, json: "mine", expected: StreamExpected(jsonIsNull: true)));
  check([conflict.code, conflict.body?.conflict], ["CONFLICT", {"json": r"$5"}]);

  final found = await api.queryStreams(teamId: teamId, default_: [StreamClassDefault.THE_2_X, StreamClassDefault.GRO_E], sort: QueryStreamsSort.CLASS_DESC);
  check(found.total, 1);
  final history = await api.listStreamHistory(teamId: teamId, id: row.id);
  check(history.items.first.changes["class"], {"from": "first", "to": "renamed"});

  final upload = await api.uploadCollectionFile(teamId: teamId, file: file);
  await api.updateStream(teamId: teamId, id: row.id, list: [upload.id]);
  final download = await api.downloadCollectionFile(teamId: teamId, id: upload.id);
  check([download.name, utf8.decode(download.bytes)], ["Größe 1.txt", "héllo"]);

  // More than a page, for a stream that is behind and for one that starts.
  for (var batch = 0; batch < 3; batch++) {
    final change = CollectionChange(collection: "streams", type: "create", values: {"class": "many", "default": StreamClassDefault.NEW});
    await api.applyCollectionChanges(teamId: teamId, changes: List.filled(2000, change));
  }
  await until(() => shown.last.length == 6001);
  check((await client.collections.streams(teamId: teamId).first).length, 6001);

  final ofOtherTeam = refusalOf(client.collections.streams(teamId: otherTeamId).drain());
  await api.deleteTeam(teamId: otherTeamId);
  check((await ofOtherTeam).code, "NOT_FOUND");

  client.close();
  await following;
  print("OK");
}
