version: 2
updates:
  - package-ecosystem: npm
    directory: /
    schedule: { interval: weekly }
    cooldown: { default-days: 7 }
    groups:
      minor-and-patch:
        update-types: [minor, patch]
    ignore:
      # These move together with the Dockerfiles, or need the data upgraded.
      - { dependency-name: node, update-types: ["version-update:semver-major"] }
      - { dependency-name: "@types/node", update-types: ["version-update:semver-major"] }
      - { dependency-name: embedded-postgres, update-types: ["version-update:semver-major"] }

  - package-ecosystem: github-actions
    directories: [/, /.github/actions/*]
    schedule: { interval: weekly }
    groups:
      actions:
        patterns: ["*"]

  - package-ecosystem: docker
    directory: /docker
    schedule: { interval: weekly }
    ignore:
      # Moves together with `node` in pnpm-workspace.yaml.
      - { dependency-name: node, update-types: ["version-update:semver-major"] }

  - package-ecosystem: docker-compose
    directory: /docker
    schedule: { interval: weekly }
    ignore:
      # A new major version cannot read the old one's files. Back up and restore instead.
      - { dependency-name: postgres, update-types: ["version-update:semver-major"] }
