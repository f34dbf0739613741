name: Deploy

on:
  workflow_run:
    workflows: [CI]
    branches: [main]
    types: [completed]
  workflow_dispatch:
    inputs:
      action:
        description: Deploy the chosen branch or tag, or roll one app back
        type: choice
        options: [deploy, rollback]
      app:
        description: Which app. For a rollback, choose api or web.
        type: choice
        options: [both, api, web]
        default: both

permissions: {}

jobs:
  deploy:
    # After CI: not for a fork's branch that is named main, and not for a commit that main has moved past.
    if: >-
      github.event_name == 'workflow_dispatch' ||
      (github.event.workflow_run.conclusion == 'success' &&
      github.event.workflow_run.event == 'push' &&
      github.event.workflow_run.head_sha == github.sha)
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    permissions:
      contents: read
      packages: write
    concurrency:
      group: deploy
      cancel-in-progress: false
    steps:
      - uses: actions/checkout@08c6903cd8c0fde910a37f88322edcfb5dd907a8 # v5.0.0
        with:
          persist-credentials: false
      - run: npm install --global --allow-scripts=pnpm "$(node --print "require('./package.json').packageManager")"
      - run: pnpm install --frozen-lockfile
      - run: pnpm exec node scripts/deploy.ts "$ACTION" "$APP"
        env:
          ACTION: ${{ github.event.inputs.action || 'deploy' }}
          APP: ${{ github.event.inputs.app || 'both' }}
          GITHUB_TOKEN: ${{ github.token }}
          DEPLOY_HOST: ${{ secrets.DEPLOY_HOST }}
          DEPLOY_SSH_KEY: ${{ secrets.DEPLOY_SSH_KEY }}
          DEPLOY_KNOWN_HOSTS: ${{ secrets.DEPLOY_KNOWN_HOSTS }}
