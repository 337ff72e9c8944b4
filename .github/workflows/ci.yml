name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    env:
      HEDDLE_CHROMIUM: /usr/bin/google-chrome
      HEDDLE_MONGODB_URL: mongodb://127.0.0.1:27017/?directConnection=true
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      - run: echo "HEDDLE_NODE_24=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: echo "HEDDLE_NODE_22=$(command -v node)" >> "$GITHUB_ENV"
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - run: docker compose up --detach --wait
      - run: sudo apt-get update && sudo apt-get install --yes pgbouncer redis-server
      - run: .ci/run
