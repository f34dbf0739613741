import "dart:typed_data";

/// All that the client needs of its platform. `IoTransport` does it with `dart:io`.
abstract interface class ApiTransport {
  /// Follows no redirect, and keeps no cookie.
  Future<ApiResponse> send(String method, Uri url, Map<String, String> headers, List<int>? body);

  /// Opens a WebSocket.
  Future<ApiLink> open(Uri url);

  void close();
}

/// The names of `headers` are in lower case.
typedef ApiResponse = ({int status, Map<String, String> headers, Uint8List body});

/// An open WebSocket. `messages` ends when it closes.
typedef ApiLink = ({Stream<String> messages, void Function(String) send, void Function() close});
