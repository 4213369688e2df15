# This file has been linted with actionlint, but has not yet run on GitHub.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    # Both are where .ci/run looks by default.
    services:
      postgres:
        image: postgres:15
        env:
          POSTGRES_HOST_AUTH_METHOD: trust
        ports: ["127.0.0.1:5432:5432"]
        options: --health-cmd "pg_isready -h 127.0.0.1" --health-interval 2s --health-retries 30
      redis:
        image: redis:7
        ports: ["127.0.0.1:6379:6379"]
        options: --health-cmd "redis-cli ping" --health-interval 2s --health-retries 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: "**/requirements.txt"
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      # Some tests start a server of their own, and are skipped without these. .ci/run installs
      # PgBouncer and the other tools.
      - name: Install initdb and pg_ctl
        run: |
          sudo apt-get -qq update
          sudo apt-get -qq install --no-install-recommends postgresql
      - run: .ci/run
