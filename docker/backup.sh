#!/bin/sh
# `backup.sh FOLDER` saves the database and the uploads into a new folder, while the product keeps running.
set -eu
umask 077

[ $# = 1 ] || { echo "Usage: backup.sh FOLDER" >&2; exit 1; }
[ ! -e "$1" ] || { echo "$1 exists. Name a new folder." >&2; exit 1; }
mkdir -p "$(dirname "$1")"
backup=$(cd "$(dirname "$1")" && pwd)/$(basename "$1")
cd "$(dirname "$0")"

# A backup gets its name only when it is whole.
draft=$(mktemp -d "$backup.partial-XXXXXX")
trap 'rm -rf "$draft"' EXIT

# The database first: a file is stored before the row that names it.
docker compose exec -T postgres pg_dump --username=app --format=custom app > "$draft/database.dump"
# tar ends with 1 when the folder changed while it read, as it may on a live server.
docker compose run --rm --no-deps -T api sh -c 'tar --create --directory=/data . || [ $? = 1 ]' > "$draft/uploads.tar"

mv "$draft" "$backup"
echo "Saved $backup."
