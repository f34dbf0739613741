import "../dart/models.dart";

void main() {
  final error = errorBodyFromJson('{"code":"UNAUTHORIZED","message":"Sign in first.","requestId":"1"}');
  final ResidentKey wish = residentKeyValues.map["required"]!;
  print([error.code, error.fields, wish == ResidentKey.REQUIRED, wish.name]);

  final body = updateTeamMemberBodyToJson(UpdateTeamMemberBody(role: TeamRole.values.first));
  print([messageTypeValues.reverse[MessageType.USER_CHANGED], errorCodeFromJson('"NOT_FOUND"'), body.startsWith('{"role":')]);
  print([DemoAccount, Key, PurpleResponse, FluffyResponse, UserClass, Rp].length);
}
