import "dart:async";

import "error.dart";
import "session.dart";
import "transport.dart";

/// Keeps a socket open. Events that are sent while it is not are lost: fetch what you missed in [onConnect].
class ApiConnection {
  final ApiTransport _transport;
  final String _url;
  final String? _token;
  final Duration _timeout;
  final _events = StreamController<(String, Object?)>.broadcast();
  final _connects = StreamController<void>.broadcast();
  final _refusals = StreamController<ApiError>.broadcast();
  SocketSession? _session;
  Future<void>? _started;
  Timer? _retry;

  /// Rises with each [disconnect], by which a try that was under way knows that it is no longer wanted.
  var _run = 0;

  ApiConnection(this._transport, this._url, this._token, this._timeout);

  bool get isConnected => _session != null;

  /// After each connect and reconnect.
  Stream<void> get onConnect => _connects.stream;

  /// The server has refused to reconnect, as when the session has ended. There are no more tries.
  Stream<ApiError> get onRefused => _refusals.stream;

  /// Connects or throws. Once connected, it reconnects by itself until [disconnect].
  Future<void> connect() {
    final run = _run;
    return _started ??= _open(run).onError<ApiError>((error, _) {
      if (run == _run) _started = null;
      throw error;
    });
  }

  void disconnect() {
    _run++;
    _retry?.cancel();
    _session?.end();
    _session = _started = null;
  }

  /// Sends an event by its name. The generated methods call this.
  Future<T> emit<T>(String event, Object? payload, T Function(dynamic json) read) async {
    final session = _session ?? (throw ApiError("NETWORK", "Cannot send $event: the socket is not connected."));
    return switch (await awaitNetwork(event, _timeout, () => session.emit(event, payload))) {
      {"ok": true} && final Map reply => readAnswer(event, () => read(reply["data"])),
      {"error": final error} => throw ApiError.fromJson(error),
      _ => throw ApiError("CONTRACT_BREACH", "The reply to $event has no envelope."),
    };
  }

  /// Hears an event by its name. The generated streams call this.
  Stream<T> listen<T>(String event, T Function(dynamic json) read) =>
      _events.stream.where((heard) => heard.$1 == event).map((heard) => readAnswer(event, () => read(heard.$2)));

  Future<void> _open(int run) async {
    final url = Uri.parse("${_url.replaceFirst("http", "ws")}/socket.io/?EIO=4&transport=websocket");
    final opening = Future.sync(() => _transport.open(url));
    final link = await awaitNetwork("The socket", _timeout, () => opening).onError<ApiError>((error, _) {
      // It may open after all.
      opening.then((link) => link.close()).ignore();
      throw error;
    });
    final session = SocketSession(link, _token, _timeout, (event, payload) => _events.add((event, payload)));
    await session.accepted;
    if (run != _run) return session.end();

    _session = session;
    _connects.add(null);
    session.ended.then((_) {
      if (run != _run) return;
      _session = null;
      _reconnect(run, 0);
    });
  }

  void _reconnect(int run, int failures, [ApiError? last]) {
    _retry = Timer(waitAfter(failures, last), () async {
      try {
        await _open(run);
      } on ApiError catch (error) {
        if (run != _run) return;
        if (error.isTemporary) return _reconnect(run, failures + 1, error);
        disconnect();
        _refusals.add(error);
      }
    });
  }
}
