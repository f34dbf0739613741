#!/usr/bin/env bash
# `pnpm test:images`: builds both images and runs smoke.sh and the browser tests on them, with no Docker engine.
# Needs root on Debian, and: apt-get install buildah caddy chromium debootstrap docker-compose iproute2 jq
# postgresql redis-server yq. bin/docker plays the engine's part.
set -euo pipefail
cd "$(dirname "$0")/../.."

for program in buildah caddy debootstrap docker-compose ip jq pg_config redis-server yq; do
  command -v $program > /dev/null || { echo "$program is missing. The top of $0 lists what to install." >&2 && exit 1; }
done
((EUID == 0)) || { echo "Run this as root, or use Docker: see docs/deploy.md." >&2 && exit 1; }

STATE=$(mktemp -d)
chmod 711 "$STATE"
trap 'rm -rf "$STATE"' EXIT
export STATE BUILDAH_ISOLATION=chroot BUILDAH_FORMAT=docker CONTAINERS_STORAGE_CONF=$STATE/storage.conf
printf '[storage]\ndriver = "vfs"\ngraphroot = "%s/images"\nrunroot = "%s/run"\n' "$STATE" "$STATE" > "$STATE/storage.conf"

# Like node:24-slim, but made here, so that no image registry is needed: Debian, Node, npm and the user "node".
make_base_image() {
  local container root
  container=$(buildah from scratch)
  root=$(buildah mount "$container")
  debootstrap --variant=minbase bookworm "$root" > /dev/null
  cp node_modules/node/bin/node "$root/usr/local/bin"
  npm install --global --prefix "$root/usr/local" npm@11.19.1
  chroot "$root" useradd --create-home --uid 1000 node
  # Whatever this machine trusts on its way to the npm registry.
  install -D /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/certs/ca-certificates.crt"
  buildah config --env NODE_EXTRA_CA_CERTS=/etc/ssl/certs/ca-certificates.crt \
    --env PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin "$container"
  buildah commit --quiet --rm "$container" base
}

make_base_image
for app in api web; do
  buildah build --pull-never --build-arg NODE_IMAGE=localhost/base --file docker/$app.Dockerfile --tag app-$app .
done
buildah images

# In a network of its own, where every service's name means this machine, the real Caddyfile runs unchanged.
echo "127.0.0.1 localhost api web postgres redis" > "$STATE/hosts"
install -D docker/test/bin/docker "$STATE/bin/docker"
PATH=$STATE/bin:$PATH E2E_BASE_URL=https://localhost unshare --net --mount --pid --fork --mount-proc sh -ec "
  ip link set lo up
  mount --bind '$STATE/hosts' /etc/hosts
  bash docker/test/smoke.sh pnpm --filter @repo/e2e test:e2e"
