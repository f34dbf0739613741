#!/bin/sh
# Runs on the server, which has Docker but no Node. .env records each app's image, and the one before it.
# shellcheck disable=SC2046,SC2086 # Lists of containers and services are split into words on purpose.
set -eu
cd "$(dirname "$0")"

fail() { echo "$1" >&2; exit 1; }

usage() {
  fail "Usage:
  rollout.sh deploy api|web IMAGE   switch to the image, and back if it does not become healthy
  rollout.sh rollback api|web       switch to the image before this one
  rollout.sh apply                  apply changes to compose.yaml, .env and the Caddyfile"
}

recorded() { sed -n "s/^$1=//p" .env | tr -d '\r' | tail -n 1; }

containers() { docker compose ps --quiet "$@"; }

# Not `up --wait`, which some versions of Compose end with 0 when its timeout passes.
await_health() {
  [ $# -gt 0 ] || return 1
  for _ in $(seq 150); do
    states=$(docker inspect --format '{{.State.Status}} {{with .State.Health}}{{.Status}}{{end}}' "$@") || return
    if echo "$states" | grep -qvE '^running (healthy|starting)?$'; then return 1; fi
    if ! echo "$states" | grep -q starting; then return 0; fi
    sleep 2
  done
  return 1
}

# Replaces the containers whose image or settings have changed: the old stop, then the new start.
up() {
  docker compose up --detach --no-build "$@" && await_health $(containers "$@")
}

# The old containers serve until the new ones are healthy, and go on serving if they never are.
overlap_api() {
  stores=$(docker compose config --services | grep -xE 'postgres|redis')
  [ -z "$stores" ] || up $stores || return
  # A stopped container would be started again, as if it were new.
  docker compose rm --force api || return
  old=$(containers api) || return

  docker compose up --detach --no-build --no-recreate --scale "api=$(($(echo "$old" | wc -l) * 2))" api
  started=$?
  new=$(containers api | grep -vxF "$old")
  if [ $started = 0 ] && await_health $new; then
    # The last step brings their number to API_REPLICAS.
    retire $old && up api
  else
    for container in $new; do docker logs --tail 50 "$container"; done
    [ -z "$new" ] || retire $new
    return 1
  fi
}

retire() { docker stop "$@" > /dev/null && docker rm "$@" > /dev/null; }

# Whether every API container was made from today's compose.yaml and .env.
is_api_current() {
  wanted=$(docker compose config --hash api)
  for container in $(containers api); do
    [ "api $(docker inspect --format '{{index .Config.Labels "com.docker.compose.config-hash"}}' "$container")" = "$wanted" ] || return
  done
}

update_api() { if is_api_current; then up api; else overlap_api; fi; }

# The environment wins over .env, which changes only once the image has proved healthy.
run_image() (
  export "$variable=$1"
  # The web app starts in a moment, and two versions side by side would lack each other's files.
  if [ "$app" = web ]; then up web; else update_api; fi
)

record() (
  umask 077
  sed -e "/^$variable=/d" -e "/^${variable}_BEFORE=/d" .env | awk 1 > .env.new
  printf '%s\n' "$variable=$1" "${variable}_BEFORE=$current" >> .env.new
  mv .env.new .env
)

deploy() {
  if [ "$1" = "$current" ]; then echo "$app already runs $1."; return; fi

  # A tag names the same contents for ever, so a local copy will do, and a rollback needs no registry.
  docker image inspect "$1" > /dev/null 2>&1 || docker pull "$1" || fail "Could not pull $1. Nothing has changed."

  if ! run_image "$1"; then
    docker compose logs --tail 50 "$app" || true
    [ -n "$current" ] || fail "$1 did not become healthy, and there is no earlier image to go back to."
    run_image "$current" || fail "$1 did not become healthy, and now neither does $current. $app is DOWN."
    fail "$1 did not become healthy. $app is back on $current."
  fi

  record "$1"
  # Two images of each app stay on the disk.
  if [ -n "$before" ] && [ "$before" != "$1" ]; then docker image rm "$before" || true; fi
  echo "$app now runs $1."
}

select_app() {
  case "$1" in
    api) variable=API_IMAGE ;;
    web) variable=WEB_IMAGE ;;
    *) usage ;;
  esac
  app=$1
  current=$(recorded "$variable")
  before=$(recorded "${variable}_BEFORE")
}

[ -f .env ] || fail "There is no .env in $PWD. Copy .env.example to .env there, and fill it in."

case "${1:-} $#" in
  "deploy 3")
    select_app "$2"
    deploy "$3"
    ;;
  "rollback 2")
    select_app "$2"
    [ -n "$before" ] || fail "$app has no earlier image to go back to."
    deploy "$before"
    ;;
  "apply 1")
    update_api || fail "The API did not become healthy with these settings. Mend them, and apply again."
    up || fail "A service did not become healthy. See: docker compose ps --all"
    docker compose exec -T caddy caddy reload --config /etc/caddy/Caddyfile
    ;;
  *) usage ;;
esac
