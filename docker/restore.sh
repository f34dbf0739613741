#!/bin/sh
# `restore.sh FOLDER` puts back what backup.sh saved. The database that it replaces is kept under another name.
set -eu

if [ ! -f "${1:-}/database.dump" ] || [ ! -f "$1/uploads.tar" ]; then
  echo "Usage: restore.sh FOLDER, where FOLDER was made by backup.sh" >&2
  exit 1
fi
backup=$(cd "$1" && pwd)
replaced=app_until_$(date -u +%Y%m%d_%H%M%S)
cd "$(dirname "$0")"

postgres() { docker compose exec -T postgres "$@"; }
sql() { postgres psql --username=app --dbname=postgres --quiet --command="$1" < /dev/null; }

# Into a second database, so that a damaged backup fails before anything has been replaced.
docker compose up --detach --wait postgres
sql "DROP DATABASE IF EXISTS app_restored"
sql "CREATE DATABASE app_restored"
postgres pg_restore --username=app --dbname=app_restored --single-transaction < "$backup/database.dump"
docker compose run --rm --no-deps -T api tar --extract --directory=/data < "$backup/uploads.tar"

docker compose stop api
trap 'docker compose up --detach --no-build --wait api' EXIT
sql "ALTER DATABASE app RENAME TO $replaced; ALTER DATABASE app_restored RENAME TO app"
echo "Restored $backup. The database that it replaced is now $replaced."
