name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      # The oldest Node that the package supports, and a long-term release.
      matrix:
        node: [20, 24]
    # The script installs Chromium and OCaml as Debian packages them.
    container: node:${{ matrix.node }}-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: apt-get update -qq && apt-get install -y -qq libicu72
      - run: bash .ci/run

  # What rests on the system: paths, line ends, starting and ending processes, and each kind of candidate.
  elsewhere:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      # Fable from npm imports its library by a relative path, so projects must be on the drive of the checkout.
      - run: echo "TEMP=$RUNNER_TEMP" >> "$GITHUB_ENV"
      - run: npm ci
      - run: node dist/harness/cli.js run --timeout 120
      - run: node dist/harness/cli.js run --timeout 120 --runs 0 --adapter dotnet
      - run: node dist/harness/cli.js doctor --timeout 120 --adapter ./toolchains/dotnet-build.yaml
      - run: npx vitest run harness/adapters/fable harness/adapters/toolchain harness/candidate/pool harness/candidate/obstacle
