#!/usr/bin/env bash
# `smoke.sh [COMMAND...]` starts compose.yaml at https://localhost with the images app-api and app-web, checks
# it through Caddy, tries a backup and a restore, runs the command if there is one, and removes it all.
set -euo pipefail

# A copy, so that a real .env and its volumes are never touched.
stack=$(mktemp -d)
cp -R "$(dirname "$0")"/../{compose.yaml,caddy,*.sh} "$stack"
chmod +x "$stack"/*.sh
cat > "$stack/.env" << END
COMPOSE_PROJECT_NAME=smoke-test
DOMAIN=localhost
AUTH_SECRET=$(openssl rand -hex 32)
POSTGRES_PASSWORD=$(openssl rand -hex 32)
METRICS_TOKEN=smoke
RATE_LIMITS=off
END

compose() { (cd "$stack" && docker compose "$@"); }

clean_up() {
  if (($? != 0)); then compose logs --tail 40; fi
  compose down --volumes
  rm -rf "$stack"
}
trap clean_up EXIT

# Caddy signs the certificate for localhost itself.
request() { curl --silent --show-error --insecure --max-time 60 "https://localhost$1" "${@:2}"; }
status() { request "$@" --output /dev/null --write-out '%{http_code}'; }
field() { sed -E "s/.*\"$1\":\"([^\"]*)\".*/\1/"; }

# `expect CLAIM ACTUAL PATTERN`
expect() {
  if [[ $2 =~ ^$3$ ]]; then echo "ok: $1"; else echo "FAILED: $1. Wanted $3, got: ${2:0:500}" >&2 && exit 1; fi
}

sign_up() {
  request /api/auth/sign-up/email --json \
    "{\"username\":\"$1\",\"name\":\"$1\",\"email\":\"$1@example.com\",\"password\":\"long enough\"}" | field token
}

# An upgraded connection stays open, so curl ends by timing out.
open_socket() {
  request "/socket.io/?EIO=4&transport=websocket" --http1.1 --include --no-buffer --max-time 3 --output - \
    --header "Connection: Upgrade" --header "Upgrade: websocket" --header "Sec-WebSocket-Version: 13" \
    --header "Sec-WebSocket-Key: $(openssl rand -base64 16)" 2> /dev/null | tr -cd '[:print:]'
}

"$stack/rollout.sh" apply

expect "the API is ready" "$(status /readyz --retry 10 --retry-all-errors)" 200
expect "HTTP leads to HTTPS" "$(curl --silent --head http://localhost)" ".*https://localhost.*"
expect "the web app knows the API's address" "$(request /sign-in)" ".*https://localhost.*"
expect "the reference is served" "$(status /docs)" 200
expect "metrics are not public" "$(status /metrics --oauth2-bearer smoke)" 404
expect "WebSockets pass" "$(open_socket)" '.*"sid".*'
for app in api web; do
  expect "$app does not run as root" "$(compose run --rm --no-deps -T $app whoami)" node
done
packages=$(compose run --rm --no-deps -T api ls node_modules/.pnpm)
expect "the API has no development packages" "$(grep -cE '^next@|vitest|drizzle-kit|embedded' <<< "$packages")" 0

token=$(sign_up before)
expect "there are no demo accounts" "$(request /api/v1/users --oauth2-bearer "$token" | grep -o '"username"' | wc -l)" 1

compose run --rm --no-deps -T api node --eval \
  "require('sharp')({ create: { width: 9, height: 9, channels: 3, background: 'red' } }).png().pipe(process.stdout)" \
  > "$stack/avatar.png"
avatar=$(request /api/v1/users/me/avatar --oauth2-bearer "$token" -X PUT --form "file=@$stack/avatar.png" | field avatarUrl)
avatar=${avatar#https://localhost}
expect "a picture is stored" "$(status "$avatar")" 200
expect "a 90 MB chat attachment passes" "$(head -c 90000000 /dev/zero | request /api/v1/attachments --oauth2-bearer "$token" --form "file=@-;filename=large.bin")" '.*"size":90000000,.*' # part: chat

compose stop api
status /readyz > "$stack/held" &
compose up --detach --no-build --wait api
wait $!
expect "a request waits while the API is replaced" "$(< "$stack/held")" 200

# with-buildah.sh, which sets STATE, has room for only one API.
if [[ -z ${STATE:-} ]]; then
  replaced=$(compose ps --quiet api)
  echo LOG_LEVEL=warn >> "$stack/.env"
  "$stack/rollout.sh" apply &
  answers=$(while kill -0 $! 2> /dev/null; do status /api/v1/users/me --oauth2-bearer "$token" --max-time 15 || true; echo; done)
  wait $!
  expect "every request during a rollout succeeds" "$(sort --unique <<< "$answers")" 200
  expect "and one new container is left" "$(compose ps --quiet api | sed "s/$replaced/old/")" '[0-9a-f]+'
fi

"$stack/backup.sh" "$stack/backup"
later_token=$(sign_up after)
compose run --rm --no-deps -T api sh -c 'rm -r /data/*'
expect "the picture is lost" "$(status "$avatar")" 404

cp -R "$stack/backup" "$stack/damaged"
truncate --size=-100 "$stack/damaged/database.dump"
expect "a damaged backup is refused" "$("$stack/restore.sh" "$stack/damaged" &> /dev/null || echo refused)" refused
expect "and changes nothing" "$(status /api/v1/users/me --oauth2-bearer "$later_token")" 200

"$stack/restore.sh" "$stack/backup"
expect "a restore brings back the account" "$(status /api/v1/users/me --oauth2-bearer "$token")" 200
expect "and its picture" "$(status "$avatar")" 200
expect "and nothing newer" "$(status /api/v1/users/me --oauth2-bearer "$later_token")" 401

"$@"
