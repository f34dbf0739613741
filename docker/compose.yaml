# The whole product on one server. Settings come from .env in this folder: see .env.example.

x-service: &service
  restart: unless-stopped
  # Rotated, unlike the default, which fills the disk.
  logging: { driver: local }

services:
  caddy:
    <<: *service
    image: caddy:2.11.9-alpine
    ports: ["80:80", "443:443", "443:443/udp"]
    networks: [default, public]
    environment:
      DOMAIN: ${DOMAIN:?Set DOMAIN in .env}
    volumes:
      - ./caddy:/etc/caddy:ro
      - certificates:/data
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:2019/config/"]
      interval: 10s

  # The two apps have their health checks in their images.
  web:
    <<: *service
    image: ${WEB_IMAGE:-app-web}
    build: { context: .., dockerfile: docker/web.Dockerfile }
    init: true
    environment:
      API_URL: https://${DOMAIN}
      API_INTERNAL_URL: http://api:4000

  api:
    <<: *service
    image: ${API_IMAGE:-app-api}
    build: { context: .., dockerfile: docker/api.Dockerfile }
    init: true
    deploy:
      replicas: ${API_REPLICAS:-1}
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_healthy }
    volumes:
      - uploads:/data
    environment:
      API_URL: https://${DOMAIN}
      WEB_URL: https://${DOMAIN}
      TRUST_PROXY: "1"
      DATABASE_URL: postgres://app:${POSTGRES_PASSWORD}@postgres:5432/app
      REDIS_URL: redis://redis:6379
      AUTH_SECRET: ${AUTH_SECRET:?Set AUTH_SECRET in .env}
      DATABASE_POOL_SIZE: ${DATABASE_POOL_SIZE:-}
      MAX_UPLOAD_MB: ${MAX_UPLOAD_MB:-}
      UPLOAD_QUOTA_MB: ${UPLOAD_QUOTA_MB:-}
      S3_BUCKET: ${S3_BUCKET:-}
      S3_ENDPOINT: ${S3_ENDPOINT:-}
      S3_REGION: ${S3_REGION:-}
      S3_ACCESS_KEY_ID: ${S3_ACCESS_KEY_ID:-}
      S3_SECRET_ACCESS_KEY: ${S3_SECRET_ACCESS_KEY:-}
      SMTP_URL: ${SMTP_URL:-}
      MAIL_FROM: ${MAIL_FROM:-}
      TWILIO_ACCOUNT_SID: ${TWILIO_ACCOUNT_SID:-}
      TWILIO_AUTH_TOKEN: ${TWILIO_AUTH_TOKEN:-}
      TWILIO_FROM: ${TWILIO_FROM:-}
      SIGN_UP: ${SIGN_UP:-}
      REQUIRE_VERIFIED_EMAIL: ${REQUIRE_VERIFIED_EMAIL:-}
      GITHUB_CLIENT_ID: ${GITHUB_CLIENT_ID:-}
      GITHUB_CLIENT_SECRET: ${GITHUB_CLIENT_SECRET:-}
      GOOGLE_CLIENT_ID: ${GOOGLE_CLIENT_ID:-}
      GOOGLE_CLIENT_SECRET: ${GOOGLE_CLIENT_SECRET:-}
      OIDC_ISSUER: ${OIDC_ISSUER:-}
      OIDC_CLIENT_ID: ${OIDC_CLIENT_ID:-}
      OIDC_CLIENT_SECRET: ${OIDC_CLIENT_SECRET:-}
      OIDC_NAME: ${OIDC_NAME:-}
      WEBHOOK_ALLOW_PRIVATE: ${WEBHOOK_ALLOW_PRIVATE:-} # part: integrations
      RATE_LIMITS: ${RATE_LIMITS:-}
      LOG_LEVEL: ${LOG_LEVEL:-}
      SLOW_QUERY_MS: ${SLOW_QUERY_MS:-}
      METRICS_TOKEN: ${METRICS_TOKEN:-}
      OTEL_EXPORTER_OTLP_ENDPOINT: ${OTEL_EXPORTER_OTLP_ENDPOINT:-}
      OTEL_EXPORTER_OTLP_HEADERS: ${OTEL_EXPORTER_OTLP_HEADERS:-}
      OTEL_SERVICE_NAME: ${OTEL_SERVICE_NAME:-}
      OTEL_TRACES_SAMPLER_ARG: ${OTEL_TRACES_SAMPLER_ARG:-}

  postgres:
    <<: *service
    image: postgres:18.7
    shm_size: 256mb
    environment:
      POSTGRES_USER: app
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
      # As in development. This order of text does not change when the image's C library does.
      POSTGRES_INITDB_ARGS: --locale-provider=builtin --builtin-locale=C.UTF-8
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, which stays closed while the image creates the database.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=app]
      interval: 5s
      start_period: 1m

  # Holds nothing that must last, so it has no volume.
  redis:
    <<: *service
    image: redis:8.10.3-alpine
    command: [redis-server, --save, ""]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

networks:
  # Without IPv6 on Caddy's network, Docker relays IPv6 visitors over IPv4, all from the gateway's address, and they
  # share one rate limit. It is a second network because Compose cannot safely change one that is in use.
  public:
    enable_ipv6: true
    # Any private range will do. Docker before 27 does not choose one by itself.
    ipam:
      config: [{ subnet: "fd3a:5c1e:8b20::/64" }]

volumes:
  certificates:
  database:
  uploads:
