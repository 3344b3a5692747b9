# #region test
name: Tests

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    container:
      image: node:24-bookworm
      options: --init --ipc=host
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v6
      - run: npm ci
      - run: npx playwright install --with-deps chromium
      - run: >
          npx playwright test --config ci.config.ts --add-reporter blob
          --shard ${{ matrix.shard }}/${{ strategy.job-total }}
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: blob-${{ matrix.shard }}
          path: blob-report
          overwrite: true
          retention-days: 3
  # #endregion

  # #region report
  report:
    needs: test
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci
      - uses: actions/download-artifact@v8
        with:
          pattern: blob-*
          path: blobs
          merge-multiple: true
      - run: npx playwright merge-reports blobs --reporter html
      - uses: actions/upload-artifact@v7
        with:
          name: report-${{ github.run_attempt }}
          path: playwright-report
          retention-days: 14
  # #endregion
