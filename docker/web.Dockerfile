# From the project's root: docker build --file docker/web.Dockerfile .
ARG NODE_IMAGE=pinned

# Dependabot reads a version only from a FROM line.
FROM node:24.22.3-slim AS pinned

FROM ${NODE_IMAGE} AS tools
ENV CI=true TURBO_TELEMETRY_DISABLED=1 NEXT_TELEMETRY_DISABLED=1
WORKDIR /repo
COPY package.json ./
RUN npm install --global --allow-scripts=pnpm "$(node --print "require('./package.json').packageManager")"

# Keeps this app, the workspace packages that it uses, and their part of the lockfile.
FROM tools AS prune
COPY . .
RUN pnpm install --frozen-lockfile --filter . --ignore-scripts \
  && node_modules/turbo/bin/turbo prune @repo/web --docker --production --out-dir /pruned

FROM tools AS build
# Manifests first, so that a change of code reuses the installed layer.
COPY --from=prune /pruned/json ./
RUN pnpm install --frozen-lockfile
COPY --from=prune /pruned/full ./
RUN pnpm --filter @repo/web build

FROM ${NODE_IMAGE}
# API_URL is read at run time, so this image serves any environment.
ENV NODE_ENV=production PORT=3000 HOSTNAME=0.0.0.0 NEXT_TELEMETRY_DISABLED=1
WORKDIR /app
COPY --from=build --chown=node:node /repo/apps/web/.next/standalone ./
USER node
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
  CMD ["node", "--eval", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((r) => process.exit(r.ok ? 0 : 1))"]
CMD ["node", "apps/web/server.js"]
