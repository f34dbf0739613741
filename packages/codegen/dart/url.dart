import "error.dart";

/// Writes params and a query in OpenAPI's default styles: /notes/1,2?tag=a&tag=b
///
/// `spellings` says by field how it sends the values that have no plain spelling. One that would not arrive as it is
/// throws `VALIDATION_FAILED`.
String writeUrl(String path, Map<String, Object?> params, Map<String, Object?> query, Map<String, dynamic> spellings) {
  List<String> spell(String name, Object? value) => switch (spellings[name]?[_caseOf(value)]) {
    "blank" => [""],
    "refused" => throw _refusal(name),
    _ => [for (final item in value is List ? value : [if (value != null) value]) Uri.encodeComponent("$item")],
  };

  final filled = path.replaceAllMapped(RegExp(r":(\w+)"), (match) {
    final text = spell(match[1]!, params[match[1]]).join(",");
    return const ["", ".", ".."].contains(text) ? throw _refusal(match[1]!) : text;
  });
  final pairs = [
    for (final MapEntry(key: name, :value) in query.entries)
      if (spellings[name]?[_caseOf(value)] == "bare")
        Uri.encodeComponent(name)
      else
        for (final text in spell(name, value)) "${Uri.encodeComponent(name)}=$text",
  ];
  return pairs.isEmpty ? filled : "$filled?${pairs.join("&")}";
}

String _caseOf(Object? value) => switch (value) {
  null => "null",
  [] => "no items",
  [""] => "one blank item",
  [_] => "one item",
  num() => "number",
  bool() => "boolean",
  _ => "",
};

ApiError _refusal(String name) => ApiError("VALIDATION_FAILED", "$name: A URL cannot carry this value unchanged");
