import "dart:async";

import "connection.dart";
import "error.dart";
import "http.dart";

typedef _Json = Map<String, dynamic>;

/// How often it asks for changes, in case the last event was lost, or there is no socket.
const _checkEvery = Duration(seconds: 30);

/// A collection's rows, for as long as the stream has a listener. It ends with the client, or with an error that will not pass.
Stream<List<Row>> $follow<Row>(
  ApiHttp http,
  ApiConnection socket,
  String path,
  Map<String, Object?> params,
  String event,
  Row Function(dynamic json) read,
) => Stream.multi((out) => out.onCancel = _Follower(http, socket, path, params, event, read, out).stop);

/// Each write raises a collection's version by one. An event that does not start at the version held here shows a gap,
/// and the missing changes are fetched.
class _Follower<Row> {
  final ApiHttp _http;
  final String _path;
  final Map<String, Object?> _params;
  final Row Function(dynamic json) _read;
  final StreamController<List<Row>> _out;
  late final List<StreamSubscription<void>> _subscriptions;

  final _rows = <String, ({String order, Row row})>{};
  ({int version, String epoch})? _held;
  Timer? _next;
  var _failures = 0;
  var _isFetching = false;
  var _isStale = false;
  var _isStopped = false;

  _Follower(this._http, ApiConnection socket, this._path, this._params, String event, this._read, this._out) {
    _subscriptions = [
      socket.listen(event, (json) => json).listen(_hear),
      // My role may have changed, and with it what I may see.
      socket.listen("team.changed", (json) => json).listen((_) => _fetch()),
      socket.onConnect.listen((_) => _fetch()),
      socket.onRefused.listen(_end),
      _http.closed.asStream().listen((_) => _end()),
    ];
    _fetch();
  }

  void stop() {
    _isStopped = true;
    _next?.cancel();
    for (final subscription in _subscriptions) {
      subscription.cancel();
    }
  }

  void _end([ApiError? error]) {
    if (_isStopped) return;
    stop();
    if (error != null) _out.addError(error);
    _out.close();
  }

  void _hear(dynamic event) {
    if (event["teamId"] != _params["teamId"]) return;
    final held = _held;
    final isComparable = !_isFetching && held != null && event["epoch"] == held.epoch;
    if (isComparable && event["version"] <= held.version) return;
    if (!isComparable || event["since"] != held.version) return unawaited(_fetch());
    try {
      _apply([event], isWhole: false);
    } on ApiError catch (error) {
      _end(error);
    }
  }

  Future<void> _fetch() async {
    _isStale = _isFetching;
    if (_isFetching || _isStopped) return;
    _isFetching = true;
    _next?.cancel();
    var wait = _checkEvery;
    try {
      final held = _held;
      final changes = held == null ? null : await _fetchChanges(held.version, held.epoch);
      _apply(changes ?? await _fetchAll(), isWhole: changes == null);
      _failures = 0;
      if (_isStale) wait = Duration.zero;
    } on ApiError catch (error) {
      if (!error.isTemporary) return _end(error);
      wait = waitAfter(_failures++, error);
    }
    _isFetching = false;
    if (!_isStopped) _next = Timer(wait, _fetch);
  }

  Future<_Json> _get(String path, _Json query) =>
      _http.call("GET", path, params: _params, query: {...query, "limit": 5000}, read: (json) => json as _Json);

  /// Null if the server no longer knows them.
  Future<List<_Json>?> _fetchChanges(int since, String epoch) async {
    final page = await _get("$_path/changes", {"since": since, "epoch": epoch});
    if (page["mustReload"] == true) return null;
    page["epoch"] ??= epoch;
    final rest = page["hasMore"] == true ? await _fetchChanges(page["version"], page["epoch"]) : <_Json>[];
    return rest == null ? null : [page, ...rest];
  }

  Future<List<_Json>> _fetchAll() async {
    final pages = [await _get(_path, {})];
    while (pages.last["nextCursor"] != null) {
      pages.add(await _get(_path, {"cursor": pages.last["nextCursor"]}));
    }
    if (pages.length == 1) return pages;
    // Rows may have changed between the pages.
    final changes = await _fetchChanges(pages.first["version"], pages.first["epoch"]);
    return changes == null ? await _fetchAll() : [...pages, ...changes];
  }

  /// Takes pages, changes or an event, all in one step, so that no state is shown which the server never had.
  void _apply(List<dynamic> parts, {required bool isWhole}) => readAnswer(_path, () {
    var hasChanged = isWhole;
    if (isWhole) _rows.clear();
    for (final part in parts) {
      for (final id in part["deletedIds"] ?? const []) {
        hasChanged |= _rows.remove(id) != null;
      }
      for (final json in part["items"]) {
        _rows[json["id"]] = (order: "${json["createdAt"]} ${json["id"]}", row: _read(json));
        hasChanged = true;
      }
    }
    _held = (version: parts.last["version"], epoch: parts.last["epoch"]);
    if (!hasChanged || _isStopped) return;
    final sorted = _rows.values.toList()..sort((a, b) => a.order.compareTo(b.order));
    _out.add([for (final entry in sorted) entry.row]);
  });
}
