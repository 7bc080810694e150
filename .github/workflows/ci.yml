name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 75
    # The tests install Debian's browsers and documentation sites. Ubuntu has those browsers only as snaps.
    container:
      image: node:20-bookworm
      # Browsers need more shared memory than a container gets, and a first process that reaps their children.
      options: --shm-size=2g --init
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - name: Run every test
        run: .ci/run
        env:
          # Firefox refuses to run as root in a home folder that another user owns, as the runner's is.
          HOME: /root
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: test-results
          path: test-results
          if-no-files-found: ignore

  packages:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npm run zip
      - uses: actions/upload-artifact@v7
        with:
          name: packages
          path: .output/*.zip
          # The action takes everything in a folder whose name starts with a dot for hidden.
          include-hidden-files: true
          if-no-files-found: error
