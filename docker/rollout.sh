#!/bin/sh
# Runs on the server, which has Docker but no Node. .env records each app's image, and the one before it.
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

up() { docker compose up --detach --no-build --wait --wait-timeout 300 "$@"; }

# The environment wins over .env, which changes only once the image has proved healthy.
run_image() (
  export "$variable=$1"
  up "$app"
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
    up
    docker compose exec -T caddy caddy reload --config /etc/caddy/Caddyfile
    ;;
  *) usage ;;
esac
