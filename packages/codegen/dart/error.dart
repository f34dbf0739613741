import "dart:async";
import "dart:math";

import "models.dart" show ErrorBody;

/// What every failed call throws.
class ApiError implements Exception {
  /// One of the server's codes, or `NETWORK`, `TIMEOUT` or `CONTRACT_BREACH`.
  final String code;
  final String message;
  final int? status;

  /// All that the server said, such as `conflict` and `retryAfter`.
  final ErrorBody? body;

  ApiError(this.code, this.message, {this.status, this.body});

  factory ApiError.fromJson(Object? json, {int? status}) {
    try {
      final body = ErrorBody.fromJson(json as Map<String, dynamic>);
      return ApiError(body.code, body.message, status: status, body: body);
    } on TypeError {
      // It came from a proxy, or from another server.
      final code = status == 429 ? "RATE_LIMITED" : (status ?? 500) >= 500 ? "UNAVAILABLE" : "CONTRACT_BREACH";
      return ApiError(code, "The answer was not the API's (${status ?? json}).", status: status);
    }
  }

  /// Messages by dotted path, with the names that the fields have in JSON.
  Map<String, List<String>> get fields => body?.fields ?? const {};

  /// Whether the same call may succeed later. The failed one may have taken effect all the same.
  bool get isTemporary => const ["NETWORK", "TIMEOUT", "RATE_LIMITED", "UNAVAILABLE", "INTERNAL"].contains(code);

  @override
  String toString() => "$code: $message";
}

/// Half a second, then twice as long each time up to 20, and cut at random so that clients do not come back together.
Duration waitAfter(int failures, [ApiError? error]) {
  final seconds = min(0.5 * pow(2, min(failures, 6)), 20) * (0.5 + Random().nextDouble() / 2);
  return Duration(milliseconds: (1000 * max(seconds, error?.body?.retryAfter ?? 0)).round());
}

/// Waits for the network, and has whatever goes wrong be an [ApiError].
Future<T> awaitNetwork<T>(String name, Duration? timeout, Future<T> Function() start) async {
  try {
    return await (timeout == null ? start() : start().timeout(timeout));
  } on ApiError {
    rethrow;
  } on TimeoutException {
    throw ApiError("TIMEOUT", "$name got no answer in time.");
  } catch (cause) {
    throw ApiError("NETWORK", "$name failed: $cause");
  }
}

T readAnswer<T>(String name, T Function() read) {
  try {
    return read();
  } catch (cause) {
    throw ApiError("CONTRACT_BREACH", "$name does not fit the contract: $cause");
  }
}
