import "dart:io";
import "dart:typed_data";

import "transport.dart";

class IoTransport implements ApiTransport {
  // Node closes an idle connection after 5 seconds, and a request that met that would fail.
  final _client = HttpClient()..idleTimeout = const Duration(seconds: 4);

  @override
  Future<ApiResponse> send(String method, Uri url, Map<String, String> headers, List<int>? body) async {
    final request = await _client.openUrl(method, url);
    request.followRedirects = false;
    headers.forEach(request.headers.set);
    request.contentLength = body?.length ?? 0;
    if (body != null) request.add(body);

    final response = await request.close();
    final bytes = BytesBuilder(copy: false);
    await response.forEach(bytes.add);
    final received = <String, String>{};
    response.headers.forEach((name, values) => received[name] = values.join(", "));
    return (status: response.statusCode, headers: received, body: bytes.takeBytes());
  }

  @override
  Future<ApiLink> open(Uri url) async {
    final socket = await WebSocket.connect("$url", customClient: _client);
    return (messages: socket.where((data) => data is String).cast<String>(), send: socket.add, close: socket.close);
  }

  @override
  void close() => _client.close(force: true);
}
