import "calls.dart";
import "http.dart";
import "io_transport.dart";
import "transport.dart";

/// Routes are methods of [api], and events go through [socket] once it is connected. [collections] follows their rows.
///
/// ```dart
/// final client = ApiClient("http://localhost:4000", token: token);
/// print((await client.api.getMe()).name);
/// client.close();
/// ```
class ApiClient {
  final ApiTransport _transport;
  late final ApiHttp _http;
  late final ApiSocket socket;
  late final api = ApiRoutes(_http);
  late final collections = ApiCollections(_http, socket);

  /// `token` is from signing in, or an API key. `language`, such as `es`, is that of the routes' error messages.
  ApiClient(
    String url, {
    String? token,
    String? language,
    Duration timeout = const Duration(seconds: 15),
    ApiTransport? transport,
  }) : _transport = transport ?? IoTransport() {
    final origin = url.replaceFirst(RegExp(r"/+$"), "");
    final headers = {if (token != null) "authorization": "Bearer $token", if (language != null) "accept-language": language};
    _http = ApiHttp(_transport, origin, headers, timeout);
    socket = ApiSocket(_transport, origin, token, timeout);
  }

  /// Ends its connections, and the streams of [collections].
  void close() {
    socket.disconnect();
    _http.close();
    _transport.close();
  }
}
