import "dart:async";
import "dart:convert";
import "dart:math";
import "dart:typed_data";

import "error.dart";
import "transport.dart";
import "url.dart";

/// A file to upload, or one that was downloaded. Whoever uploaded it chose its name, so do not use that as a path.
class ApiFile {
  final String name;
  final List<int> bytes;
  final String type;

  const ApiFile(this.name, this.bytes, {this.type = "application/octet-stream"});
}

/// How often a write with a mutation id is sent before its error is thrown.
const _tries = 6;

class ApiHttp {
  final ApiTransport _transport;
  final String _url;
  final Map<String, String> _headers;
  final Duration _timeout;
  final _closed = Completer<void>();

  ApiHttp(this._transport, this._url, this._headers, this._timeout);

  Future<void> get closed => _closed.future;

  void close() {
    if (!_closed.isCompleted) _closed.complete();
  }

  /// Without `read`, the answer is an [ApiFile].
  Future<T> call<T>(
    String method,
    String path, {
    Map<String, Object?> params = const {},
    Map<String, Object?> query = const {},
    Map<String, Object?>? body,
    Map<String, dynamic> spellings = const {},
    ApiFile? file,
    bool isMutation = false,
    T Function(dynamic json)? read,
  }) async {
    final name = "$method $path";
    if (isMutation) (method == "DELETE" ? query : body)?.putIfAbsent("mutationId", _newId);
    final url = Uri.parse(_url + writeUrl(path, params, query, spellings));
    final (type, content) = file != null ? _toForm(file) : _toJson(method, body);
    final headers = {..._headers, if (type != null) "content-type": type};
    // A file may take any time.
    final timeout = file != null || read == null ? null : _timeout;

    for (var failures = 0; ; failures++) {
      try {
        final response = await awaitNetwork(name, timeout, () => _transport.send(method, url, headers, content));
        if (response.status ~/ 100 != 2) throw ApiError.fromJson(_parse(response), status: response.status);
        return read == null ? _toFile(response) as T : readAnswer(name, () => read(_parse(response)));
      } on ApiError catch (error) {
        if (!isMutation || !error.isTemporary || failures + 1 == _tries || _closed.isCompleted) rethrow;
        await Future<void>.delayed(waitAfter(failures, error));
      }
    }
  }
}

/// A random UUID.
String _newId() {
  final random = Random.secure();
  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replaceAllMapped(
    RegExp("[xy]"),
    (digit) => (digit[0] == "x" ? random.nextInt(16) : 8 + random.nextInt(4)).toRadixString(16),
  );
}

// Some proxies refuse a DELETE that has a body.
(String?, List<int>?) _toJson(String method, Map<String, Object?>? body) =>
    body == null || (method == "DELETE" && body.isEmpty) ? (null, null) : ("application/json", utf8.encode(jsonEncode(body)));

(String, List<int>) _toForm(ApiFile file) {
  final boundary = _newId();
  String escape(String text) => text.replaceAllMapped(RegExp('["\r\n]'), (match) => Uri.encodeComponent(match[0]!));
  final head = 'Content-Disposition: form-data; name="file"; filename="${escape(file.name)}"';
  final form = BytesBuilder(copy: false)
    ..add(utf8.encode("--$boundary\r\n$head\r\nContent-Type: ${escape(file.type)}\r\n\r\n"))
    ..add(file.bytes)
    ..add(utf8.encode("\r\n--$boundary--\r\n"));
  return ("multipart/form-data; boundary=$boundary", form.takeBytes());
}

ApiFile _toFile(ApiResponse response) {
  final disposition = response.headers["content-disposition"] ?? "";
  // The name in UTF-8 follows a stand-in for old browsers.
  final encoded = RegExp(r"filename\*=UTF-8''([^;]+)").firstMatch(disposition)?[1];
  final name = encoded != null ? Uri.decodeComponent(encoded) : RegExp('filename="([^"]*)"').firstMatch(disposition)?[1];
  return ApiFile(name ?? "", response.body, type: response.headers["content-type"] ?? "application/octet-stream");
}

Object? _parse(ApiResponse response) {
  try {
    return jsonDecode(utf8.decode(response.body));
  } on FormatException {
    return null;
  }
}
