name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # The oldest Node that the README promises, on the system whose packages .ci/run installs.
    container:
      image: node:20-bookworm
      options: --init --shm-size=1g
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: git config --global --add safe.directory "$PWD"
      - uses: actions/cache@v4
        with:
          path: ~/.local/share/pnpm/store
          key: pnpm-${{ hashFiles('pnpm-lock.yaml') }}
          restore-keys: pnpm-
      - uses: actions/cache@v4
        with:
          path: .turbo/cache
          key: turbo-${{ github.sha }}
          restore-keys: turbo-
      - run: bash .ci/run
        env:
          # In a container the home folder is on another mount, and pnpm would put its store elsewhere.
          PNPM_CONFIG_STORE_DIR: /github/home/.local/share/pnpm/store
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: browser-test-results
          path: packages/e2e/test-results
          retention-days: 7

  images:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: docker build --file docker/api.Dockerfile --tag app-api .
      - run: docker build --file docker/web.Dockerfile --tag app-web .
      - run: bash docker/test/smoke.sh
