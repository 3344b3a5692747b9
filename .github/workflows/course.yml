name: Course

on:
  push:
    branches: ['**']
  pull_request:
  schedule:
    - cron: '23 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: course-${{ github.ref }}
  cancel-in-progress: ${{ github.ref != 'refs/heads/main' }}

jobs:
  # Picks one cache for the whole run, so that every shard sees the same work
  # as done. The weekly run picks none, and so proves everything afresh.
  plan:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    outputs:
      cache: ${{ steps.lookup.outputs.cache-matched-key }}
    steps:
      - id: lookup
        if: github.event_name != 'schedule'
        uses: actions/cache/restore@v5
        with:
          path: .surefoot/evidence
          key: evidence-${{ github.sha }}
          restore-keys: evidence-
          lookup-only: true

  verify:
    needs: plan
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
      - if: needs.plan.outputs.cache
        uses: actions/cache/restore@v5
        with:
          path: .surefoot/evidence
          key: ${{ needs.plan.outputs.cache }}
      - run: npm run verify -- --shard=${{ matrix.shard }}/${{ strategy.job-total }}
      - uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: .surefoot/shards
          include-hidden-files: true
          if-no-files-found: error
          overwrite: true
          retention-days: 3

  test:
    needs: verify
    runs-on: ubuntu-latest
    timeout-minutes: 40
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ./.github/actions/set-up
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          path: .surefoot/shards
      - name: Join the shards and judge the lessons
        run: npm run verify -- --merge
      - uses: actions/cache/save@v5
        with:
          path: .surefoot/evidence
          key: evidence-${{ github.sha }}-${{ github.run_id }}-${{ github.run_attempt }}

      # Where Pages is not turned on, the tests still run and nothing is published.
      - id: pages
        if: github.ref == 'refs/heads/main'
        continue-on-error: true
        uses: actions/configure-pages@v5
      - run: npm test
        env:
          SITE_URL: ${{ steps.pages.outputs.origin }}
          BASE_PATH: ${{ steps.pages.outputs.base_path }}
          SUREFOOT_EVERY_PAGE: '1'
      - if: steps.pages.outcome == 'success'
        uses: actions/upload-pages-artifact@v4
        with:
          path: dist
    outputs:
      pages: ${{ steps.pages.outcome }}

  publish:
    needs: test
    if: needs.test.outputs.pages == 'success'
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
