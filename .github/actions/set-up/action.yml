name: Set up
description: Installs the dependencies and the browser

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v6
      with:
        node-version: 24
        cache: npm
    - run: npm ci
      shell: bash
    # Shards must agree on the browser's version. The runner's own Chrome can
    # differ from job to job; Playwright's is fixed by the lockfile.
    - run: npx playwright install --with-deps chromium
      shell: bash
