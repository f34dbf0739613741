import "dart:convert";
import "dart:io";

import "package:duplex_client/duplex_client.dart";

String env(String name) => Platform.environment[name]!;

/// Compares as JSON.
void check(Object? actual, Object? expected) {
  final (got, wanted) = (jsonEncode(actual), jsonEncode(expected));
  if (got != wanted) throw StateError("Expected $wanted, but got $got");
}

Future<ApiError> refusalOf(Future<Object?> call) =>
    call.then<ApiError>((answer) => throw StateError("It was not refused: $answer"), onError: (error) => error as ApiError);

Future<void> until(bool Function() isMet) async {
  while (!isMet()) {
    await Future<void>.delayed(const Duration(milliseconds: 20));
  }
}

/// The real network, on which a test can lose things.
class FaultyTransport extends IoTransport {
  final requests = <String>[];
  var answersToLose = 0;
  var eventsToLose = 0;

  @override
  Future<ApiResponse> send(String method, Uri url, Map<String, String> headers, List<int>? body) async {
    requests.add("$method ${url.pathSegments.last}");
    final response = await super.send(method, url, headers, body);
    if (method == "GET" || answersToLose == 0) return response;
    answersToLose--;
    throw const SocketException("The answer was lost");
  }

  @override
  Future<ApiLink> open(Uri url) async {
    final link = await super.open(url);
    bool isLost(String message) => message.startsWith("42") && eventsToLose > 0 && eventsToLose-- > 0;
    return (messages: link.messages.where((message) => !isLost(message)), send: link.send, close: link.close);
  }
}
