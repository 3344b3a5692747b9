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

      # Where Pages is not turned on, the tests still run and nothing is
      # published. Any other answer, or none, fails the run.
      - id: setting
        name: Ask whether Pages is turned on
        if: github.ref == 'refs/heads/main'
        env:
          TOKEN: ${{ github.token }}
        run: |
          status=$(curl --silent --show-error --location --max-time 60 \
            --output /dev/null --write-out '%{http_code}' \
            --header "Authorization: Bearer $TOKEN" \
            "$GITHUB_API_URL/repos/$GITHUB_REPOSITORY/pages")
          case $status in
            200) echo 'pages=on' >> "$GITHUB_OUTPUT" ;;
            404) echo '::notice::Pages is not turned on, so nothing is published.' ;;
            *) echo "::error::GitHub answered $status when asked about Pages."; exit 1 ;;
          esac
      - id: pages
        if: steps.setting.outputs.pages == 'on'
        uses: actions/configure-pages@v6
      - run: npm test
        env:
          SITE_URL: ${{ steps.pages.outputs.origin }}
          BASE_PATH: ${{ steps.pages.outputs.base_path }}
          SUREFOOT_EVERY_PAGE: '1'
      - if: steps.setting.outputs.pages == 'on'
        uses: actions/upload-pages-artifact@v5
        with:
          path: dist
    outputs:
      pages: ${{ steps.setting.outputs.pages }}

  # A learner's first minutes, in the shell that comes with their laptop. The
  # kit lies outside the checkout, and sets itself up as it would for them.
  kit:
    name: kit (${{ matrix.os }})
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: windows-latest
            shell: powershell
          - os: macos-latest
            shell: zsh -e {0}
    defaults:
      run:
        shell: ${{ matrix.shell }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      # One command to a step, as PowerShell reports only the last exit code.
      - run: node src/package/bin.js init "${{ runner.temp }}/my kit"
      - run: npm test -- lessons/first-test
        working-directory: ${{ runner.temp }}/my kit
      - run: npm run grade -- add-to-cart --solution
        working-directory: ${{ runner.temp }}/my kit

  publish:
    needs: test
    if: needs.test.outputs.pages == 'on'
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
        uses: actions/deploy-pages@v5
