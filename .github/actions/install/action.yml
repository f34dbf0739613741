name: Install
description: Installs pnpm and the dependencies, with a cache for them and for turbo

runs:
  using: composite
  steps:
    - uses: actions/cache@0057852bfaa89a56745cba8c7296529d2fc39830 # v4.3.0
      with:
        path: ~/.local/share/pnpm/store
        key: pnpm-${{ hashFiles('pnpm-lock.yaml') }}
        restore-keys: pnpm-
    - uses: actions/cache@0057852bfaa89a56745cba8c7296529d2fc39830 # v4.3.0
      with:
        path: .turbo/cache
        key: turbo-${{ github.job }}-${{ github.sha }}
        restore-keys: turbo-${{ github.job }}-
    - run: npm install --global --allow-scripts=pnpm "$(node --print "require('./package.json').packageManager")"
      shell: bash
    - run: pnpm install --frozen-lockfile
      shell: bash
