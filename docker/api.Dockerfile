# From the project's root: docker build --file docker/api.Dockerfile .
ARG NODE_IMAGE=pinned

# Dependabot reads a version only from a FROM line.
FROM node:24.22.3-slim AS pinned

FROM ${NODE_IMAGE} AS tools
ENV CI=true TURBO_TELEMETRY_DISABLED=1
WORKDIR /repo
COPY package.json ./
RUN npm install --global --allow-scripts=pnpm "$(node --print "require('./package.json').packageManager")"

# Keeps this app, the workspace packages that it uses, and their part of the lockfile.
FROM tools AS prune
COPY . .
RUN pnpm install --frozen-lockfile --filter . --ignore-scripts \
  && node_modules/turbo/bin/turbo prune @repo/api --docker --production --out-dir /pruned

FROM tools AS build
# Manifests first, so that a change of code reuses the installed layer.
COPY --from=prune /pruned/json ./
RUN pnpm install --frozen-lockfile
COPY --from=prune /pruned/full ./
RUN pnpm --filter @repo/api build && pnpm --filter @repo/api deploy --prod /app

FROM ${NODE_IMAGE}
ENV NODE_ENV=production PORT=4000 DATA_DIR=/data
RUN install --directory --owner node --group node /data
WORKDIR /app
COPY --from=build /app ./
USER node
EXPOSE 4000
# The start period leaves time for migrations.
HEALTHCHECK --interval=10s --timeout=5s --start-period=2m \
  CMD ["node", "--eval", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then((r) => process.exit(r.ok ? 0 : 1))"]
CMD ["node", "dist/main.js"]
