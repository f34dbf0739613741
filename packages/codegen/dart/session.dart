import "dart:async";
import "dart:convert";

import "error.dart";
import "transport.dart";

/// An Engine.IO type, then for a message a socket.io type and the id of a reply, then JSON.
final _packet = RegExp(r"^(4\d|\d)(\d*)(.*)$", dotAll: true);

/// socket.io 4 over one WebSocket, from its handshake to its end.
class SocketSession {
  final ApiLink _link;
  final String? _token;
  final void Function(String event, Object? payload) _onEvent;
  final _accepted = Completer<void>();
  final _ended = Completer<void>();
  final _replies = <int, Completer<Object?>>{};
  late final StreamSubscription<String> _messages;
  var _nextId = 0;
  Duration _silence;
  Timer? _watchdog;

  SocketSession(this._link, this._token, this._silence, this._onEvent) {
    _messages = _link.messages.listen(_receive, onDone: end, onError: (_) => end());
    _expectPing();
  }

  Future<void> get accepted => _accepted.future;
  Future<void> get ended => _ended.future;

  /// Resolves to the reply, with its envelope.
  Future<Object?> emit(String event, Object? payload) {
    final id = _nextId++;
    _link.send("42$id${jsonEncode([event, payload])}");
    return (_replies[id] = Completer()).future;
  }

  void end([ApiError? reason]) {
    if (_ended.isCompleted) return;
    final error = reason ?? ApiError("NETWORK", "The socket was closed.");
    _ended.complete();
    _watchdog?.cancel();
    _messages.cancel();
    _link.close();
    if (!_accepted.isCompleted) _accepted.completeError(error);
    for (final reply in _replies.values) {
      reply.completeError(error);
    }
  }

  /// A link can die without closing, as when a phone changes networks.
  void _expectPing() {
    _watchdog?.cancel();
    _watchdog = Timer(_silence, () => end(ApiError("TIMEOUT", "The server has gone silent.")));
  }

  void _receive(String message) {
    try {
      final [type, id, json] = _packet.firstMatch(message)!.groups([1, 2, 3]);
      _handle(type!, int.tryParse(id!), json!.isEmpty ? null : jsonDecode(json));
    } catch (_) {
      end(ApiError("NETWORK", "The other end does not speak socket.io."));
    }
  }

  void _handle(String type, int? id, dynamic data) {
    switch (type) {
      case "0": // open
        _silence = Duration(milliseconds: data["pingInterval"] + data["pingTimeout"]);
        _link.send("40${jsonEncode({"token": _token})}");
      case "2": // ping
        _expectPing();
        _link.send("3");
      case "40": // connect
        _expectPing();
        _accepted.complete();
      case "42": // event
        _onEvent(data[0], (data as List).elementAtOrNull(1));
      case "43": // acknowledgement
        _replies.remove(id)?.complete(data[0]);
      case "44": // refusal
        end(ApiError.fromJson(data["data"]));
      case "1" || "41": // close, disconnect
        end();
    }
  }
}
