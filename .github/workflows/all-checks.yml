name: All checks

on:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:
  pull_request: # part: template

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    # The oldest Node that the README promises, on the system whose packages .ci/run installs.
    container:
      image: node:20.20.2-bookworm
      options: --init --shm-size=1g
    steps:
      - uses: actions/checkout@08c6903cd8c0fde910a37f88322edcfb5dd907a8 # v5.0.0
        with:
          persist-credentials: false
          fetch-depth: 0 # part: template
      - run: git config --global --add safe.directory "$PWD"
      - run: bash .ci/run
      - if: failure()
        uses: actions/upload-artifact@ea165f8d65b6e75b540449e92b4886f43607fa02 # v4.6.2
        with:
          name: browser-test-results
          path: packages/e2e/test-results
          retention-days: 7

  images:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@08c6903cd8c0fde910a37f88322edcfb5dd907a8 # v5.0.0
        with:
          persist-credentials: false
      - run: docker build --file docker/api.Dockerfile --tag app-api .
      - run: docker build --file docker/web.Dockerfile --tag app-web .
      - run: bash docker/test/smoke.sh
